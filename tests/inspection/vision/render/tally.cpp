#include "tests/inspection/vision/render/tally.h"

namespace lotgate::test {
namespace {

constexpr double smallestCounted = 0.10;

bool isPoint(FindingKind kind) {
    return kind == FindingKind::Spot || kind == FindingKind::Pinhole;
}

std::string described(const Camera& camera, FindingKind kind, cv::Point2d pixel, double length, double width) {
    return cv::format("seed %d: %s at %.0f, %.0f of %.3f x %.3f", camera.seed, std::string(nameOf(kind)).c_str(),
                      pixel.x, pixel.y, length, width);
}

void compare(const Defect& defect, const vision::Finding& finding, double mmPerPixel, Tally& tally) {
    const auto errorOf = [&](vision::Estimate estimate, double truth) {
        ++tally.stated;
        tally.covered += std::abs(estimate.mm - truth) <= estimate.uncertaintyMm ? 1 : 0;
        return std::abs(estimate.mm - truth);
    };
    const double lengthError = errorOf(finding.size->length, defect.length);
    const double widthError = errorOf(finding.size->width, defect.width);
    if (isPoint(defect.kind)) {
        tally.diameterErrors.push_back(errorOf(finding.size->diameter, defect.diameter()));
        tally.diameterUncertainties.push_back(finding.size->diameter.uncertaintyMm);
        return;
    }
    tally.lineLengthErrors.push_back(lengthError);
    if (defect.width >= 4 * mmPerPixel) {
        tally.lineWidthErrors.push_back(widthError);
    }
}

} // namespace

void Tally::tryUnit(Unit unit, double mmPerPixel, int seed, int spots) {
    scatterDefects(unit, seed, spots);
    const Camera camera = harshCamera(unit, mmPerPixel, seed);
    if (!unit.geometry) {
        add(unit, camera, vision::measureSurface(camera.photograph(unit), camera.mmPerPixel, {.gamma = camera.gamma}));
        return;
    }
    const std::vector<Pattern> all = patternsFor(unit.geometry->kind);
    add(unit, camera,
        vision::measureModule(*unit.geometry, camera.photograph(unit, {all[0], all[1]}),
                              {camera.mmPerPixel, camera.gamma}));
}

void Tally::add(const Unit& unit, const Camera& camera, const vision::Measurement& measurement) {
    ++units;
    std::vector<vision::Finding> left = measurement.findings;
    for (const Defect& defect : unit.defects) {
        const cv::Point2d pixel = camera.pixelOf(unit, defect.centre);
        const auto match = std::ranges::find_if(left, [&](const vision::Finding& finding) {
            const double away = std::hypot(finding.centre.x - pixel.x, finding.centre.y - pixel.y) * camera.mmPerPixel;
            return finding.kind == defect.kind && away < std::max(0.15, defect.length / 2) &&
                   finding.column == defect.column && finding.row == defect.row;
        });
        if (!isPoint(defect.kind) || defect.diameter() >= smallestCounted) {
            ++counted;
            if (match == left.end()) {
                missed.push_back(described(camera, defect.kind, pixel, defect.length, defect.width));
            } else if (match->size) {
                compare(defect, *match, camera.mmPerPixel, *this);
            }
        }
        if (match != left.end()) {
            left.erase(match);
        }
    }
    for (const vision::Finding& finding : left) {
        const vision::MarkSize size = finding.size.value_or(vision::MarkSize{});
        if (!isPoint(finding.kind) || size.diameter.mm >= smallestCounted) {
            falseCalls.push_back(
                described(camera, finding.kind, {finding.centre.x, finding.centre.y}, size.length.mm, size.width.mm));
        }
    }
}

double percentile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values.empty() ? HUGE_VAL : values[cvCeil(share * static_cast<double>(values.size())) - 1];
}

} // namespace lotgate::test
