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

/// In place of a test pattern's name: a whole module that shows anything, and a microscope's view of a few dots.
constexpr const char* anyContent = fixedPhrase("any");
constexpr const char* closeUpView = fixedPhrase("close-up");

struct CameraFrame {
    /// SHA-256 of the file, under which it is stored.
    std::string digest;
    std::string name;
    std::string pattern;
    /// The numbers of vision's mapping between its pixels and the glass.
    std::vector<double> mapping;
    /// It is kept for the marks that it shows. The unit was then wiped, and shot again.
    bool beforeWiping = false;

    /// Its mapping then does not tell where on the module it lies.
    bool isCloseUp() const { return pattern == closeUpView; }
    bool isOfLatestShot() const { return !beforeWiping && !isCloseUp(); }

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
    /// The camera found it, but it is too small or of too low a grade to count, so it is no finding.
    Negligible,
    Inspector
};

/// Why a mark cannot fail a unit until the inspector keeps it.
enum class MarkSuspect {
    None,
    Ghost,
    Reflection,
    Glow,
    /// On the optics.
    Dirt,
    /// On the glass.
    Dust,
    /// It has a grade, and its part gives no limit for that.
    NoLimit
};

/// What a second shot, after the glass was wiped, showed of a mark.
enum class AfterWiping { NotCompared, Stayed, Went, Moved };

/// Of mura or of the background's colour.
struct MarkGrade {
    /// 1 is the least that an eye notices.
    Decimal grade;
    /// Each is 0 for a colour.
    Decimal contrastPercent;
    Decimal areaMm2;

    bool operator==(const MarkGrade&) const = default;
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
    MarkSuspect suspect = MarkSuspect::None;
    AfterWiping afterWiping = AfterWiping::NotCompared;
    std::optional<MarkGrade> grade;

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

/// Each unit that is taught, and each clearing, makes one. They are numbered through the whole database.
enum class ReferenceVersion : long long {};

/// What a unit's pictures were measured by, and how well they showed it.
struct Measuring {
    /// SHA-256 of the text that names the camera's thresholds.
    std::string thresholds;
    /// Absent if there was none, or it did not fit.
    std::optional<ReferenceVersion> reference;
    /// It would have been found everywhere outside `unseen`.
    std::optional<Length> smallestSpot;
    /// Closed polygons on the glass: x and y in turn, in millimetres.
    std::vector<std::vector<double>> unseen;
    /// Against the good units'. Absent if it could not be compared.
    std::optional<Decimal> colourGrade;

    bool operator==(const Measuring&) const = default;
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
    /// Absent without pictures, and in records from before schema 8.
    std::optional<Measuring> measuring;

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

enum class MarkFate { AsMeasured, Confirmed, Resized, Dismissed, Added, TooSmall, WithinGrade, Went, Moved };

MarkFate fateOf(const std::vector<Finding>& findings, const std::vector<CameraMark>& marks, int mark);

/// Judges the findings, each with its mark's uncertainty unless the inspector has confirmed or resized it.
/// Until then a suspect mark is a doubt, and gives the unit no class and no reason.
Assessment assess(const Specification& specification, const UnitEntry& entry);

/// "as measured", "dismissed by the inspector".
std::string fateText(MarkFate fate);

/// "it may be a reflection". Empty for None.
std::string suspectText(MarkSuspect suspect);

/// The camera's own values: "spot, 0.312 ± 0.004 mm".
std::string markText(const CameraMark& mark);

/// "camera", "negligible", "inspector".
std::string_view nameOf(MarkOrigin origin);

/// As they are stored: "ghost", "no-limit"; "stayed", "not-compared".
std::string_view nameOf(MarkSuspect suspect);
std::string_view nameOf(AfterWiping afterWiping);

} // namespace lotgate
