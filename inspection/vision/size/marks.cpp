#include "inspection/vision/size/marks.h"

#include "inspection/vision/expect/mura.h"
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
/// In cells. Grain alone makes no faint run as long as this.
constexpr double shortBlob = 24;

double slenderness(const Mark& mark) {
    return mark.size.length.mm / std::max(mark.size.width.mm, 1e-9);
}

/// A stubby mark whose width is in doubt stays a point, which the standards judge more strictly.
bool isLine(const Mark& mark) {
    return mark.size.length.mm > lineFrom * (mark.size.width.mm + mark.size.width.uncertaintyMm);
}

/// The typical depth along the blob's spine, as a share of the greatest.
double evenness(const Subject& subject) {
    std::vector<double> depths;
    std::ranges::transform(subject.blob().spine, std::back_inserter(depths),
                           [&](cv::Point cell) { return subject.depthOfCell(cell); });
    return quantile(depths, 0.5) / quantile(depths, 1);
}

/// Whether the blob is a compact spot with a faint tail: a short one from grain, or a long one from a TFT's moire.
bool isTailed(const Subject& subject, cv::Rect core) {
    const Blob& blob = subject.blob();
    const double even = evenness(subject);
    const bool faint = even * blob.peakScore < certainScore;
    const bool compact = std::hypot(core.width, core.height) < std::max(5.0, blob.length / 2);
    return blob.length < shortBlob ? compact || faint : subject.scene().stripes && even < 0.35 && faint;
}

/// The box about the cells that have at least a share of the greatest depth.
cv::Rect coreOf(const Subject& subject, double share = 0.5) {
    const Blob& blob = subject.blob();
    const auto depthOf = [&](cv::Point cell) { return subject.depthOfCell(cell); };
    const cv::Point deepest = std::ranges::max(blob.cells, {}, depthOf);
    cv::Rect box(deepest, cv::Size(1, 1));
    for (const cv::Point cell : blob.cells) {
        box |= depthOf(cell) > share * depthOf(deepest) ? cv::Rect(cell, cv::Size(1, 1)) : box;
    }
    return box;
}

std::vector<cv::Point> cellsNear(const Blob& blob, cv::Rect box, bool near, int margin = 3) {
    box += cv::Size(2 * margin, 2 * margin);
    box -= cv::Point(margin, margin);
    std::vector<cv::Point> cells;
    std::ranges::copy_if(blob.cells, std::back_inserter(cells),
                         [&](cv::Point cell) { return box.contains(cell) == near; });
    return cells;
}

/// A small strong mark on the edge of a wide faint one is two marks, and sized as one it would be lost.
std::vector<Mark> speckAndStain(const Subject& subject, BlurBelief blur) {
    const Blob& blob = subject.blob();
    const cv::Rect box = coreOf(subject);
    const std::vector<cv::Point> stain = cellsNear(blob, box, false);
    if (blob.meanWidth() < 7 || blob.slenderness() > 6 || 3 * stain.size() < 2 * blob.cells.size()) {
        return {};
    }
    std::vector<Mark> marks{sizeSpot(subject, cellsNear(blob, box, true), blur)};
    std::vector<double> depths;
    std::ranges::transform(stain, std::back_inserter(depths),
                           [&](cv::Point cell) { return subject.depthOfCell(cell); });
    if (median(depths) > faintestContrast * std::max(subject.level(), subject.scene().brightLevel)) {
        marks.push_back(sizeSpot(subject, stain, blur));
    }
    return marks;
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
    if (std::vector<Mark> pair = speckAndStain(subject, blur); !pair.empty()) {
        return pair;
    }
    // Moire is nearly as strong as a speck, and would be fitted as part of it.
    if (subject.scene().stripes && blob.peakScore < 2 * certainScore && blob.length < shortBlob) {
        return {sizeSpot(subject, cellsNear(blob, coreOf(subject, 0.75), true, 0), blur)};
    }
    if (blob.slenderness() < 2 || blob.length < 7) {
        return {sizeSpot(subject, blob.cells, blur)};
    }
    const cv::Rect core = coreOf(subject);
    if (isTailed(subject, core)) {
        return {sizeSpot(subject, cellsNear(blob, core, true), blur)};
    }
    SizedLine line = sizeLine(subject, blur);
    // The mean width of a long oval is less than its extent, so a stubby line is sized as a spot to decide.
    if (slenderness(line.mark) < 1.5 * lineFrom || !isLine(line.mark)) {
        const Mark spot = sizeSpot(subject, blob.cells, blur);
        const bool curled = blob.slenderness() > 2 * lineFrom;
        if (slenderness(line.mark) <= lineFrom || (!isLine(spot) && !curled)) {
            return {spot};
        }
    }
    // A line too faint to be even can still run into a spot.
    if (line.lumps.empty() && evenness(subject) < 0.15 && evenness(subject) * blob.peakScore < 2 * certainScore &&
        3 * std::max(core.width, core.height) < blob.length) {
        line.lumps.push_back(cellsNear(blob, core, true));
    }
    std::vector<Mark> marks{line.mark};
    for (const std::vector<cv::Point>& lump : line.lumps) {
        marks.push_back(sizeSpot(subject, lump, blur));
    }
    return marks;
}

