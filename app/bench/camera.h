#pragma once

#include "app/bench/calibration.h"
#include "app/bench/marks.h"
#include "app/bench/reference.h"

/// From a unit's pictures to findings. Nothing here touches the database, so it can run on any thread.
namespace lotgate::bench {

struct FrameFile {
    /// Absent for a module that shows anything.
    std::optional<Pattern> pattern;
    std::string name;
    std::shared_ptr<const std::string> contents;
};

constexpr std::size_t mostFrames = 12;

/// Throws Refusal for a file that cannot be read, or is larger than a picture that vision takes can be.
FrameFile readFrameFile(std::optional<Pattern> pattern, const std::filesystem::path& file);

/// The pattern that a file's name ends in, as in unit7-all-off.png.
std::optional<Pattern> patternInName(const std::string& name, DisplayKind kind);

/// As parsePattern and nameOf, with "any" for no pattern.
std::optional<Pattern> parseContent(std::string_view name, DisplayKind kind);
std::string_view contentName(std::optional<Pattern> pattern);

/// Adds the files to a unit's, in the order of their patterns. One whose name does not say takes the first pattern not
/// yet used: a wrong guess is refused by the measuring. Throws Refusal.
std::vector<FrameFile> withFiles(std::vector<FrameFile> files, const std::vector<std::string>& paths, DisplayKind kind);

/// A second shot of the unit. Where no name tells a pattern, as many files as before show what those did.
std::vector<FrameFile> filesInPlaceOf(const std::vector<FrameFile>& earlier, const std::vector<std::string>& paths,
                                      DisplayKind kind);

/// Scale and gamma as typed, where either may be empty. Throws Refusal.
vision::ModuleOptions cameraOptions(const Specification& specification, std::string_view scale, std::string_view gamma);

/// The first of the calibrations whose camera gives frames of this size, or null.
const Calibration* calibrationOf(const vision::Image& frame, const std::vector<Calibration>& calibrations);

/// What the records have to say to pictures in files.
struct FileConditions {
    std::vector<Calibration> calibrations;
    std::optional<PartReference> reference;
};

struct MeasuredUnit {
    /// With the sensor's faults taken out, if there is a calibration.
    std::vector<vision::Frame> frames;
    vision::Measurement measurement;
    std::optional<Calibration> calibration;
    /// It names the files as its frames, and has no close-ups yet.
    UnitEntry entry;
    std::optional<Appearance> appearance;
    /// Of the reference, and not of the unit.
    std::vector<std::string> warnings;
};

/// Uses the calibration that fits the pictures, unless the options give a scale, and for test patterns the reference.
/// Throws Refusal, saying what to change, for pictures in which a defect could hide.
MeasuredUnit measureUnit(const Specification& specification, const std::vector<FrameFile>& files,
                         vision::ModuleOptions options, const FileConditions& conditions = {});

/// A microscope's view of a few dots, to which no calibration and no reference applies. Throws Refusal.
MeasuredUnit measureFewDots(const Specification& specification, const FrameFile& file,
                            const vision::ModuleOptions& options);

/// The factor that vision::reduced needs to make a small picture of the frame.
int reductionOf(const vision::Image& frame);

/// A mapping as it is stored.
std::vector<double> numbersOf(const vision::FrameMapping& mapping);
vision::FrameMapping mappingFrom(const std::vector<double>& numbers);

} // namespace lotgate::bench
