#include "inspection/vision/expect/pattern_check.h"
#include "inspection/vision/unit/findings.h"
#include "inspection/vision/unit/merge.h"
#include "inspection/vision/unit/suspects.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

/// Frames are in register to well within this, and a piece of a mark may lie this far outside its outline.
constexpr double slackMm = 0.06;
/// The share of the light that a pin hole may take from the colour of the bare glass.
constexpr double holeInGlassChannel = 0.2;

struct Group {
    std::vector<Sighting> sightings;
    std::vector<cv::Point2f> outline;
    cv::Rect2d reach;

    const Mark& best() const { return *sightings.front().mark; }
};

Sighting sightingOf(const FrameAnalysis& analysis, const ChannelAnalysis& channel, const Mark& mark, int frame) {
    const Geometry& geometry = analysis.geometry;
    Sighting sighting{&mark, frame, &channel};
    const DotGrid& grid = analysis.grid;
    const cv::Point dot(grid.axes[0].nearest(mark.centre.x), grid.axes[1].nearest(mark.centre.y));
    const cv::Point2d offset = mark.centre - grid.centre(dot);
    const bool inDot = std::abs(offset.x) < grid.axes[0].pitch / 2 && std::abs(offset.y) < grid.axes[1].pitch / 2;
    // In the glass's own colour a driven dot looks much like the bare glass, as one that is off does.
    const bool ofDots = channel.channel != Channel::OfGlass;
    sighting.inDrivenDot = ofDots && inDot && analysis.reading.driven(dot) != 0;
    sighting.dotContrast =
        ofDots ? std::abs(analysis.reading.contrast(dot)) : holeInGlassChannel * mark.peak / mark.contrast;
    sighting.fullyLit = !isOneColour(analysis.pattern) && analysis.pattern != Pattern::Grey;
    const bool towardsGlass = (mark.shade == Shade::Bright) == (inkSign(geometry) < 0);
    if (geometry.kind != DisplayKind::Tft && mark.kind == FindingKind::Spot && inDot && towardsGlass) {
        sighting.holeIn = dot;
    }
    return sighting;
}

/// A dead or stuck dot's edge is not painted quite as it looks, and what is left over is no further defect.
bool isRimOfFaultyDot(const FrameAnalysis& analysis, const Mark& mark) {
    const DotGrid& grid = analysis.grid;
    const cv::Point dot(grid.axes[0].nearest(mark.centre.x), grid.axes[1].nearest(mark.centre.y));
    const cv::Point2d offset = mark.centre - grid.centre(dot);
    const double outward = std::max(std::abs(offset.x) / grid.axes[0].pitch, std::abs(offset.y) / grid.axes[1].pitch);
    return analysis.geometry.kind != DisplayKind::Tft && analysis.reading.faulty(dot) != 0 && outward > 0.3 &&
           outward < 0.7 && mark.size.length.mm < 1.3 * grid.axes[1].pitch &&
           mark.size.length.mm > 2 * mark.size.width.mm;
}

/// A frame that barely shows a line gives a stretch of it, too wide, whose two tips lie on the line.
bool isFaintStretchOf(const Group& group, const Mark& mark) {
    if (group.best().kind != FindingKind::Line || 3 * mark.strength > group.best().strength ||
        mark.size.length.mm < 3 * mark.size.width.mm || mark.outline.empty()) {
        return false;
    }
    const auto furthestFrom = [&](cv::Point2d from) {
        return *std::ranges::max_element(mark.outline, {}, [&](cv::Point2d place) { return cv::norm(place - from); });
    };
    const cv::Point2d tip = furthestFrom(mark.centre);
    return std::ranges::all_of(std::array{tip, furthestFrom(tip)}, [&](cv::Point2d place) {
        return cv::pointPolygonTest(group.outline, place, true) > -slackMm - (mark.size.width.mm / 2);
    });
}

bool belongsTo(const Group& group, const Sighting& sighting) {
    const Mark& mark = *sighting.mark;
    const Mark& best = group.best();
    if (sighting.channel == group.sightings.front().channel || !group.reach.contains(mark.centre)) {
        return false;
    }
    if (isFaintStretchOf(group, mark)) {
        return true;
    }
    const double diameter = mark.size.diameter.mm;
    if (mark.shade != best.shade && mark.kind == FindingKind::Spot) {
        // Dust is dark against a lit dot and bright against a dark one. A pin hole merely beside a mark is not that.
        return best.kind == FindingKind::Spot && cv::norm(mark.centre - best.centre) < slackMm + diameter / 8 &&
               std::abs(diameter - best.size.diameter.mm) < slackMm + diameter / 4;
    }
    if (mark.size.width.mm - mark.size.width.uncertaintyMm > 1.5 * best.size.width.mm + slackMm) {
        return false;
    }
    const auto inside = std::ranges::count_if(
        mark.middle, [&](cv::Point2d place) { return cv::pointPolygonTest(group.outline, place, true) > -slackMm; });
    const auto covered = std::ranges::count_if(best.middle, [&](cv::Point2d place) {
        return std::ranges::any_of(mark.middle, [&](cv::Point2d own) { return cv::norm(own - place) < 2 * slackMm; });
    });
    return 2 * inside > std::ssize(mark.middle) || (best.kind == mark.kind && 2 * covered > std::ssize(best.middle));
}