void notePeak(const Subject& subject, Mark& mark) {
    const Significance& found = subject.significance();
    double brightest = 0;
    const cv::Rect around = subject.blob().box - cv::Point(3, 3) + cv::Size(6, 6);
    cv::minMaxLoc(found.expected(around & cv::Rect({}, found.expected.size())), nullptr, &brightest);
    for (const cv::Point cell : subject.blob().cells) {
        if (found.expected(cell) > 0.9 * brightest && isLit(subject.scene(), brightest)) {
            mark.peakOnLitGlass = std::max<double>(mark.peakOnLitGlass, std::abs(found.excess(cell)));
        }
        mark.peak = std::max<double>(mark.peak, std::abs(found.excess(cell)));
        mark.ghost = std::max<double>(mark.ghost, found.repeats.strongestNear(cell));
    }
    for (const cv::Point cell : subject.scene().hasEdges ? subject.blob().spine : std::vector<cv::Point>{}) {
        double least = 0;
        double most = 0;
        cv::minMaxLoc(found.expected(cv::Rect(cell.x - 2, cell.y - 2, 5, 5) & cv::Rect({}, found.expected.size())),
                      &least, &most);
        mark.edge += (most - least) / static_cast<double>(subject.blob().spine.size());
    }
    const float full = fullDepth(subject.scene(), mark.shade, static_cast<float>(subject.level()));
    mark.contrast = std::min(mark.peak / full, 1.0);
    mark.onLitGlass = isLit(subject.scene(), subject.level());
}

double glareNear(const GlassMap& glare, cv::Point2d place) {
    double most = 0;
    const cv::Point2d reach = cv::Point2d(1, 1) * thresholds.glareReachMm;
    const cv::Rect near =
        cv::Rect(glare.cellOf(place - reach), glare.cellOf(place + reach)) & cv::Rect({}, glare.values.size());
    if (!near.empty()) {
        cv::minMaxLoc(glare.values(near), nullptr, &most);
    }
    return most;
}

bool runsAlongBezel(const Subject& subject) {
    const Scene& scene = subject.scene();
    if (scene.zone.empty()) {
        return false;
    }
    const int reach = cvCeil(thresholds.bezelShadowMm / (scene.bin * scene.mapping.mmPerPixelAt({})));
    const auto besideBezel = [&](cv::Point cell) {
        const cv::Rect near(cell.x - reach, cell.y - reach, (2 * reach) + 1, (2 * reach) + 1);
        return cv::countNonZero(scene.visible(near & cv::Rect({}, scene.visible.size()))) < near.area();
    };
    return std::ranges::all_of(subject.blob().spine, besideBezel);
}

void finish(const Subject& subject, BlurBelief blur, Mark& mark) {
    mark.kind = isLine(mark) && subject.blob().peakScore > 2 * certainScore ? FindingKind::Line : mark.kind;
    mark.shade = subject.blob().sign < 0 ? Shade::Dark : Shade::Bright;
    mark.strength = subject.blob().strength;
    mark.cut = subject.isCut();
    mark.alongBezel = runsAlongBezel(subject);
    // What is brighter still is no part of the expected light, and may be this very mark.
    mark.glare = std::min(glareNear(subject.scene().glare, mark.centre), deepestCloud * subject.scene().brightLevel);
    notePeak(subject, mark);
    const Scene& scene = subject.scene();
    const double blurMm =
        blur.pixels * scene.mapping.mmPerPixelAt(scene.mapping.toPixel({mark.centre.x, mark.centre.y}));
    const double clipping = subject.isClipped() ? 2 * blurMm : 0;
    // A single colour has fringes from the coarser way in which colour is saved, and a ghost moves the edge's level.
    const double fringes =
        blurMm * std::hypot(scene.channel == Channel::OfGlass ? 0.35 : 0, std::min(mark.ghost / mark.peak, 1.0));
    for (Estimate* estimate : {&mark.size.length, &mark.size.width, &mark.size.diameter}) {
        estimate->uncertaintyMm =
            std::hypot(estimate->uncertaintyMm, scene.scaleDoubt * estimate->mm, std::hypot(clipping, fringes));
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
