#include "inspection/vision/detect/blobs.h"

#include <numbers>
#include <queue>

namespace lotgate::vision {
namespace {

/// Dijkstra's shortest ways from one cell of a blob to all the others.
struct Ways {
    std::vector<float> cost;
    std::vector<int> previous;

    int farthest() const {
        return static_cast<int>(
            std::ranges::max_element(cost, {}, [](float one) { return std::isinf(one) ? 0 : one; }) - cost.begin());
    }
};

/// `indices` gives each cell's index in the blob, and -1 elsewhere, with a border of one cell.
Ways waysFrom(int start, const Blob& blob, const cv::Mat1i& indices, const std::vector<float>& tolls) {
    Ways ways{std::vector<float>(blob.cells.size(), HUGE_VALF), std::vector<int>(blob.cells.size(), -1)};
    using Reached = std::pair<float, int>;
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> frontier;
    ways.cost[start] = 0;
    frontier.emplace(0, start);
    while (!frontier.empty()) {
        const auto [cost, index] = frontier.top();
        frontier.pop();
        if (cost > ways.cost[index]) {
            continue;
        }
        const cv::Point corner = blob.cells[index] - blob.box.tl();
        for (int way = 0; way < 9; ++way) {
            const int next = indices(corner.y + way / 3, corner.x + way % 3);
            if (next < 0) {
                continue;
            }
            const float total = cost + tolls[next] * (way % 2 == 0 ? std::numbers::sqrt2_v<float> : 1);
            if (total < ways.cost[next]) {
                ways.cost[next] = total;
                ways.previous[next] = index;
                frontier.emplace(total, next);
            }
        }
    }
    return ways;
}

} // namespace

void traceSpine(Blob& blob, const cv::Mat1f& score) {
    cv::Mat1i indices(blob.box.size() + cv::Size(2, 2), -1);
    for (int index = 0; index < std::ssize(blob.cells); ++index) {
        indices(blob.cells[index] - blob.box.tl() + cv::Point(1, 1)) = index;
    }
    std::vector<float> tolls(blob.cells.size(), 1);
    const int start = waysFrom(0, blob, indices, tolls).farthest();
    const Ways direct = waysFrom(start, blob, indices, tolls);
    const int end = direct.farthest();
    blob.length = direct.cost[end] + 1;

    std::ranges::transform(blob.cells, tolls.begin(),
                           [&](cv::Point cell) { return 1 / std::max(faintScore, blob.sign * score(cell)); });
    const Ways alongRidge = waysFrom(start, blob, indices, tolls);
    blob.spine.clear();
    for (int index = end; index >= 0; index = alongRidge.previous[index]) {
        blob.spine.push_back(blob.cells[index]);
    }
}

} // namespace lotgate::vision
