#pragma once

#include "inspection/lot/lot.h"
#include "inspection/vision/calibration.h"
#include "inspection/vision/measure.h"
#include "inspection/vision/sensor.h"

namespace lotgate::bench {

/// One camera of one station, as it stood when it was calibrated.
struct Calibration {
    /// Set when it is stored, as are `made` and `due`.
    CalibrationId id{};
    /// Its address; empty for one that was made from files.
    std::string camera;
    /// Empty if it holds for every part. A part whose glass lies at another height needs its own.
    std::string part;
    bool simulated = false;
    std::string target;
    vision::Optics optics;
    double gamma = 1;
    /// Each is absent if its step was left out.
    std::optional<vision::Image> flatField;
    std::optional<std::vector<vision::HotPixel>> hotPixels;
    Stamp made;
    Date due{};

    bool fits(const vision::Image& frame) const { return frame.width == optics.width && frame.height == optics.height; }
    vision::SensorCorrection correction() const;

    /// "calibration 3 of 2026-11-03".
    std::string name() const;

    /// Empty until the day after it is due.
    std::string overdueWarning(Date today) const;
};

/// A calibration while its steps are taken, in any order. Each throws Refusal, and changes nothing, if its pictures are
/// not usable or are of another size than those before.
class CalibrationDraft {
public:
    /// The first view sets the scale, and further ones must be of the same target.
    void addTarget(const vision::Image& frame, const vision::Target& target, double gamma);
    void setEvenSurface(std::span<const vision::Image> frames);
    void setDark(std::span<const vision::Image> frames);
    void dropTargets() { views_.clear(); }

    int views() const { return static_cast<int>(views_.size()); }

    /// Its optics are good only once views() is 1, or 3 or more.
    const Calibration& soFar() const { return calibration_; }

    /// Leaves camera and part to the caller. Throws Refusal if the views do not give the optics yet.
    Calibration finished() const;

private:
    void requireSize(const vision::Image& frame) const;

    std::vector<vision::TargetView> views_;
    Calibration calibration_;
};

/// A line each for its scale, lens, flat field and hot pixels. The first two are left out until there is a target.
std::vector<std::string> figuresOf(const Calibration& calibration);

/// What a calibrated camera can size on a part, beside what the part's standard counts.
struct Fitness {
    vision::Reach reach;
    Length smallestCountedSpot;
    /// Absent if the standard names no criterion for a line.
    std::optional<Length> narrowestCountedLine;
    bool usable = false;
    /// What falls short, or else "yes".
    std::string verdict;
};

Fitness fitnessOf(const vision::Optics& optics, const Specification& specification);

/// A target as typed: "dots" or "chessboard", its pitch, and corners such as "9x6". Throws Refusal.
vision::Target parseTarget(const std::string& kind, const std::string& pitch, const std::string& corners);

} // namespace lotgate::bench
