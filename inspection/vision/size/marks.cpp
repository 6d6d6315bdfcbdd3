#include "inspection/vision/size/marks.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/size/line.h"
#include "inspection/vision/size/spot.h"

namespace lotgate::vision {
namespace {

/// A mark more than this many times as long as wide is a line.
constexpr double lineFrom = 3;
/// A lens does not blur alike all over its field.
constexpr double leastBlurSpread = 0.08;

double slenderness(const Mark& mark) {
    return mark.size.length.mm / std::max(mark.size.width.mm, 1e-9);
}

/// A plain surface has no edges of its own, so the blur is read from its larger spots.
std::optional<BlurBelief> blurOfSpots(const Scene& scene, const Significance& significance,
                                      const Detection& detection) {
    constexpr int enough = 12;
    std::vector<double> blurs(std::min<std::size_t>(enough, detection.blobs.size()));
    inParallel(static_cast<int>(blurs.size()), [&](int index) {
        const Subject subject(scene, significance, detection, index);
        const BlurBelief unknown{0.7 + 0.3 * scene.bin};
        const SpotSeed seed = seedOf(subject, subject.blob().cells, unknown);
        if (subject.blob().slenderness() < lineFrom && subject.blob().peakScore > 2 * certainScore &&
            isFittable(subject, seed)) {
            const SpotFit fit = fitSpot(subject, seed, unknown);
            blurs[index] = fit.misfit < 0.06 && fit.outline.meanRadius() > 2.2 * fit.blur ? fit.blur : 0;
        }
    });
    std::erase(blurs, 0.0);
    if (blurs.empty()) {
        return std::nullopt;
    }
    const double typical = median(blurs);
    std::ranges::transform(blurs, blurs.begin(), [&](double blur) { return blur / typical - 1; });
    return BlurBelief{typical, std::max(robustDeviation(blurs), blurs.size() < 3 ? 0.25 : leastBlurSpread)};
}

std::vector<Mark> marksOf(const Subject& subject, BlurBelief blur) {
    const Blob& blob = subject.blob();
    if (blob.slenderness() < 2 || blob.length < 7) {
        return {sizeSpot(subject, blob.cells, blur)};
    }
    SizedLine line = sizeLine(subject, blur);
    // The mean width of a long oval is less than its extent, so a stubby line is sized as a spot to decide.
    if (slenderness(line.mark) < 1.5 * lineFrom) {
        const Mark spot = sizeSpot(subject, blob.cells, blur);
        const bool curled = blob.slenderness() > 2 * lineFrom;
        if (slenderness(line.mark) <= lineFrom || (slenderness(spot) <= lineFrom && !curled)) {
            return {spot};
        }
    }
    std::vector<Mark> marks{line.mark};
    for (const std::vector<cv::Point>& lump : line.lumps) {
        marks.push_back(sizeSpot(subject, lump, blur));
    }
    return marks;
}

void finish(const Subject& subject, BlurBelief blur, Mark& mark) {
    mark.kind = slenderness(mark) > lineFrom ? FindingKind::Line : FindingKind::Spot;
    mark.shade = subject.blob().sign < 0 ? Shade::Dark : Shade::Bright;
    mark.strength = subject.blob().strength;
    mark.cut = subject.isCut();
    const Scene& scene = subject.scene();
    const double blurMm =
        blur.pixels * scene.mapping.mmPerPixelAt(scene.mapping.toPixel({mark.centre.x, mark.centre.y}));
    const double clipping = subject.isClipped() ? 2 * blurMm : 0;
    for (Estimate* estimate : {&mark.size.length, &mark.size.width, &mark.size.diameter}) {
        estimate->uncertaintyMm = std::hypot(estimate->uncertaintyMm, scene.scaleDoubt * estimate->mm, clipping);
    }
}

} // namespace

Marks findMarks(const Scene& scene, const Significance& significance) {
    const Detection detection = detectBlobs(scene, significance);
    const std::optional<BlurBelief> known =
        scene.blur ? BlurBelief{*scene.blur, leastBlurSpread} : blurOfSpots(scene, significance, detection);
    const BlurBelief blur = known.value_or(BlurBelief{0.6 + 0.3 * scene.bin, 0.35});

    std::vector<std::vector<Mark>> byBlob(detection.blobs.size());
    inParallel(static_cast<int>(byBlob.size()), [&](int index) {
        const Subject subject(scene, significance, detection, index);
        byBlob[index] = marksOf(subject, blur);
        for (Mark& mark : byBlob[index]) {
            finish(subject, blur, mark);
        }
    });
    Marks found{{}, detection.cutOff, known ? std::optional(known->pixels) : std::nullopt};
    for (std::vector<Mark>& marks : byBlob) {
        std::ranges::move(marks, std::back_inserter(found.marks));
    }
    return found;
}

} // namespace lotgate::vision
