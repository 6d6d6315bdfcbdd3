#include "app/bench/camera.h"

#include "database/images.h"
#include "inspection/core/errors.h"
#include "inspection/core/file.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/vision/any_content.h"
#include "inspection/vision/close_up.h"

#include <algorithm>
#include <cmath>

namespace lotgate::bench {
namespace {

/// Under SQLite's limit for one value, and enough for 120 megapixels of 16-bit colour.
constexpr std::size_t mostImageMegabytes = 800;
constexpr double smallPicturePixels = 150'000;

void addFrame(const FrameFile& file, std::string_view content, const vision::FrameView& view, UnitEntry& entry) {
    const std::string digest = db::digestOf(*file.contents);
    entry.newImages[digest] = file.contents;
    entry.evidence.frames.push_back({digest, file.name, std::string(content), numbersOf(view.mapping)});
}

/// Gives whether the module shows test patterns.
bool checkFiles(const std::vector<FrameFile>& files) {
    if (files.size() > mostFrames) {
        throw Refusal(phrase("a unit takes at most %L1", counted(mostFrames, "frame")));
    }
    const bool patterns = std::ranges::all_of(files, [](const FrameFile& file) { return file.pattern.has_value(); });
    if (!patterns && files.size() > 1) {
        throw Refusal(phrase("a picture of any content is measured alone. Leave out the others"));
    }
    return patterns;
}

// Files do not tell their camera or its setting, so they are compared only where the reference was seen to fit.
void compareWithTaught(const Specification& specification, const PartReference& reference, MeasuredUnit& unit) {
    unit.warnings = enterReference(reference, unit.measurement, unit.entry);
    const auto good = unit.appearance && unit.measurement.usedReference
                          ? meanAppearance(reference.appearances, unit.appearance->setting)
                          : std::nullopt;
    if (const auto likeness = good ? likenessOf(*unit.appearance, *good) : std::nullopt) {
        unit.entry.evidence.remarks.push_back(phrase("against the taught units: %L1", likeness->text()));
        enterLikeness(specification, *likeness, unit.frames, unit.measurement, unit.entry);
    }
}

} // namespace

std::vector<double> numbersOf(const vision::FrameMapping& mapping) {
    std::vector<double> numbers{mapping.centre.x, mapping.centre.y, mapping.radius};
    std::ranges::copy(mapping.lens, std::back_inserter(numbers));
    std::ranges::copy(mapping.plane, std::back_inserter(numbers));
    return numbers;
}

vision::FrameMapping mappingFrom(const std::vector<double>& numbers) {
    vision::FrameMapping mapping{{numbers.at(0), numbers.at(1)}, numbers.at(2)};
    std::size_t next = 3;
    std::ranges::generate(mapping.lens, [&] { return numbers.at(next++); });
    std::ranges::generate(mapping.plane, [&] { return numbers.at(next++); });
    return mapping;
}

const Calibration* calibrationOf(const vision::Image& frame, const std::vector<Calibration>& calibrations) {
    const auto found = std::ranges::find_if(calibrations, [&](const Calibration& each) { return each.fits(frame); });
    return found == calibrations.end() ? nullptr : &*found;
}

FrameFile readFrameFile(std::optional<Pattern> pattern, const std::filesystem::path& file) {
    return {pattern, file.filename().string(), std::make_shared<std::string>(readFile(file, mostImageMegabytes))};
}

std::optional<Pattern> patternInName(const std::string& name, DisplayKind kind) {
    std::string stem = asciiLower(std::filesystem::path(name).stem().string());
    std::ranges::replace(stem, '_', '-');
    std::ranges::replace(stem, ' ', '-');
    for (const Pattern pattern : patternsFor(kind)) {
        if (("-" + stem).ends_with("-" + std::string(nameOf(pattern)))) {
            return pattern;
        }
    }
    return std::nullopt;
}

std::optional<Pattern> parseContent(std::string_view name, DisplayKind kind) {
    return name == anyContent ? std::nullopt : std::optional(parsePattern(name, kind));
}

std::string_view contentName(std::optional<Pattern> pattern) {
    return pattern ? nameOf(*pattern) : anyContent;
}

std::vector<FrameFile> withFiles(std::vector<FrameFile> files, const std::vector<std::string>& paths,
                                 DisplayKind kind) {
    if (files.size() + paths.size() > mostFrames) {
        throw Refusal(phrase("a unit takes at most %1 pictures", mostFrames));
    }
    for (const std::string& path : paths) {
        auto unused = patternsFor(kind);
        std::erase_if(unused,
                      [&](Pattern each) { return findBy(files, &FrameFile::pattern, std::optional(each)) != nullptr; });
        const Pattern guess = unused.empty() ? patternsFor(kind).front() : unused.front();
        files.push_back(readFrameFile(patternInName(path, kind).value_or(guess), path));
    }
    std::ranges::stable_sort(files, {}, &FrameFile::pattern);
    return files;
}

std::vector<FrameFile> filesInPlaceOf(const std::vector<FrameFile>& earlier, const std::vector<std::string>& paths,
                                      DisplayKind kind) {
    std::vector<FrameFile> files = withFiles({}, paths, kind);
    const auto isNamed = [&](const std::string& path) { return patternInName(path, kind).has_value(); };
    if (files.size() == earlier.size() && std::ranges::none_of(paths, isNamed)) {
        for (std::size_t index = 0; index < files.size(); ++index) {
            files[index].pattern = earlier[index].pattern;
        }
    }
    return files;
}

vision::ModuleOptions cameraOptions(const Specification& specification, std::string_view scale,
                                    std::string_view gamma) {
    const auto given = [](std::string_view text, const char* what) {
        return trimmed(text).empty() ? std::nullopt : std::optional(parseReal(text, what));
    };
    return {given(scale, fixedPhrase("the scale in mm a pixel")), given(gamma, fixedPhrase("the gamma")),
            smallestCountedSpot(specification)};
}

MeasuredUnit measureUnit(const Specification& specification, const std::vector<FrameFile>& files,
                         vision::ModuleOptions options, const FileConditions& conditions) {
    const Geometry& geometry = specification.part.geometry;
    const bool patterns = checkFiles(files);
    MeasuredUnit unit;
    for (const FrameFile& file : files) {
        unit.frames.push_back({file.pattern.value_or(Pattern::Text), vision::decodeImage(*file.contents, file.name)});
    }
    const Calibration* const calibration = files.empty() || options.mmPerPixel
                                               ? nullptr
                                               : calibrationOf(unit.frames.front().image, conditions.calibrations);
    if (calibration != nullptr) {
        unit.calibration = *calibration;
        options.mmPerPixel = calibration->optics.mmPerPixel();
        options.gamma = options.gamma.value_or(calibration->gamma);
        const vision::SensorCorrection correction = calibration->correction();
        std::ranges::for_each(unit.frames, [&](vision::Frame& frame) { correction.apply(frame.image); });
    }
    if (patterns && conditions.reference) {
        options.reference = conditions.reference->learnt;
    }
    try {
        unit.measurement = patterns ? vision::measureModule(geometry, unit.frames, options)
                                    : vision::measureAnyContent(geometry, unit.frames.front().image, options);
    } catch (const Refusal& refusal) {
        throw Refusal(calibration != nullptr ? phrase("%L1 (measured under %L2)", refusal.what(), calibration->name())
                                             : refusal.what());
    }
    unit.entry = entryFrom(specification, unit.measurement);
    for (std::size_t index = 0; index < files.size(); ++index) {
        addFrame(files[index], contentName(files[index].pattern), unit.measurement.frames.at(index), unit.entry);
    }
    if (calibration != nullptr) {
        unit.entry.evidence.bench = {.simulated = calibration->simulated, .calibration = calibration->id};
        unit.entry.evidence.remarks.push_back(calibration->name());
    }
    unit.appearance = appearanceOf(geometry, unit.frames, unit.measurement,
                                   {.flatField = calibration != nullptr && calibration->flatField});
    if (options.reference && conditions.reference) {
        compareWithTaught(specification, *conditions.reference, unit);
    }
    return unit;
}

MeasuredUnit measureFewDots(const Specification& specification, const FrameFile& file,
                            const vision::ModuleOptions& options) {
    MeasuredUnit unit;
    unit.frames.push_back({Pattern::Text, vision::decodeImage(*file.contents, file.name)});
    unit.measurement = vision::measureCloseUp(specification.part.geometry, unit.frames.front().image, options);
    unit.entry = entryFrom(specification, unit.measurement);
    addFrame(file, closeUpView, unit.measurement.frames.at(0), unit.entry);
    return unit;
}

int reductionOf(const vision::Image& frame) {
    return static_cast<int>(std::ceil(std::sqrt(1.0 * frame.width * frame.height / smallPicturePixels)));
}

} // namespace lotgate::bench
