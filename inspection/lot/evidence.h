#pragma once

#include "inspection/criteria/judge/doubt.h"

#include <memory>

/// What a fixture and a camera contributed to a unit, kept beside the findings that the inspector settled on.
namespace lotgate {

struct ElectricalCheck {
    std::string name;
    /// "passed", "failed", "review" or "not-measured"; or "error" where the fixture itself failed.
    std::string outcome;
    std::string message;

    bool operator==(const ElectricalCheck&) const = default;
};

struct FixtureRun {
    std::string port;
    bool simulated = false;
    std::vector<ElectricalCheck> checks;

    bool operator==(const FixtureRun&) const = default;
};

struct CameraFrame {
    /// SHA-256 of the file, under which it is stored.
    std::string digest;
    std::string name;
    std::string pattern;
    /// The numbers of vision's mapping between its pixels and the glass.
    std::vector<double> mapping;

    bool operator==(const CameraFrame&) const = default;
};

/// A square cut from a frame, and stored as a small picture of its own.
struct CloseUp {
    std::string digest;
    /// In the frame's pixels.
    double left = 0;
    double top = 0;
    double side = 0;
    double millimetresAcross = 0;

    bool operator==(const CloseUp&) const = default;
};

struct MarkSize {
    Length length;
    Length width;

    bool operator==(const MarkSize&) const = default;
};

enum class MarkOrigin {
    Camera,
    /// The camera found it, but it is too small to count, so it is no finding.
    Negligible,
    Inspector
};

/// Something on a frame. Its values stay the camera's: an override goes into the finding that points to it.
struct CameraMark {
    std::string kind;
    MarkOrigin origin = MarkOrigin::Camera;
    /// The inspector has looked, and takes the camera's values as true.
    bool confirmed = false;
    int frame = 0;
    Position position;
    std::optional<MarkSize> size;
    Uncertainty uncertainty;
    /// x and y in turn, in the frame's pixels.
    std::vector<double> outline;
    std::optional<CloseUp> closeUp;

    bool operator==(const CameraMark&) const = default;
};

enum class CalibrationId : long long {};

/// A cycle of the bench, in which the fixture and a live camera worked together, or files measured under a calibration.
struct BenchRun {
    /// Its address; empty for files.
    std::string camera;
    bool simulated = false;
    /// Absent if the camera had none, and the scale came from the part's own dimensions.
    std::optional<CalibrationId> calibration;
    /// The ids of the criteria that the bench judged. The others were the inspector's.
    std::vector<std::string> coveredCriteria;
    /// Where on the sensor each sized mark was, as x and y in turn. One that stays there is dirt on the optics.
    std::vector<double> marksOnSensor;

    bool operator==(const BenchRun&) const = default;
};

struct Evidence {
    std::optional<FixtureRun> fixture;
    std::vector<CameraFrame> frames;
    std::vector<CameraMark> marks;
    /// The scale, and the camera's estimates of contrast and uniformity.
    std::vector<std::string> remarks;
    /// What the camera could not see or judge, which is left to the inspector's eye.
    std::vector<std::string> caveats;
    std::optional<BenchRun> bench;

    /// True if a simulated fixture or camera had a part in it.
    bool simulated() const { return (fixture && fixture->simulated) || (bench && bench->simulated); }

    bool operator==(const Evidence&) const = default;
};

/// A unit as it is handed in.
struct UnitEntry {
    std::vector<Finding> findings;
    Evidence evidence;
    /// By digest, the pictures that the evidence names and that may not be stored yet.
    std::map<std::string, std::shared_ptr<const std::string>> newImages;
};

enum class MarkFate { AsMeasured, Confirmed, Resized, Dismissed, Added, TooSmall };

MarkFate fateOf(const std::vector<Finding>& findings, const std::vector<CameraMark>& marks, int mark);

/// Judges the findings, each with its mark's uncertainty unless the inspector has confirmed or resized it.
Assessment assess(const Specification& specification, const UnitEntry& entry);

/// "as measured", "dismissed by the inspector".
std::string fateText(MarkFate fate);

/// The camera's own values: "spot, 0.312 ± 0.004 mm".
std::string markText(const CameraMark& mark);

/// "camera", "negligible", "inspector".
std::string_view nameOf(MarkOrigin origin);

} // namespace lotgate
