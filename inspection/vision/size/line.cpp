#include "inspection/vision/size/line.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/size/line_width.h"

#include <opencv2/imgproc.hpp>

#include <numeric>

namespace lotgate::vision {
namespace {

/// The width at half depth of the ridge nearest the middle of a row, in columns.
double apparentWidth(const cv::Mat1f& row) {
    const float* first = row[0];
    const int quarter = row.cols / 4;
    const int top = static_cast<int>(std::max_element(first + quarter, first + row.cols - quarter) - first);
    const float half = first[top] / 2;
    double width = 0;
    for (const int way : {-1, 1}) {
        int column = top;
        while (column + way >= 0 && column + way < row.cols && first[column + way] > half) {
            column += way;
        }
        const bool crossed = column + way >= 0 && column + way < row.cols && half > 0;
        width += static_cast<double>(std::abs(column - top)) +
                 (crossed ? (first[column] - half) / (first[column] - first[column + way]) : 0.0F);
    }
    return width;
}

/// How much of the line's typical profile each node shows: about 1 along an even line.
std::vector<double> presenceAlong(const LinePath& path, const cv::Mat1f& typical) {
    const cv::Mat shape = cv::max(static_cast<const cv::Mat&>(typical), 0.0);
    std::vector<double> presence(path.nodes.size());
    for (int node = 0; node < path.depths.rows; ++node) {
        presence[node] = path.depths.row(node).dot(shape) / (shape.dot(shape) + 1e-18);
    }
    return presence;
}

cv::Mat1f typicalProfile(const LinePath& path) {
    cv::Mat1f typical(1, path.depths.cols);
    for (int column = 0; column < typical.cols; ++column) {
        const cv::Mat1f values = path.depths(path.onBlob, cv::Range(column, column + 1));
        std::vector<float> sorted(values.begin(), values.end());
        typical(column) = quantile(sorted, 0.6);
    }
    return typical;
}

struct LineEnd {
    double node = 0;
    /// In nodes.
    double doubt = 0;
};

/// A scratch fades towards its ends, so each is judged against the line near it. `way` is +1 for the first end.
LineEnd endOf(const LinePath& path, const std::vector<double>& presence, int way, int widthInNodes) {
    const int outermost = way > 0 ? path.onBlob.start : path.onBlob.end - 1;
    std::vector<double> near;
    for (int step = 0; step < std::min(path.onBlob.size(), 14 + 3 * widthInNodes); ++step) {
        near.push_back(presence[outermost + way * step]);
    }
    const double nearLevel = std::min(quantile(near, 0.7), 1.0);
    // A far fainter tail may be noise. It is left out of the length, and counted in its doubt.
    const double level = std::max(nearLevel, 0.25);
    const auto crossing = [&](double share) {
        int node = outermost - way;
        const double wanted = share * level;
        for (int step = 0; step < path.onBlob.size() && presence[node] < wanted; ++step) {
            node += way;
        }
        const double rise = presence[node] - presence[node - way];
        return node - way * (rise > 0 ? std::clamp((presence[node] - wanted) / rise, 0.0, 1.0) : 0);
    };
    return {crossing(0.5), 0.5 + std::abs(crossing(0.7) - crossing(0.3)) * 0.6 +
                               std::abs(crossing(0.5) - crossing(0.5 * nearLevel / level))};
}

/// Runs of nodes at which an even line carries far more than elsewhere. A crossing line makes too short a run.
std::vector<cv::Range> lumpsAlong(const LinePath& path, double apparent) {
    std::vector<double> loads(path.nodes.size());
    for (int node = 0; node < path.depths.rows; ++node) {
        loads[node] = cv::sum(path.depths.row(node))[0];
    }
    std::vector<double> sorted(loads.begin() + path.onBlob.start, loads.begin() + path.onBlob.end);
    const double typical = quantile(sorted, 0.5);
    std::vector<cv::Range> lumps;
    if (quantile(sorted, 0.65) - quantile(sorted, 0.35) > 0.15 * typical) {
        return lumps;
    }
    for (int node = path.onBlob.start; node < path.onBlob.end; ++node) {
        const int first = node;
        double heaviest = 0;
        for (; node < path.onBlob.end && loads[node] > 1.4 * typical; ++node) {
            heaviest = std::max(heaviest, loads[node]);
        }
        const double length = (node - first) * path.spacing;
        if (heaviest > 2 * typical && length > 1.7 * apparent && node - first < path.onBlob.size() / 3) {
            lumps.emplace_back(first, node);
        }
    }
    return lumps;
}

std::vector<cv::Point> cellsAbout(const Subject& subject, const LinePath& path, cv::Range lump) {
    const cv::Point2d centre = path.at((lump.start + lump.end - 1) / 2.0);
    const cv::Point2d normal = path.normalAt((lump.start + lump.end) / 2);
    const double half = lump.size() * path.spacing / 2;
    std::vector<cv::Point> cells;
    std::ranges::copy_if(subject.blob().cells, std::back_inserter(cells), [&](cv::Point cell) {
        const cv::Point2d offset = subject.scene().pixelOfCell(cell) - centre;
        return std::abs(offset.cross(normal)) <= half && std::abs(offset.dot(normal)) <= 4 * half;
    });
    return cells;
}

/// In pixels: how much more line there would be if the blob's side branches were laid end to end.
double branchLength(const Subject& subject, const LinePath& path) {
    const Blob& blob = subject.blob();
    cv::Mat1b beside(blob.box.size(), 0);
    std::vector<cv::Point> spine;
    std::ranges::transform(blob.spine, std::back_inserter(spine), [&](cv::Point cell) { return cell - blob.box.tl(); });
    cv::polylines(beside, spine, false, 255, std::min(cvCeil(2 * path.reach / subject.scene().bin), 1000));
    const auto apart =
        std::ranges::count_if(blob.cells, [&](cv::Point cell) { return beside(cell - blob.box.tl()) == 0; });
    const auto along = std::max<std::ptrdiff_t>(std::ssize(blob.cells) - apart, 1);
    return blob.length * subject.scene().bin * static_cast<double>(apart) / static_cast<double>(along);
}

/// In pixels: by how much the wider stretches exceed the typical ones.
double widthVariation(const LinePath& path, const std::vector<int>& nodes) {
    cv::Mat1f smooth;
    cv::blur(path.depths, smooth, {1, 9});
    std::vector<double> widths;
    std::ranges::transform(nodes, std::back_inserter(widths),
                           [&](int node) { return apparentWidth(smooth.row(node)); });
    return (quantile(widths, 0.9) - quantile(widths, 0.5)) * path.step;
}

/// The boundary of the blob's cells, in millimetres.
std::vector<cv::Point2d> boundaryOf(const Subject& subject) {
    const Blob& blob = subject.blob();
    cv::Mat1b cells(blob.box.size(), 0);
    for (const cv::Point cell : blob.cells) {
        cells(cell - blob.box.tl()) = 255;
    }
    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(cells, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE, blob.box.tl());
    std::vector<cv::Point2d> boundary;
    for (const cv::Point cell : contours.front()) {
        boundary.push_back(placeOf(subject.scene().mapping, subject.scene().pixelOfCell(cell)));
    }
    return boundary;
}

void layOut(const Scene& scene, const LinePath& path, double first, double last, double width, Mark& mark) {
    const int steps = std::max(2, cvCeil((last - first) / 2));
    std::vector<cv::Point2d> otherSide;
    for (int step = 0; step <= steps; ++step) {
        const double node = first + (last - first) * step / steps;
        const cv::Point2d aside = path.normalAt(cvRound(node)) * (width / 2);
        mark.middle.push_back(placeOf(scene.mapping, path.at(node)));
        mark.outline.push_back(placeOf(scene.mapping, path.at(node) + aside));
        otherSide.push_back(placeOf(scene.mapping, path.at(node) - aside));
        mark.size.length.mm += step > 0 ? cv::norm(mark.middle[step] - mark.middle[step - 1]) : 0;
    }
    mark.outline.insert(mark.outline.end(), otherSide.rbegin(), otherSide.rend());
    mark.centre = placeOf(scene.mapping, path.at((first + last) / 2));
}

} // namespace

SizedLine sizeLine(const Subject& subject, BlurBelief blur) {
    const LinePath path = followLine(subject, blur);
    const cv::Mat1f typical = typicalProfile(path);
    const double apparent = std::max(apparentWidth(typical) * path.step, 1.0);
    const int widthInNodes = cvCeil(apparent / path.spacing);
    const std::vector<double> presence = presenceAlong(path, typical);
    const LineEnd first = endOf(path, presence, 1, widthInNodes);
    const LineEnd last = endOf(path, presence, -1, widthInNodes);

    SizedLine line;
    const int trim = std::min(widthInNodes, cvFloor((last.node - first.node) / 3));
    std::vector<int> nodes(std::max(1, cvFloor(last.node) - cvCeil(first.node) - 2 * trim));
    std::iota(nodes.begin(), nodes.end(), std::min(cvCeil(first.node) + std::max(trim, 0), path.onBlob.end));
    for (const cv::Range lump : lumpsAlong(path, apparent)) {
        std::erase_if(nodes, [&](int node) { return node >= lump.start - 1 && node <= lump.end; });
        line.lumps.push_back(cellsAbout(subject, path, lump));
    }
    std::erase_if(line.lumps, [](const auto& cells) { return cells.empty(); });
    const LineWidth width = fitLineWidth(subject, path, nodes, apparent, blur);

    Mark& mark = line.mark;
    mark.kind = FindingKind::Line;
    mark.depth = width.depth;
    layOut(subject.scene(), path, first.node, std::max(first.node, last.node), width.width, mark);
    const cv::Point2d middle = path.at((first.node + last.node) / 2);
    const double mmPerPixel = subject.scene().mapping.mmPerPixelAt({middle.x, middle.y});
    const cv::Point2d normal = path.normalAt(cvRound((first.node + last.node) / 2));
    const double mmAcross = cv::norm(placeOf(subject.scene().mapping, middle + normal) - mark.centre);
    const double branches = branchLength(subject, path) * mmPerPixel;
    mark.size.length.uncertaintyMm = std::hypot(first.doubt, last.doubt) * path.spacing * mmPerPixel + branches;
    if (line.lumps.empty() && branches > 0.2 * mark.size.length.mm) {
        // Crossed or forked scratches are one mark, and all of it counts.
        mark.size.length.mm += branches;
        mark.outline = boundaryOf(subject);
    }
    mark.size.width = {width.width * mmAcross, std::hypot(width.doubt, widthVariation(path, nodes)) * mmAcross};
    mark.size.diameter = {(mark.size.length.mm + mark.size.width.mm) / 2,
                          std::hypot(mark.size.length.uncertaintyMm, mark.size.width.uncertaintyMm) / 2};
    return line;
}

} // namespace lotgate::vision
