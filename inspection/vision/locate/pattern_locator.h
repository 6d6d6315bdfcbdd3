#pragma once

#include "inspection/vision/locate/locator.h"
#include "inspection/vision/locate/turn.h"
#include "inspection/vision/measure.h"

namespace lotgate::vision {

/// Where the unit lies.
struct Seat {
    cv::Size frameSize;
    DotGrid grid;
    Window window;
    /// As in Located.
    double scaleDoubt = 0;
    std::vector<Caveat> caveats;
    /// Frames that look the same both ways up may come first, so the grid keeps its direction whatever is learnt here.
    Turn turn;
};

/// Finds a whole module that shows a known test pattern. It refers to its arguments.
class PatternLocator final : public Locator {
public:
    /// `seat` is where the unit's earlier frames had it, and is brought up to date.
    PatternLocator(const Geometry& geometry, const ModuleOptions& options, Pattern pattern, std::optional<Seat>& seat)
        : geometry_(geometry), options_(options), pattern_(pattern), seat_(seat) {}

    Located locate(const Light& light) override;

private:
    /// Throws Refusal if the grid is not found, unless it may be hidden.
    std::optional<DotGrid> search(const Light& light, bool mayBeHidden) const;
    void takeSeat(const Light& light, DotGrid grid);
    std::optional<DotGrid> confirmSeat(const Light& light);
    Located locatedAt(const Light& light, const DotGrid& grid, bool gridSeen) const;

    const Geometry& geometry_;
    const ModuleOptions& options_;
    Pattern pattern_;
    std::optional<Seat>& seat_;
};

} // namespace lotgate::vision
