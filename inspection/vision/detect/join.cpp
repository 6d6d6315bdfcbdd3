#include "inspection/vision/detect/blobs.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lotgate::vision {
namespace {

/// In cells.
constexpr double widestBreak = 26;
/// Only this many of the strongest slender pieces reach out for others, which bounds the time.
constexpr int mostLeaders = 600;

struct End {
    cv::Point2d place;
    /// Outwards. Zero if the piece is too stubby to point anywhere.
    cv::Point2d direction;
};

bool isSlender(const Blob& blob) {
    return blob.length >= 8 && blob.slenderness() > 2.6;
}

std::array<End, 2> endsOf(const Blob& blob) {
    const int last = static_cast<int>(blob.spine.size()) - 1;
    const auto at = [&](int index) { return cv::Point2d(blob.spine[index]); };
    if (!isSlender(blob)) {
        return {{{at(last / 2)}, {at(last / 2)}}};
    }
    // The spine's very tip hooks into a corner of the blob.
    const int tip = std::min(last / 4, cvRound(blob.meanWidth() / 2));
    const int back = std::min(last - tip, tip + 16);
    const auto end = [&](cv::Point2d outer, cv::Point2d inner) {
        const cv::Point2d direction = (outer - inner) / std::max(cv::norm(outer - inner), 1e-9);
        return End{outer + direction * tip, direction};
    };
    return {end(at(tip), at(back)), end(at(last - tip), at(last - back))};
}

bool continues(const Blob& leader, const End& from, const Blob& other, const End& to) {
    const cv::Point2d gap = to.place - from.place;
    const double ahead = gap.dot(from.direction);
    const bool slender = to.direction != cv::Point2d();
    const double reach = std::min(slender ? widestBreak : widestBreak / 2, 3 + (leader.length + other.length) / 2);
    if (ahead < -3 || ahead > reach || std::abs(gap.cross(from.direction)) > 2.5 + 0.2 * ahead) {
        return false;
    }
    // A spot that happens to lie ahead of a line is wider or stronger than a piece of it would be.
    return slender ? from.direction.dot(to.direction) < -0.8
                   : other.meanWidth() < leader.meanWidth() + 1 && other.peakScore < 1.5 * leader.peakScore;
}

void absorb(Blob& whole, const Blob& piece) {
    whole.cells.insert(whole.cells.end(), piece.cells.begin(), piece.cells.end());
    whole.box |= piece.box;
    whole.peakScore = std::max(whole.peakScore, piece.peakScore);
    whole.strength += piece.strength;
}

/// The cells from one piece's nearest tip to the other's.
Blob bridgeBetween(const Blob& one, cv::Point2d from, const Blob& other, cv::Point2d to) {
    const auto nearest = [](const Blob& blob, cv::Point2d place) {
        return std::ranges::min(blob.spine, {}, [&](cv::Point cell) { return cv::norm(cv::Point2d(cell) - place); });
    };
    Blob bridge;
    cv::LineIterator line(nearest(one, from), nearest(other, to));
    for (int step = 0; step < line.count; ++step, ++line) {
        bridge.cells.push_back(line.pos());
    }
    bridge.box = cv::boundingRect(bridge.cells);
    return bridge;
}

/// Union-find over the pieces. A group is named by its strongest.
struct Groups {
    std::vector<int> parents;

    int of(int piece) {
        while (parents[piece] != piece) {
            piece = parents[piece] = parents[parents[piece]];
        }
        return piece;
    }

    bool join(int one, int other) {
        const int first = of(one);
        const int second = of(other);
        parents[std::max(first, second)] = std::min(first, second);
        return first != second;
    }
};

struct Link {
    int leader = 0;
    int other = 0;
    cv::Point2d from;
    cv::Point2d to;
};

std::vector<Link> linksAmong(const std::vector<Blob>& blobs) {
    std::vector<std::array<End, 2>> ends;
    std::ranges::transform(blobs, std::back_inserter(ends), endsOf);
    std::vector<Link> links;
    const int count = static_cast<int>(blobs.size());
    for (int leader = 0, leaders = 0; leader < count && leaders < mostLeaders; ++leader) {
        if (!isSlender(blobs[leader])) {
            continue;
        }
        ++leaders;
        for (int other = 0; other < count; ++other) {
            for (int pair = 0; pair < 4 && other != leader && blobs[other].sign == blobs[leader].sign; ++pair) {
                const End& from = ends[leader][pair / 2];
                const End& to = ends[other][pair % 2];
                if (continues(blobs[leader], from, blobs[other], to)) {
                    links.push_back({leader, other, from.place, to.place});
                }
            }
        }
    }
    std::ranges::sort(links, {}, [](const Link& link) { return cv::norm(link.to - link.from); });
    return links;
}

} // namespace

std::vector<Blob> joinPieces(std::vector<Blob> blobs, const cv::Mat1f& score) {
    Groups groups{std::vector<int>(blobs.size())};
    std::iota(groups.parents.begin(), groups.parents.end(), 0);
    std::vector<std::pair<int, Blob>> bridges;
    for (const Link& link : linksAmong(blobs)) {
        if (groups.join(link.leader, link.other)) {
            bridges.emplace_back(link.leader, bridgeBetween(blobs[link.leader], link.from, blobs[link.other], link.to));
        }
    }
    for (const auto& [piece, bridge] : bridges) {
        absorb(blobs[groups.of(piece)], bridge);
        blobs[groups.of(piece)].spine.clear();
    }
    for (int piece = 0; piece < std::ssize(blobs); ++piece) {
        if (groups.of(piece) != piece) {
            absorb(blobs[groups.of(piece)], blobs[piece]);
            blobs[piece].cells.clear();
        }
    }
    std::erase_if(blobs, [](const Blob& blob) { return blob.cells.empty(); });
    for (Blob& blob : blobs) {
        if (blob.spine.empty()) {
            std::ranges::sort(blob.cells, {}, [](cv::Point cell) { return std::pair(cell.y, cell.x); });
            blob.cells.erase(std::ranges::unique(blob.cells).begin(), blob.cells.end());
            traceSpine(blob, score);
        }
    }
    return blobs;
}

} // namespace lotgate::vision
