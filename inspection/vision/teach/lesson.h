#pragma once

#include "inspection/panel/pattern.h"
#include "inspection/vision/expect/light_map.h"

#include <string>

namespace lotgate::vision {

/// A sized mark of one unit, with what tells it from another.
struct NotedMark {
    Shade shade = Shade::Dark;
    Suspect suspect = Suspect::None;
    /// In millimetres, and in the pixels of the first frame.
    cv::Point2d place;
    cv::Point2d pixel;
    double lengthMm = 0;
    /// As Mark::contrast.
    double contrast = 0;
};

/// One light map of one frame.
struct NotedLight {
    Pattern pattern = Pattern::AllOn;
    /// Its place among the frame's colour channels, and among that channel's maps.
    int channel = 0;
    int layer = 0;
    LightMap map;

    bool isSameAs(const NotedLight& other) const {
        return pattern == other.pattern && channel == other.channel && layer == other.layer &&
               map.levels.values.size() == other.map.levels.values.size();
    }
};

/// What one unit shows of the station and of its part.
struct Lesson {
    cv::Size frameSize;
    double gamma = 1;
    double mmPerPixel = 0;
    /// Of zone A, in pixels.
    cv::Point2d middle;
    /// From the left of zone A to its right, in the frame. Its length is 1.
    cv::Point2d heading;
    std::vector<NotedLight> lights;
    std::vector<NotedMark> marks;
};

std::string bytesOf(const Lesson& lesson);
/// Throws Fault for bytes that are damaged or of a later version.
Lesson lessonFrom(std::string_view bytes);

} // namespace lotgate::vision