Group groupOf(const Sighting& sighting) {
    const Mark& mark = *sighting.mark;
    const cv::Point2d reach = cv::Point2d(1, 1) * (mark.size.length.mm + 2 * slackMm);
    return {{sighting}, {mark.outline.begin(), mark.outline.end()}, {mark.centre - reach, mark.centre + reach}};
}

/// A hole shows the bare glass, so in a dot that is off it is no deeper than that dot's own faint outline.
bool isPinhole(const Group& group) {
    const auto fitsHole = [&](const Sighting& one) {
        // A faint sighting tells its total light far better than its depth.
        const double share = std::min(one.mark->size.diameter.mm / group.best().size.diameter.mm, 1.0);
        return one.holeIn && (one.inDrivenDot || one.mark->depth * share * share < 1.6 * one.dotContrast);
    };
    return std::ranges::all_of(group.sightings, fitsHole) &&
           std::ranges::any_of(group.sightings, &Sighting::inDrivenDot);
}

/// The strongest, unless a frame nearly as good shows clearly more of a line, or shows a spot's whole edge
/// clear of any ghost.
const Sighting& clearestOf(const Group& group, const std::vector<FrameAnalysis>& frames) {
    const auto whole = std::ranges::find_if(group.sightings, [&](const Sighting& one) {
        const bool dimGaps = one.channel->channel == Channel::OfDots && one.mark->shade == Shade::Dark;
        return !isOneColour(frames[one.frame].pattern) && !dimGaps && 4 * one.mark->strength > group.best().strength;
    });
    // A pin hole is in the colours of the dots alone.
    const Sighting* clearest = whole != group.sightings.end() && !isPinhole(group) ? &*whole : &group.sightings.front();
    for (const Sighting& sighting : group.sightings) {
        const Estimate& length = sighting.mark->size.length;
        const Estimate& known = clearest->mark->size.length;
        if (sighting.mark->kind == FindingKind::Line && 4 * sighting.mark->strength > group.best().strength &&
            length.mm - length.uncertaintyMm > known.mm + known.uncertaintyMm + slackMm) {
            clearest = &sighting;
        }
        // Beside a dot that is on, a speck runs into the dot's ghost and seems far larger.
        if (sighting.mark->kind == FindingKind::Spot && clearest->mark->kind == FindingKind::Spot &&
            4 * sighting.mark->strength > group.best().strength && 2 * sighting.mark->ghost < clearest->mark->ghost &&
            4 * clearest->mark->ghost > clearest->mark->peak && !isPinhole(group)) {
            clearest = &sighting;
        }
    }
    return *clearest;
}

std::vector<Group> groupsIn(const std::vector<FrameAnalysis>& frames) {
    std::vector<Sighting> sightings;
    for (int frame = 0; frame < std::ssize(frames); ++frame) {
        for (const ChannelAnalysis& channel : frames[frame].channels) {
            for (const Mark& mark : channel.marks.marks) {
                if (!isRimOfFaultyDot(frames[frame], mark)) {
                    sightings.push_back(sightingOf(frames[frame], channel, mark, frame));
                }
            }
        }
    }
    std::ranges::sort(sightings, std::greater{}, [](const Sighting& one) { return one.mark->strength; });
    std::vector<Group> groups;
    for (const Sighting& sighting : sightings) {
        const auto group = std::ranges::find_if(groups, [&](const Group& one) { return belongsTo(one, sighting); });
        if (group != groups.end()) {
            group->sightings.push_back(sighting);
        } else if (std::ssize(groups) <= mostFindings) {
            groups.push_back(groupOf(sighting));
        }
    }

    return groups;
}

} // namespace

std::vector<MergedMark> mergeMarks(const std::vector<FrameAnalysis>& frames, const std::vector<FrameView>& views) {
    std::vector<MergedMark> marks;
    for (const Group& group : groupsIn(frames)) {
        if (isDisproved(group.sightings, frames) || isFaintStreak(group.sightings)) {
            continue;
        }
        const Sighting& clearest = clearestOf(group, frames);
        std::vector<int> seenIn;
        std::ranges::transform(group.sightings, std::back_inserter(seenIn), &Sighting::frame);
        Finding finding = findingOf(*clearest.mark, seenIn, clearest.frame, views);
        finding.suspect = suspectOf(group.sightings);
        if (isOneColour(frames[clearest.frame].pattern) && finding.size && finding.kind == FindingKind::Spot) {
            // Its edge may lie anywhere in the two stripes that are dark.
            for (Estimate* const size : {&finding.size->length, &finding.size->width, &finding.size->diameter}) {
                size->uncertaintyMm = std::hypot(size->uncertaintyMm, frames[clearest.frame].grid.axes[0].pitch / 4);
            }
        }
        if (isPinhole(group)) {
            finding.kind = FindingKind::Pinhole;
            finding.column = clearest.holeIn->x;
            finding.row = clearest.holeIn->y;
        }
        marks.push_back({std::move(finding), clearest.mark->contrast, clearest.mark->cut});
    }
    return marks;
}

} // namespace lotgate::vision
