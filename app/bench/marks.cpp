#include "app/bench/marks.h"

#include "database/images.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/vision/measure.h"
#include "inspection/vision/thresholds.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lotgate::bench {
namespace {

constexpr std::size_t mostNegligibleMarks = 50;
constexpr std::size_t mostOutlinePoints = 64;

Length roundedUp(double millimetres) {
    return Length::fromMicrometres(static_cast<std::int64_t>(std::ceil(millimetres * 1000)));
}

/// Marks that can fail the unit come first, and of them those without a size, such as dead dots.
std::pair<bool, Length> weightOf(const CameraMark& mark) {
    return {mark.suspect == MarkSuspect::None,
            mark.size ? mark.size->length + mark.size->width : Length::fromMicrometres(1'000'000'000)};
}

std::optional<Decimal> gradeLimitOf(const Part& part, const CameraMark& mark) {
    if (!mark.grade) {
        return std::nullopt;
    }
    return mark.kind == colourKind ? part.mostColourGrade : part.mostMuraGrade;
}

bool doesNotCount(const Specification& specification, const CameraMark& mark, const Finding& finding) {
    const auto limit = gradeLimitOf(specification.part, mark);
    return limit ? mark.grade->grade <= *limit : isNegligible(specification, finding, mark.uncertainty);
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

Measuring measuringOf(const vision::Measurement& measurement) {
    Measuring measuring{.thresholds = thresholdsDigest()};
    if (measurement.smallestSpotMm) {
        measuring.smallestSpot = Length::nearest(*measurement.smallestSpotMm);
    }
    for (const auto& area : measurement.unseen) {
        std::vector<double>& outline = measuring.unseen.emplace_back();
        for (const vision::Place place : area) {
            outline.insert(outline.end(), {std::round(place.x * 100) / 100, std::round(place.y * 100) / 100});
        }
    }
    return measuring;
}

} // namespace

Decimal nearestDecimal(double value, double precision) {
    return Decimal::fromMillionths(std::llround(std::round(value / precision) * precision * Decimal::scale));
}

std::string rounded(double value, double precision) {
    return nearestDecimal(value, precision).text();
}

Length smallestCountedSpot(const Specification& specification) {
    constexpr int smallestAsked = 50;
    return leastCounted(specification, "spot", smallestAsked, {}).value_or(vision::ModuleOptions{}.smallestSpot);
}

std::optional<Length> narrowestCountedLine(const Specification& specification) {
    return leastCounted(specification, "line", 1, Length::nearest(2));
}

std::vector<double> storedOutline(std::span<const vision::Pixel> outline) {
    std::vector<double> numbers;
    const std::size_t stride = 1 + (outline.size() / mostOutlinePoints);
    for (std::size_t index = 0; index < outline.size(); index += stride) {
        for (const double coordinate : {outline[index].x, outline[index].y}) {
            numbers.push_back(std::round(coordinate * 100) / 100);
        }
    }
    return numbers;
}

MarkSuspect suspectOf(vision::Suspect suspect) {
    switch (suspect) {
    case vision::Suspect::Ghost:
        return MarkSuspect::Ghost;
    case vision::Suspect::Reflection:
        return MarkSuspect::Reflection;
    case vision::Suspect::Glow:
        return MarkSuspect::Glow;
    case vision::Suspect::None:
        break;
    }
    return MarkSuspect::None;
}

CameraMark markOf(const vision::Finding& seen, const Part& part) {
    CameraMark mark{.kind = std::string(nameOf(seen.kind)),
                    .frame = seen.bestFrame,
                    .position = {Length::nearest(seen.position.x), Length::nearest(seen.position.y)},
                    .uncertainty = {.position = roundedUp(seen.positionUncertaintyMm)},
                    .outline = storedOutline(seen.outline),
                    .suspect = suspectOf(seen.suspect)};
    if (seen.size) {
        const auto size = [&](double millimetres) {
            return std::clamp(Length::nearest(millimetres), Length::fromMicrometres(1), part.geometry.largestSize());
        };
        mark.size = {size(seen.size->length.mm), size(seen.size->width.mm)};
        mark.uncertainty.length = roundedUp(seen.size->length.uncertaintyMm);
        mark.uncertainty.width = roundedUp(seen.size->width.uncertaintyMm);
        mark.uncertainty.mean = roundedUp(seen.size->diameter.uncertaintyMm);
    }
    if (seen.mura) {
        mark.grade = {nearestDecimal(seen.mura->grade, 0.1), nearestDecimal(seen.mura->contrastPercent, 0.1),
                      nearestDecimal(seen.mura->areaMm2, 0.1)};
    }
    if (seen.kind == vision::FindingKind::Mura && mark.suspect == MarkSuspect::None && !gradeLimitOf(part, mark)) {
        mark.suspect = MarkSuspect::NoLimit;
    }
    return mark;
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
    if (const auto limit = gradeLimitOf(specification.part, mark)) {
        finding.note = phrase("Camera: grade %1, and the part allows %2", mark.grade->grade.text(), limit->text());
    }
    try {
        judge(specification, {finding});
        return finding;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

void addCounted(CameraMark mark, Finding finding, UnitEntry& entry) {
    finding.mark = static_cast<int>(entry.evidence.marks.size());
    entry.findings.push_back(std::move(finding));
    entry.evidence.marks.push_back(std::move(mark));
}

std::string thresholdsDigest() {
    return db::digestOf(vision::thresholdsText());
}

UnitEntry entryFrom(const Specification& specification, const vision::Measurement& measurement) {
    UnitEntry entry{.evidence = {.remarks = remarksOn(measurement), .measuring = measuringOf(measurement)}};
    Evidence& evidence = entry.evidence;
    std::ranges::transform(measurement.caveats, std::back_inserter(evidence.caveats), &vision::Caveat::message);

    std::vector<CameraMark> marks;
    marks.reserve(measurement.findings.size());
    for (const vision::Finding& seen : measurement.findings) {
        marks.push_back(markOf(seen, specification.part));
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
        } else if (!doesNotCount(specification, mark, *finding)) {
            addCounted(std::move(mark), std::move(*finding), entry);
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

std::vector<std::string> reasonsOf(const Assessment& assessment, const UnitEntry& entry) {
    std::vector<std::string> reasons;
    std::ranges::transform(assessment.verdict.reasons, std::back_inserter(reasons), &Reason::text);
    for (const Finding& finding : entry.findings) {
        const CameraMark* const mark = finding.mark ? &entry.evidence.marks.at(*finding.mark) : nullptr;
        if (mark != nullptr && mark->grade && mark->suspect == MarkSuspect::None) {
            reasons.push_back(phrase("over the part's limit: %L1", markText(*mark)));
        }
    }
    std::ranges::transform(assessment.doubts, std::back_inserter(reasons), &Doubt::text);
    std::ranges::copy(entry.evidence.caveats, std::back_inserter(reasons));
    return reasons;
}

} // namespace lotgate::bench
