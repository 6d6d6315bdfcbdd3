#include "inspection/vision/unit/findings.h"
#include "inspection/vision/unit/merge.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// The faults of one kind, dead or stuck, over all frames.
class Faults {
public:
    Faults(const Geometry& geometry, const std::vector<FrameAnalysis>& frames, bool dead)
        : frames_(&frames), tft_(geometry.kind == DisplayKind::Tft), dead_(dead),
          shade_(dead == (inkSign(geometry) > 0) ? Shade::Dark : Shade::Bright),
          tested_(frames.front().reading.driven.size(), 0), open_(tested_.size(), 0) {
        for (const FrameAnalysis& frame : frames) {
            tested_ |= testedIn(frame);
            open_ |= testedIn(frame) & frame.reading.faulty;
        }
        all_ = open_.clone();
    }

    /// Takes the rows (axis 1) or columns (axis 0) that have failed as a whole, or over a long run.
    void addLines(int axis, Measurement& measurement) {
        for (int index = 0; index < (axis == 0 ? all_.cols : all_.rows); ++index) {
            const cv::Rect line = axis == 0 ? cv::Rect(index, 0, 1, all_.rows) : cv::Rect(0, index, all_.cols, 1);
            if (cv::countNonZero(open_(line)) == 0) {
                continue;
            }
            const cv::Rect run = cv::boundingRect(all_(line).clone()) + line.tl();
            const int count = cv::countNonZero(all_(run));
            const bool dense = tft_ || 4 * count >= 3 * cv::countNonZero(tested_(run));
            // A character's column is eight dots, and a checker tests every other one.
            if (dense && count >= 4 && run.area() >= (tft_ ? 24 : 7) && 2 * cv::countNonZero(open_(run)) > count) {
                Finding finding = findingFor(FindingKind::MissingLine, run, measurement);
                (axis == 0 ? finding.column : finding.row) = index;
                measurement.findings.push_back(std::move(finding));
                open_(run) = 0;
            }
        }
    }

    void addDots(Measurement& measurement) const {
        std::vector<cv::Point> dots;
        cv::findNonZero(open_, dots);
        for (const cv::Point dot : dots) {
            Finding finding =
                findingFor(dead_ ? FindingKind::DeadDot : FindingKind::StuckDot, {dot, cv::Size(1, 1)}, measurement);
            finding.column = dot.x;
            finding.row = dot.y;
            measurement.findings.push_back(std::move(finding));
        }
    }

private:
    cv::Mat1b testedIn(const FrameAnalysis& frame) const {
        return dead_ ? frame.reading.driven : cv::Mat1b(~frame.reading.driven);
    }

    Finding findingFor(FindingKind kind, cv::Rect dots, const Measurement& measurement) const {
        std::vector<int> seenIn;
        int best = 0;
        int most = 0;
        for (int index = 0; index < std::ssize(*frames_); ++index) {
            const Reading& reading = (*frames_)[index].reading;
            const cv::Mat driven = reading.driven(dots);
            const int count = cv::countNonZero((dead_ ? driven : ~driven) & reading.faulty(dots));
            if (count > 0) {
                seenIn.push_back(index);
            }
            if (count > most) {
                most = count;
                best = index;
            }
        }
        const DotGrid& grid = (*frames_)[best].grid;
        const cv::Point2d half(grid.axes[0].size / 2, grid.axes[1].size / 2);
        const cv::Point2d first = grid.centre(dots.tl()) - half;
        const cv::Point2d last = grid.centre(dots.br() - cv::Point(1, 1)) + half;
        // A long side needs points along it to follow the lens's distortion.
        const std::array<cv::Point2d, 5> corners{first, {last.x, first.y}, last, {first.x, last.y}, first};
        std::vector<cv::Point2d> outline;
        for (int side = 0; side < 4; ++side) {
            const cv::Point2d way = corners.at(side + 1) - corners.at(side);
            for (int step = 0, steps = cvCeil(cv::norm(way) / 4); step < steps; ++step) {
                outline.push_back(corners.at(side) + way * step / steps);
            }
        }
        return findingAt(kind, shade_, (first + last) / 2, outline, seenIn, best, measurement.frames);
    }

    const std::vector<FrameAnalysis>* frames_;
    bool tft_;
    bool dead_;
    Shade shade_;
    cv::Mat1b tested_;
    /// Not yet part of a finding.
    cv::Mat1b open_;
    cv::Mat1b all_;
};

} // namespace

void addDotFaults(const Geometry& geometry, const std::vector<FrameAnalysis>& frames, Measurement& measurement) {
    for (const bool dead : {true, false}) {
        Faults faults(geometry, frames, dead);
        faults.addLines(1, measurement);
        faults.addLines(0, measurement);
        faults.addDots(measurement);
    }
}

} // namespace lotgate::vision
