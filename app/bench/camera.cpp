#include "app/bench/camera.h"

#include "inspection/core/errors.h"
#include "inspection/core/file.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lotgate::bench {
namespace {

/// Under SQLite's limit for one value, and enough for 120 megapixels of 16-bit colour.
constexpr std::size_t mostImageMegabytes = 800;
/// Far more than any standard allows on a unit, and few enough to look through.
constexpr std::size_t mostCountedMarks = 200;
constexpr std::size_t mostNegligibleMarks = 50;
constexpr std::size_t mostOutlinePoints = 64;

Length roundedUp(double millimetres) {
    return Length::fromMicrometres(static_cast<std::int64_t>(std::ceil(millimetres * 1000)));
}

CameraMark markOf(const vision::Finding& seen, const Geometry& geometry) {
    CameraMark mark{.kind = std::string(nameOf(seen.kind)),
                    .frame = seen.bestFrame,
                    .position = {Length::nearest(seen.position.x), Length::nearest(seen.position.y)},
                    .uncertainty = {.position = roundedUp(seen.positionUncertaintyMm)}};
    if (seen.size) {
        const auto size = [&](double millimetres) {
            return std::clamp(Length::nearest(millimetres), Length::fromMicrometres(1), geometry.largestSize());
        };
        mark.size = {size(seen.size->length.mm), size(seen.size->width.mm)};
        mark.uncertainty.length = roundedUp(seen.size->length.uncertaintyMm);
        mark.uncertainty.width = roundedUp(seen.size->width.uncertaintyMm);
        mark.uncertainty.mean = roundedUp(seen.size->diameter.uncertaintyMm);
    }
    const std::size_t stride = 1 + (seen.outline.size() / mostOutlinePoints);
    for (std::size_t index = 0; index < seen.outline.size(); index += stride) {
        for (const double coordinate : {seen.outline[index].x, seen.outline[index].y}) {
            mark.outline.push_back(std::round(coordinate * 100) / 100);
        }
    }
    return mark;
}

/// Marks without a size, such as dead dots, come before all others.
Length weightOf(const CameraMark& mark) {
    return mark.size ? mark.size->length + mark.size->width : Length::fromMicrometres(1'000'000'000);
}

std::optional<Length> leastCounted(const Specification& specification, const char* kind, int firstTried,
                                   std::optional<Length> length) {
    constexpr int lastTried = 1000;
    for (int micrometres = firstTried; micrometres <= lastTried; ++micrometres) {
        const Length size = Length::fromMicrometres(micrometres);
        const auto finding = findingFor(specification, {.kind = kind, .size = MarkSize{length.value_or(size), size}});
        if (!finding) {
            break;
        }
        if (!isNegligible(specification, *finding, {})) {
            return size;
        }
    }
    return std::nullopt;
}

std::vector<std::string> remarksOn(const vision::Measurement& measurement) {
    std::vector<std::string> remarks{phrase("%1 mm a pixel", rounded(measurement.mmPerPixel, 1e-5))};
    if (measurement.contrastRatio) {
        remarks.push_back(phrase("contrast ratio about %1", rounded(*measurement.contrastRatio, 0.1)));
    }
    if (measurement.uniformityPercent) {
        remarks.push_back(phrase("nine-point uniformity about %1 %", rounded(*measurement.uniformityPercent, 1)));
    }
    return remarks;
}

} // namespace

Length smallestCountedSpot(const Specification& specification) {
    constexpr int smallestAsked = 50;
    return leastCounted(specification, "spot", smallestAsked, {}).value_or(vision::ModuleOptions{}.smallestSpot);
}

std::optional<Length> narrowestCountedLine(const Specification& specification) {
    return leastCounted(specification, "line", 1, Length::nearest(2));
}

std::string rounded(double value, double precision) {
    return Decimal::fromMillionths(std::llround(std::round(value / precision) * precision * Decimal::scale)).text();
}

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

void doubtItsExistence(CameraMark& mark) {
    if (mark.size) {
        mark.uncertainty.length = std::max(mark.uncertainty.length, mark.size->length);
        mark.uncertainty.width = std::max(mark.uncertainty.width, mark.size->width);
        mark.uncertainty.mean = std::max(mark.uncertainty.mean, mark.size->length);
    }
}

const Calibration* calibrationOf(const vision::Image& frame, const std::vector<Calibration>& calibrations) {
    const auto found = std::ranges::find_if(calibrations, [&](const Calibration& each) { return each.fits(frame); });
    return found == calibrations.end() ? nullptr : &*found;
}

FrameFile readFrameFile(Pattern pattern, const std::filesystem::path& file) {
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

vision::ModuleOptions cameraOptions(const Specification& specification, std::string_view scale,
                                    std::string_view gamma) {
    const auto given = [](std::string_view text, const char* what) {
        return trimmed(text).empty() ? std::nullopt : std::optional(parseReal(text, what));
    };
    return {given(scale, fixedPhrase("the scale in mm a pixel")), given(gamma, fixedPhrase("the gamma")),
            smallestCountedSpot(specification)};
}

MeasuredUnit measureUnit(const Specification& specification, const std::vector<FrameFile>& files,
                         vision::ModuleOptions options, const std::vector<Calibration>& calibrations) {
    if (files.size() > mostFrames) {
        throw Refusal(phrase("a unit takes at most %L1", counted(mostFrames, "frame")));
    }
    MeasuredUnit unit;
    for (const FrameFile& file : files) {
        unit.frames.push_back({file.pattern, vision::decodeImage(*file.contents, file.name)});
    }
    const Calibration* const calibration =
        files.empty() || options.mmPerPixel ? nullptr : calibrationOf(unit.frames.front().image, calibrations);
    if (calibration != nullptr) {
        unit.calibration = *calibration;
        options.mmPerPixel = calibration->optics.mmPerPixel();
        options.gamma = options.gamma.value_or(calibration->gamma);
        const vision::SensorCorrection correction = calibration->correction();
        std::ranges::for_each(unit.frames, [&](vision::Frame& frame) { correction.apply(frame.image); });
    }
    try {
        unit.measurement = vision::measureModule(specification.part.geometry, unit.frames, options);
    } catch (const Refusal& refusal) {
        throw Refusal(calibration != nullptr ? phrase("%L1 (measured under %L2)", refusal.what(), calibration->name())
                                             : refusal.what());
    }
    return unit;
}

std::optional<Finding> findingFor(const Specification& specification, const CameraMark& mark) {
    const auto mapped = specification.standard.detected.find(mark.kind);
    if (mapped == specification.standard.detected.end()) {
        return std::nullopt;
    }
    const Criterion& criterion = specification.criterion(mapped->second);
    Finding finding{.criterion = criterion.id, .position = mark.position};
    if (!criterion.meanSymbol.empty() && (mark.size || mark.kind.ends_with("-dot"))) {
        // A dead or stuck dot that a standard judges by size is as large as the whole dot.
        const Extent dot = specification.part.geometry.dotSize;
        const MarkSize size = mark.size.value_or(MarkSize{dot.width, dot.height});
        finding.values = {{column::length, size.length}, {column::width, size.width}};
    }
    try {
        judge(specification, {finding});
        return finding;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

UnitEntry entryFrom(const Specification& specification, const vision::Measurement& measurement) {
    UnitEntry entry{.evidence = {.remarks = remarksOn(measurement)}};
    Evidence& evidence = entry.evidence;
    std::ranges::transform(measurement.caveats, std::back_inserter(evidence.caveats), &vision::Caveat::message);

    std::vector<CameraMark> marks;
    marks.reserve(measurement.findings.size());
    for (const vision::Finding& seen : measurement.findings) {
        CameraMark& mark = marks.emplace_back(markOf(seen, specification.part.geometry));
        if (findBy(measurement.caveats, &vision::Caveat::kind, vision::CaveatKind::DoubleImage) != nullptr) {
            doubtItsExistence(mark);
        }
    }
    std::ranges::stable_sort(marks, std::greater{}, weightOf);

    std::vector<CameraMark> negligible;
    std::map<std::string, int> unjudged;
    for (CameraMark& mark : marks) {
        if (entry.findings.size() == mostCountedMarks) {
            evidence.caveats.push_back(
                phrase("only the %1 largest marks were judged. Clean the glass, and take the pictures again",
                       mostCountedMarks));
            break;
        }
        auto finding = findingFor(specification, mark);
        if (!finding) {
            ++unjudged[mark.kind];
        } else if (!isNegligible(specification, *finding, mark.uncertainty)) {
            finding->mark = static_cast<int>(evidence.marks.size());
            entry.findings.push_back(*finding);
            evidence.marks.push_back(std::move(mark));
        } else if (negligible.size() < mostNegligibleMarks) {
            mark.origin = MarkOrigin::Negligible;
            negligible.push_back(std::move(mark));
        }
    }
    std::ranges::move(negligible, std::back_inserter(evidence.marks));
    for (const auto& [kind, count] : unjudged) {
        evidence.caveats.push_back(phrase("%L1 of the kind %2 could not be judged: the standard's [detected] table "
                                          "names no criterion that a camera can fill in",
                                          counted(count, "mark"), inQuotes(kind)));
    }
    return entry;
}

Call callOf(const Assessment& assessment, const std::vector<std::string>& caveats) {
    if (assessment.surelyFails) {
        return Call::Fail;
    }
    return assessment.verdict.conforms() && assessment.doubts.empty() && caveats.empty() ? Call::Pass : Call::Review;
}

std::string_view nameOf(Call call) {
    static constexpr std::array names{fixedPhrase("pass"), fixedPhrase("fail"), fixedPhrase("review")};
    return names.at(static_cast<std::size_t>(call));
}

} // namespace lotgate::bench
