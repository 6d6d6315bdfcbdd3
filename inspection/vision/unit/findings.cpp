#include "inspection/vision/unit/findings.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

namespace lotgate::vision {

Finding findingAt(FindingKind kind, Shade shade, cv::Point2d centre, const std::vector<cv::Point2d>& outline,
                  std::vector<int> frames, int bestFrame, const std::vector<FrameView>& views) {
    Finding finding{kind, shade};
    finding.position = {centre.x, centre.y};
    finding.centre = views.front().mapping.toPixel(finding.position);
    const FrameMapping& best = views.at(bestFrame).mapping;
    finding.positionUncertaintyMm = best.mmPerPixelAt(best.toPixel(finding.position)) / 2;
    std::ranges::sort(frames);
    frames.erase(std::ranges::unique(frames).begin(), frames.end());
    finding.frames = std::move(frames);
    finding.bestFrame = bestFrame;
    for (const cv::Point2d place : outline) {
        finding.outline.push_back(best.toPixel({place.x, place.y}));
    }
    return finding;
}

Finding findingOf(const Mark& mark, std::vector<int> frames, int bestFrame, const std::vector<FrameView>& views) {
    Finding finding = findingAt(mark.kind, mark.shade, mark.centre, mark.outline, std::move(frames), bestFrame, views);
    finding.size = mark.size;
    finding.positionUncertaintyMm = std::hypot(finding.positionUncertaintyMm, mark.size.length.uncertaintyMm / 2);
    return finding;
}

void addClouds(const std::vector<std::vector<Cloud>>& clouds, Measurement& measurement) {
    struct Group {
        Cloud first;
        double radius = 0;
        std::vector<int> frames;
    };
    std::vector<Group> all;
    for (int frame = 0; frame < std::ssize(clouds); ++frame) {
        for (const Cloud& cloud : clouds[frame]) {
            const auto distance = [&](cv::Point2d place) { return cv::norm(place - cloud.centre); };
            all.push_back({cloud, distance(std::ranges::max(cloud.outline, {}, distance)), {frame}});
        }
    }
    std::ranges::stable_sort(all, std::greater{}, [](const Group& one) { return one.first.grade.grade; });
    std::vector<Group> groups;
    for (const Group& one : all) {
        // A patch that only lies within a far larger one, such as a lamp's reflection, is a finding of its own.
        const auto same = std::ranges::find_if(groups, [&](const Group& group) {
            return group.first.shade == one.first.shade &&
                   cv::norm(group.first.centre - one.first.centre) < 1.5 * std::min(one.radius, group.radius);
        });
        if (same == groups.end()) {
            groups.push_back(one);
        } else {
            same->frames.push_back(one.frames.front());
        }
    }
    for (const auto& [cloud, radius, frames] : groups) {
        Finding& finding = measurement.findings.emplace_back(findingAt(
            FindingKind::Mura, cloud.shade, cloud.centre, cloud.outline, frames, frames.front(), measurement.frames));
        finding.positionUncertaintyMm = radius / 2;
        finding.mura = cloud.grade;
        finding.suspect = measurement.usedReference ? Suspect::None : Suspect::Glow;
    }
}

void finishFindings(Measurement& measurement, cv::Point2d middle, double scaleDoubt, int cutMarks) {
    std::vector<Finding>& findings = measurement.findings;
    if (std::ssize(findings) > mostFindings) {
        findings.resize(mostFindings);
        measurement.cutOff = true;
    }
    for (Finding& finding : findings) {
        const double away = std::hypot(finding.position.x - middle.x, finding.position.y - middle.y);
        finding.positionUncertaintyMm = std::hypot(finding.positionUncertaintyMm, scaleDoubt * away);
    }
    std::ranges::sort(findings, {},
                      [](const Finding& one) { return std::tuple(one.kind, one.position.y, one.position.x); });
    if (cutMarks > 0) {
        measurement.caveats.push_back(
            {CaveatKind::MarkCut,
             phrase("%L1 at the edge of the visible glass may be larger than measured; check under the loupe",
                    counted(cutMarks, "mark"))});
    }
    if (measurement.cutOff) {
        measurement.caveats.push_back(
            {CaveatKind::TooManyMarks, phrase("there are more than %1 marks, and only the strongest are listed; clean "
                                              "the glass, take off any film, and try again",
                                              mostFindings)});
    }
}

std::array<Pixel, 4> pixelsOf(const std::vector<cv::Point2f>& corners) {
    std::array<Pixel, 4> pixels;
    std::ranges::transform(corners, pixels.begin(), [](cv::Point2f corner) { return Pixel{corner.x, corner.y}; });
    return pixels;
}

} // namespace lotgate::vision
