#pragma once

#include "inspection/lot/evidence.h"
#include "inspection/vision/measure.h"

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

struct MeasuredUnit {
    std::vector<vision::Frame> frames;
    vision::Measurement measurement;
};

/// Throws Refusal, saying what to change, for pictures in which a defect could hide.
MeasuredUnit measureUnit(const Specification& specification, const std::vector<FrameFile>& files,
                         const vision::ModuleOptions& options);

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
