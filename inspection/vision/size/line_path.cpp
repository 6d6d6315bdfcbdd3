#include "inspection/vision/size/line_path.h"

#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

using Points = std::vector<cv::Point2d>;

/// Fits a parabola about each point, which unlike a mean does not cut the corners of a curve.
Points smoothed(const Points& points, const std::vector<double>& weights, int halfWindow) {
    const int count = static_cast<int>(points.size());
    Points result(count);
    for (int index = 0; index < count; ++index) {
        cv::Matx33d products = cv::Matx33d::diag({1e-9, 1e-6, 1e-3});
        cv::Matx32d sums;
        const int first = std::clamp(index - halfWindow, 0, std::max(0, count - 2 * halfWindow - 1));
        for (int other = first; other < std::min(count, first + 2 * halfWindow + 1); ++other) {
            const double along = static_cast<double>(other - index) / halfWindow;
            const cv::Vec3d terms(1, along, along * along);
            const double weight = weights[other] / (1 + 2 * along * along);
            const cv::Point2d offset = points[other] - points[index];
            products += terms * terms.t() * weight;
            sums += terms * cv::Matx12d(offset.x, offset.y) * weight;
        }
        const cv::Matx32d parabola = products.inv() * sums;
        result[index] = points[index] + cv::Point2d(parabola(0, 0), parabola(0, 1));
    }
    return result;
}

Points evenlySpaced(const Points& points, double spacing) {
    Points result{points.front()};
    double travelled = 0;
    for (std::size_t index = 1; index < points.size(); ++index) {
        const cv::Point2d step = points[index] - points[index - 1];
        const double length = cv::norm(step);
        travelled += length;
        while (travelled >= spacing) {
            travelled -= spacing;
            result.push_back(points[index] - step * (travelled / length));
        }
    }
    if (result.size() < 2) {
        const cv::Point2d chord = points.back() - points.front() + cv::Point2d(1e-6, 0);
        result.push_back(points.front() + chord * (spacing / cv::norm(chord)));
    }
    return result;
}

/// Where the carrier is weak, as on a dark dot or a blue stripe, the neighbours along the line fill in.
void straighten(const Subject& subject, LinePath& path, double smoothing) {
    const int half = cvCeil(path.reach / path.step);
    cv::Mat2f sums(static_cast<int>(path.nodes.size()), 2 * half + 1);
    for (int node = 0; node < sums.rows; ++node) {
        const cv::Point2d normal = path.normalAt(node);
        const cv::Point2d aside = cv::Point2d(normal.y, -normal.x) * (path.spacing / 4);
        for (int column = 0; column < sums.cols; ++column) {
            const cv::Point2d middle = path.nodes[node] + normal * ((column - half) * path.step);
            cv::Vec2d sum(0, 1e-3);
            for (const cv::Point2d at : {middle - aside, middle + aside}) {
                if (subject.weightAt(at) > 0) {
                    const double carrier = subject.carrierAt(at);
                    sum += cv::Vec2d(subject.depthAt(at) * carrier, carrier * carrier);
                }
            }
            sums(node, column) = sum;
        }
    }
    cv::GaussianBlur(sums, sums, {3, 0}, 0.5, smoothing, cv::BORDER_REPLICATE);
    std::array<cv::Mat, 2> parts;
    cv::split(sums, parts.data());
    path.depths = cv::Mat1f(parts[0] / parts[1]);
}

/// Moves each node to the centre of the ridge beside it. Faint stretches follow the clear ones.
void recentre(const Subject& subject, LinePath& path, int halfWindow) {
    straighten(subject, path, 1);
    const int half = path.depths.cols / 2;
    const int near = std::min(half, cvCeil((subject.blob().meanWidth() / 2 + 0.5) * subject.scene().bin / path.step));
    Points moved = path.nodes;
    std::vector<double> weights;
    for (int node = 0; node < path.depths.rows; ++node) {
        const float* row = path.depths[node] + half;
        const double peak = std::max(*std::max_element(row - near, row + near + 1), 1e-9F);
        double sum = 1e-12;
        double moment = 0;
        for (int column = -near; column <= near; ++column) {
            const double above = std::max(row[column] - 0.3 * peak, 0.0);
            sum += above;
            moment += above * column;
        }
        moved[node] += path.normalAt(node) * (moment / sum * path.step);
        weights.push_back(peak);
    }
    const double typical = median(weights);
    std::ranges::transform(weights, weights.begin(),
                           [&](double peak) { return squared(std::clamp(peak / typical, 0.1, 1.0)); });
    path.nodes = evenlySpaced(smoothed(moved, weights, halfWindow), path.spacing);
}

} // namespace

cv::Point2d LinePath::normalAt(int node) const {
    const cv::Point2d along = nodes[std::min<std::size_t>(node + 1, nodes.size() - 1)] - nodes[std::max(node - 1, 0)];
    return cv::Point2d(-along.y, along.x) / std::max(cv::norm(along), 1e-9);
}

cv::Point2d LinePath::at(double node) const {
    const int before = std::clamp(cvFloor(node), 0, static_cast<int>(nodes.size()) - 2);
    return nodes[before] + (nodes[before + 1] - nodes[before]) * (node - before);
}

LinePath followLine(const Subject& subject, BlurBelief blur) {
    const Blob& blob = subject.blob();
    const double bin = subject.scene().bin;
    LinePath path;
    path.spacing = 1.25 * bin;
    path.reach = (blob.meanWidth() / 2 + 2) * bin + 2 * blur.pixels;
    path.step = std::max(0.5 * bin, path.reach / 24);

    // The spine's tips hook into corners of the blob, so they are cut off and replaced by straight runs.
    const int tip = std::min(static_cast<int>(blob.spine.size()) / 4, cvRound(blob.meanWidth() * 0.7));
    Points spine;
    std::transform(blob.spine.begin() + tip, blob.spine.end() - tip, std::back_inserter(spine),
                   [&](cv::Point cell) { return subject.scene().pixelOfCell(cell); });
    const int halfWindow = std::clamp(cvRound(2 * blob.meanWidth()), 10, 40);
    path.nodes = evenlySpaced(smoothed(spine, std::vector<double>(spine.size(), 1), halfWindow), path.spacing);
    recentre(subject, path, halfWindow);
    recentre(subject, path, halfWindow);

    const int onTip = cvCeil(1.2 * tip * bin / path.spacing) + 1;
    const int extra = onTip + 4;
    const int count = static_cast<int>(path.nodes.size());
    Points longer;
    for (int node = -extra; node < count + extra; ++node) {
        longer.push_back(path.at(node));
    }
    path.nodes = longer;
    path.onBlob = {extra - onTip, extra + count + onTip};
    straighten(subject, path, 0.7);
    return path;
}

} // namespace lotgate::vision
