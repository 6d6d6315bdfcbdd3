#include "inspection/vision/numeric/label_places.h"

#include <algorithm>

namespace lotgate::vision {

std::optional<cv::Rect> placeLabel(cv::Size label, cv::Rect mark, cv::Size picture,
                                   const std::vector<cv::Rect>& taken) {
    constexpr int mostLinesAway = 12;
    const int gap = label.height / 4;
    const int level = mark.y + (mark.height - label.height) / 2;
    for (int lines = 0; lines <= mostLinesAway; ++lines) {
        for (const int y : {level - lines * label.height, level + lines * label.height}) {
            for (const int x : {mark.br().x + gap, mark.x - gap - label.width}) {
                const cv::Rect place({x, y}, label);
                if ((place & cv::Rect({}, picture)) == place &&
                    std::ranges::all_of(taken, [&](const cv::Rect& other) { return (other & place).empty(); })) {
                    return place;
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace lotgate::vision
