#include "inspection/vision/detect/blobs.h"

#include "inspection/vision/measurement.h"
#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

Blob flood(const cv::Mat1f& score, cv::Mat1b& open, cv::Point seed) {
    Blob blob;
    blob.sign = score(seed) < 0 ? -1 : 1;
    blob.cells.push_back(seed);
    open(seed) = 0;
    const cv::Rect all({}, score.size());
    for (std::size_t next = 0; next < blob.cells.size(); ++next) {
        const cv::Point cell = blob.cells[next];
        blob.peakScore = std::max(blob.peakScore, std::abs(score(cell)));
        blob.strength += squared(score(cell));
        for (int index = 0; index < 9; ++index) {
            const cv::Point neighbour = cell + cv::Point(index % 3 - 1, index / 3 - 1);
            if (all.contains(neighbour) && open(neighbour) != 0 && score(neighbour) * blob.sign > 0) {
                open(neighbour) = 0;
                blob.cells.push_back(neighbour);
            }
        }
    }
    blob.box = cv::boundingRect(blob.cells);
    return blob;
}

/// Pieces too weak to be marks are kept for now, as they may belong to a broken line.
std::vector<Blob> piecesOf(const cv::Mat1f& score) {
    cv::Mat1b open;
    cv::inRange(score, -faintScore, faintScore, open);
    cv::bitwise_not(open, open);
    std::vector<cv::Point> seeds;
    cv::findNonZero(open, seeds);
    std::vector<Blob> pieces;
    for (const cv::Point seed : seeds) {
        if (open(seed) != 0) {
            Blob blob = flood(score, open, seed);
            if (blob.peakScore > 4.5 || blob.cells.size() >= 16) {
                pieces.push_back(std::move(blob));
            }
        }
    }
    return pieces;
}

/// The ribs of a prism film, and the gaps between dots that are off, leave faint streaks that run with the dots.
bool isTexture(const Blob& blob, Shade shade, const Scene& scene, const Significance& significance) {
    if (!scene.dots || blob.slenderness() < 3) {
        return false;
    }
    const auto placeAt = [&](cv::Point cell) { return placeOf(scene.mapping, scene.pixelOfCell(cell)); };
    const cv::Point2d chord = placeAt(blob.spine.back()) - placeAt(blob.spine.front());
    const double widthMm = blob.meanWidth() * cv::norm(placeAt({1, 0}) - placeAt({}));
    const auto isDeep = [&](cv::Point cell) {
        const float level = significance.expected(cell);
        return std::abs(significance.excess(cell)) >
               std::max<double>(thresholds.faintestStraightLine * fullDepth(scene, shade, level),
                                1.5 * faintestMark(scene, shade, level));
    };
    return std::min(std::abs(chord.x), std::abs(chord.y)) < 2 * widthMm + cv::norm(chord) / 20 &&
           4 * std::ranges::count_if(blob.spine, isDeep) < std::ssize(blob.spine) && blob.peakScore < 2 * certainScore;
}

bool isMark(const Blob& blob, const Scene& scene, const Significance& significance) {
    // Noise makes no long thin runs, so a line may be fainter than a spot.
    const bool straightUp = std::min(blob.box.width, blob.box.height) < 3 + blob.length / 8;
    // Moire on a TFT does, along its rows and columns.
    const Shade shade = blob.sign < 0 ? Shade::Dark : Shade::Bright;
    const bool certain =
        blob.peakScore > certainScore || (blob.length > 40 && blob.slenderness() > 7 && !(scene.stripes && straightUp));
    return certain && !isTexture(blob, shade, scene, significance) &&
           std::ranges::any_of(blob.cells, [&](cv::Point cell) {
               return std::abs(significance.excess(cell)) > faintestMark(scene, shade, significance.expected(cell));
           });
}

/// Sharpening and JPEG ring a strong mark with a faint one of the other shade.
bool isHalo(const Blob& blob, const cv::Mat1f& excess) {
    constexpr int reach = 4;
    float own = 0;
    for (const cv::Point cell : blob.cells) {
        own = std::max(own, std::abs(excess(cell)));
    }
    const auto besideStronger = [&](cv::Point cell) {
        for (int index = 0; index < 25; ++index) {
            const int x = std::clamp(cell.x + (index % 5 - 2) * reach / 2, 0, excess.cols - 1);
            const int y = std::clamp(cell.y + (index / 5 - 2) * reach / 2, 0, excess.rows - 1);
            if (-blob.sign * excess(y, x) > 3 * own) {
                return true;
            }
        }
        return false;
    };
    return 2 * std::ranges::count_if(blob.cells, besideStronger) > std::ssize(blob.cells);
}

/// True if any had to go.
bool keepStrongest(std::vector<Blob>& blobs, std::size_t most) {
    std::ranges::sort(blobs, std::greater{}, &Blob::strength);
    const bool lost = blobs.size() > most;
    blobs.resize(std::min(blobs.size(), most));
    return lost;
}

} // namespace

Detection detectBlobs(const Scene& scene, const Significance& significance) {
    std::vector<Blob> pieces = piecesOf(significance.score);
    Detection detection;
    detection.cutOff = keepStrongest(pieces, std::size_t{4} * mostFindings);
    std::erase_if(pieces, [&](const Blob& blob) {
        return (scene.channel == Channel::OfGlass && blob.sign > 0) || isHalo(blob, significance.excess);
    });
    inParallel(static_cast<int>(pieces.size()), [&](int index) { traceSpine(pieces[index], significance.score); });

    detection.blobs = joinPieces(std::move(pieces), significance.score);
    std::erase_if(detection.blobs, [&](const Blob& blob) { return !isMark(blob, scene, significance); });
    detection.cutOff = keepStrongest(detection.blobs, mostFindings) || detection.cutOff;
    detection.owners = cv::Mat1i(significance.score.size(), 0);
    for (int index = 0; index < std::ssize(detection.blobs); ++index) {
        for (const cv::Point cell : detection.blobs[index].cells) {
            detection.owners(cell) = index + 1;
        }
    }
    return detection;
}

} // namespace lotgate::vision
