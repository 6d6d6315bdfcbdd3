// benchmark_bench_pace [UNITS]
// Runs seeded units of each part at real-time pace, and gives each cycle's time over what module and camera need.
// Each is run twice as it lies, and the second is timed: drawing the glass is the simulator's work and not the bench's.
// Adding each frame's noise still takes from the same cores.

#include "app/bench/procedures/calibrating.h"
#include "app/station/process.h"
#include "tests/app/truth/truth.h"

#include <algorithm>
#include <cstdio>

namespace {

using namespace lotgate;

double secondsIn(camera::Duration duration) {
    return std::chrono::duration<double>(duration).count();
}

void runPart(const std::string& part, int units) {
    bench::Rig instant = bench::simulatedRig(test::builtInPart(part));
    const bench::Conditions conditions{bench::calibrateSimulator(instant)};
    bench::Rig rig;
    rig.chooseFixture(instant.specification(), {"sim"});
    rig.chooseCamera({"sim"});
    std::vector<bench::CycleTimes> cycles;
    for (std::uint64_t seed = 1; std::ssize(cycles) < units; ++seed) {
        rig.seatSimulated(camera::seededUnit(rig.specification()->part.geometry, seed), seed);
        // A unit that fails its electrical checks is never lit.
        if (bench::runCycle(rig, conditions).measurement) {
            cycles.push_back(bench::runCycle(rig, conditions).times);
        }
    }
    const auto ratioOf = [](const bench::CycleTimes& times) {
        return secondsIn(times.whole) / secondsIn(times.needed());
    };
    std::ranges::sort(cycles, {}, ratioOf);
    const bench::CycleTimes& usual = cycles[cycles.size() / 2];
    std::printf("%-9s %8.2f %6.2f %8.2f %8.2f %6.2f %7.2f %6.2f\n", part.c_str(), secondsIn(usual.powerUp),
                secondsIn(usual.bus), secondsIn(usual.settling), secondsIn(usual.exposure), secondsIn(usual.whole),
                ratioOf(usual), ratioOf(cycles.back()));
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv) {
    lotgate::shareOneHeap();
    try {
        std::puts("Seconds of the median unit, and the ratio of the cycle to the sum of the other four.\n"
                  "Part      Power-up    Bus Settling Exposure  Cycle  Median  Worst");
        for (const char* const part : {"WC1602A", "WC2002A", "WC0802D", "WG14432A", "T20B01"}) {
            runPart(part, argc > 1 ? std::stoi(argv[1]) : 9);
        }
    } catch (const std::exception& error) {
        std::puts(error.what());
        return 1;
    }
}
