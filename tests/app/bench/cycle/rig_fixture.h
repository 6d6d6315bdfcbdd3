#pragma once

#include "inspection/core/search.h"
#include "tests/app/truth/truth.h"
#include "tests/support/refusal.h"

namespace lotgate::test {

inline camera::SimulatedUnit unitWithSpot(double diameter, double x = 11, double y = 7) {
    const Length size = Length::nearest(diameter);
    return {{{.centre = {Length::nearest(x), Length::nearest(y)}, .length = size, .width = size}}};
}

/// The simulated bench with the smallest part, whose frames are the quickest to measure.
struct SimulatedBench {
    bench::CycleResult run(const camera::SimulatedUnit& unit = {}) {
        rig.seatSimulated(unit, ++seating);
        return bench::runCycle(rig, conditions);
    }

    camera::Troubles& troubles() { return rig.stage()->troubles(); }
    bool isPowered() const { return rig.openedFixture()->state().powered; }

    bench::Rig rig = bench::simulatedRig(builtInPart("WC0802D"));
    bench::Conditions conditions;
    std::uint64_t seating = 0;
};

} // namespace lotgate::test
