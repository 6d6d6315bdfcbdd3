#include "app/bench/wiping.h"

#include "app/bench/camera.h"
#include "app/bench/carrying.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <set>

namespace lotgate::bench {
namespace {

/// Two shots place a mark on the glass to within this, beyond their stated uncertainties.
constexpr double samePlaceMm = 0.25;
/// A speck that is pushed along turns over, and may then show a side of another size.
constexpr double sameSpeckRatio = 1.6;
/// A mark that stayed is sized alike both times.
constexpr double sameMarkRatio = 1.25;

vision::Place placeOf(const CameraMark& mark) {
    return {mark.position.x.millimetres(), mark.position.y.millimetres()};
}

double distanceBetween(const CameraMark& first, const CameraMark& second) {
    return std::hypot(placeOf(first).x - placeOf(second).x, placeOf(first).y - placeOf(second).y);
}

double extentOf(const CameraMark& mark) {
    if (mark.size) {
        return mark.size->length.millimetres();
    }
    return mark.grade ? std::sqrt(mark.grade->areaMm2.toDouble()) : 0;
}

/// One shot may call a mark a spot and the other a pin hole, or see only a piece of a scratch.
bool shareAPlace(const CameraMark& first, const CameraMark& second) {
    const double reach = samePlaceMm + (first.uncertainty.position + second.uncertainty.position).millimetres() +
                         (std::max(extentOf(first), extentOf(second)) / 2);
    return (first.size ? second.size.has_value() : first.kind == second.kind) &&
           distanceBetween(first, second) <= reach;
}

/// The first's size over the second's; 1 unless both have one.
double sizeRatio(const CameraMark& first, const CameraMark& second) {
    return first.size && second.size ? (first.size->length + first.size->width).millimetres() /
                                           (second.size->length + second.size->width).millimetres()
                                     : 1;
}

bool areWithin(double ratio, const CameraMark& first, const CameraMark& second) {
    return std::max(sizeRatio(first, second), sizeRatio(second, first)) <= ratio;
}

/// Whether the place lies in the polygon, or within the margin of its edge.
bool touches(const std::vector<vision::Place>& polygon, vision::Place place, double margin) {
    bool inside = false;
    for (std::size_t index = 0; index < polygon.size(); ++index) {
        const vision::Place from = polygon[index];
        const vision::Place to = polygon[(index + 1) % polygon.size()];
        const double across = to.x - from.x;
        const double down = to.y - from.y;
        const double along = std::clamp((((place.x - from.x) * across) + ((place.y - from.y) * down)) /
                                            std::max((across * across) + (down * down), 1e-12),
                                        0.0, 1.0);
        if (std::hypot(from.x + (along * across) - place.x, from.y + (along * down) - place.y) <= margin) {
            return true;
        }
        if ((from.y > place.y) != (to.y > place.y) && place.x < from.x + ((place.y - from.y) * across / down)) {
            inside = !inside;
        }
    }
    return inside;
}

/// Whether a mark could hide somewhere outside the areas that the measurement lists as unseen.
bool hidesMarks(const vision::Measurement& measurement) {
    return std::ranges::any_of(measurement.caveats, [&](const vision::Caveat& caveat) {
        using enum vision::CaveatKind;
        return caveat.kind == Unseen ? measurement.unseen.empty()
                                     : caveat.kind != ReferenceMisfit && caveat.kind != MarkCut;
    });
}

class Wiping {
public:
    Wiping(const Specification& specification, const UnitEntry& before, const SecondShot& shot, UnitEntry& after)
        : geometry_(specification.part.geometry), before_(before), shot_(shot), after_(after) {
        for (int mark = 0; mark < std::ssize(after.evidence.marks); ++mark) {
            if (after.evidence.frames.at(after.evidence.marks[mark].frame).isOfLatestShot()) {
                second_.push_back(mark);
            }
        }
    }

    void compare() {
        for (int mark = 0; mark < std::ssize(before_.evidence.marks); ++mark) {
            if (!before_.evidence.frames.at(before_.evidence.marks[mark].frame).isCloseUp()) {
                follow(mark);
            }
        }
        std::ranges::for_each(gone_, [&](int mark) { lookWhereItMoved(mark); });
        removeSuperseded();
    }

private:
    CameraMark& markAfter(int mark) { return after_.evidence.marks.at(mark); }

