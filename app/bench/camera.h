#pragma once

#include "app/bench/calibration.h"

/// From a unit's pictures to findings. Nothing here touches the database, so it can run on any thread.
namespace lotgate::bench {

struct FrameFile {
    Pattern pattern = Pattern::AllOn;
    std::string name;
    std::shared_ptr<const std::string> contents;
};

constexpr std::size_t mostFrames = 12;

/// Throws Refusal for a file that cannot be read, or is larger than a picture that vision takes can be.
FrameFile readFrameFile(Pattern pattern, const std::filesystem::path& file);

/// The pattern that a file's name ends in, as in unit7-all-off.png.
std::optional<Pattern> patternInName(const std::string& name, DisplayKind kind);

/// Scale and gamma as typed, where either may be empty. Throws Refusal.
vision::ModuleOptions cameraOptions(const Specification& specification, std::string_view scale, std::string_view gamma);

/// The least sizes that the part's standard does not disregard.
Length smallestCountedSpot(const Specification& specification);
std::optional<Length> narrowestCountedLine(const Specification& specification);

/// The first of the calibrations whose camera gives frames of this size, or null.
const Calibration* calibrationOf(const vision::Image& frame, const std::vector<Calibration>& calibrations);

struct MeasuredUnit {
    /// With the sensor's faults taken out, if there is a calibration.
    std::vector<vision::Frame> frames;
    vision::Measurement measurement;
    std::optional<Calibration> calibration;
};

/// Uses the calibration that fits the pictures, unless the options give a scale.
/// Throws Refusal, saying what to change, for pictures in which a defect could hide.
MeasuredUnit measureUnit(const Specification& specification, const std::vector<FrameFile>& files,
                         vision::ModuleOptions options, const std::vector<Calibration>& calibrations = {});

/// A mapping as it is stored.
std::vector<double> numbersOf(const vision::FrameMapping& mapping);
vision::FrameMapping mappingFrom(const std::vector<double>& numbers);

/// "4.2" for 4.17 to a precision of 0.1.
std::string rounded(double value, double precision);

/// A mark that may be false may have no size at all, so it cannot fail a unit until someone has looked.
void doubtItsExistence(CameraMark& mark);

/// The finding that a mark is, under the criterion that the standard names for its kind. Absent if there is none, or if
/// that criterion needs more than a camera gives.
std::optional<Finding> findingFor(const Specification& specification, const CameraMark& mark);

/// Findings, marks, remarks and caveats, but no pictures.
UnitEntry entryFrom(const Specification& specification, const vision::Measurement& measurement);

enum class Call { Pass, Fail, Review };

/// Review, unless the unit surely fails, if any finding is in doubt or anything went unseen.
Call callOf(const Assessment& assessment, const std::vector<std::string>& caveats);

/// "pass", "fail", "review".
std::string_view nameOf(Call call);

} // namespace lotgate::bench