    bool sawPlaceOf(const CameraMark& mark) const {
        const auto pattern = parseContent(before_.evidence.frames.at(mark.frame).pattern, geometry_.kind);
        const auto& measurement = shot_.measurement;
        if (!measurement || hidesMarks(*measurement) || second_.size() >= mostCountedMarks || !pattern ||
            !holds(shot_.patterns, *pattern) || geometry_.zoneAt(mark.position) != Zone::A) {
            return false;
        }
        const double meanMm = (mark.size->length + mark.size->width).millimetres() / 2;
        return meanMm >= measurement->smallestSpotMm.value_or(0) &&
               std::ranges::none_of(measurement->unseen, [&](const auto& area) {
                   return touches(area, placeOf(mark), samePlaceMm + (extentOf(mark) / 2));
               });
    }

    /// The nearest of the second shot's marks at its place that is of its size, and that no other has taken.
    std::optional<int> takeTwinOf(const CameraMark& mark) {
        std::optional<int> twin;
        for (const int other : second_) {
            const CameraMark& candidate = markAfter(other);
            if (!taken_.contains(other) && shareAPlace(mark, candidate) && areWithin(sameMarkRatio, mark, candidate) &&
                (!twin || distanceBetween(mark, candidate) < distanceBetween(mark, markAfter(*twin)))) {
                twin = other;
            }
        }
        if (twin) {
            taken_.insert(*twin);
        }
        return twin;
    }

    void follow(int place) {
        const CameraMark& mark = before_.evidence.marks[place];
        const MarkFate fate = fateOf(before_.findings, before_.evidence.marks, place);
        if (fate == MarkFate::Went || fate == MarkFate::Moved) {
            carryMark(before_, place, after_);
            return;
        }
        const auto twin = takeTwinOf(mark);
        const bool counted = findBy(before_.findings, &Finding::mark, std::optional(place)) != nullptr;
        if (twin && counted && fate != MarkFate::AsMeasured) {
            // The inspector's word, which may rest on the loupe, holds over the new measurement.
            markAfter(carryMark(before_, place, after_)).afterWiping = AfterWiping::Stayed;
            superseded_.insert(*twin);
        } else if (twin) {
            markAfter(*twin).afterWiping = AfterWiping::Stayed;
        } else if (counted) {
            followUnmatched(place);
        } else if (fate == MarkFate::Dismissed) {
            carryMark(before_, place, after_);
        }
    }

    void followUnmatched(int place) {
        const CameraMark& mark = before_.evidence.marks[place];
        const int carried = carryMark(before_, place, after_);
        if (!mark.size || mark.origin == MarkOrigin::Inspector) {
            return;
        }
        // What is left there may be the same defect, sized otherwise, or a lesser one that the dust covered.
        if (std::ranges::any_of(second_, [&](int other) { return shareAPlace(mark, markAfter(other)); })) {
            markAfter(carried).suspect = MarkSuspect::Dust;
        } else if (sawPlaceOf(mark)) {
            markAfter(carried).afterWiping = AfterWiping::Went;
            markAfter(carried).confirmed = false;
            std::erase_if(after_.findings, [&](const Finding& finding) { return finding.mark == carried; });
            gone_.push_back(carried);
        }
    }

    void lookWhereItMoved(int gone) {
        for (const int other : second_) {
            CameraMark& candidate = markAfter(other);
            if (!taken_.contains(other) && candidate.size && candidate.origin == MarkOrigin::Camera &&
                (candidate.kind == "line") == (markAfter(gone).kind == "line") &&
                areWithin(sameSpeckRatio, markAfter(gone), candidate)) {
                taken_.insert(other);
                candidate.suspect = MarkSuspect::Dust;
                markAfter(gone).afterWiping = AfterWiping::Moved;
                return;
            }
        }
    }

    void removeSuperseded() {
        for (const int mark : std::views::reverse(superseded_)) {
            after_.evidence.marks.erase(after_.evidence.marks.begin() + mark);
            std::erase_if(after_.findings, [&](const Finding& finding) { return finding.mark == mark; });
            for (Finding& finding : after_.findings) {
                finding.mark = finding.mark > mark ? *finding.mark - 1 : finding.mark;
            }
        }
    }

    const Geometry& geometry_;
    const UnitEntry& before_;
    const SecondShot& shot_;
    UnitEntry& after_;
    /// All four hold places among the marks of `after_`.
    std::vector<int> second_;
    std::set<int> taken_;
    std::set<int> superseded_;
    std::vector<int> gone_;
};

} // namespace

void compareAfterWiping(const Specification& specification, const UnitEntry& before, const SecondShot& shot,
                        UnitEntry& after) {
    Wiping(specification, before, shot, after).compare();
    after.evidence.remarks.push_back(phrase("wiped and shot again"));
}

} // namespace lotgate::bench
