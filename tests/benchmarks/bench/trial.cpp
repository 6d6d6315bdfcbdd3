// benchmark_bench_trial [FIRST_SEED [UNITS [PART]]]
// Takes seeded units through the simulated bench, the five parts in turn, and counts its calls against the truth.
// The camera adds what real glass does. The units go through twice: taught from five good ones, and untaught.

#include "app/bench/procedures/calibrating.h"
#include "app/bench/procedures/teaching.h"
#include "app/station/process.h"
#include "tests/app/truth/truth.h"

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <iostream>

namespace {

using namespace lotgate;

long residentMegabytes() {
    long size = 0;
    long resident = 0;
    std::ifstream("/proc/self/statm") >> size >> resident;
    return resident * sysconf(_SC_PAGESIZE) / 1'000'000;
}

void runTrial(int firstSeed, int units, const std::vector<std::string>& parts, bool taught) {
    std::cout << (taught ? "Taught\n" : "\nUntaught\n");
    std::vector<std::pair<std::shared_ptr<const Specification>, bench::Conditions>> benches;
    for (const std::string& part : parts) {
        bench::Rig rig = bench::simulatedRig(test::builtInPart(part));
        rig.simulateEffects(camera::realGlass);
        const bench::Conditions calibrated{bench::calibrateSimulator(rig)};
        benches.emplace_back(rig.specification(),
                             taught ? bench::teachSimulator(rig, calibrated, bench::advisedTaughtUnits) : calibrated);
    }
    // One rig for all, as on a station.
    bench::Rig rig = bench::simulatedRig(benches.front().first);
    rig.simulateEffects(camera::realGlass);
    test::TrialCount count;
    std::vector<long> memory(6);
    for (int unit = 0; unit < units; ++unit) {
        const auto& [specification, conditions] = benches[unit % benches.size()];
        rig.chooseFixture(specification, {"sim"});
        if (const std::string story = count.add(rig, conditions, firstSeed + unit); !story.empty()) {
            std::cout << specification->part.number << ", seed " << firstSeed + unit << ": " << story << '\n'
                      << std::flush;
        }
        long& most = memory[unit * memory.size() / units];
        most = std::max(most, residentMegabytes());
    }
    std::cout << "\nTruly failing units passed: " << count.badPassed << " of " << count.bad
              << "\nGood units failed: " << count.goodFailed << " of " << count.good
              << "\nSent to review: " << count.reviewed << " of " << units << ", " << count.goodReviewed
              << " of them good and " << count.errors
              << " by an error\nMost memory after a unit, in each sixth of the run (MB):";
    for (const long megabytes : memory) {
        std::cout << ' ' << megabytes;
    }
    std::cout << '\n';
}

} // namespace

int main(int argc, char** argv) {
    lotgate::shareOneHeap();
    try {
        for (const bool taught : {true, false}) {
            runTrial(argc > 1 ? std::stoi(argv[1]) : 1000, argc > 2 ? std::stoi(argv[2]) : 300,
                     argc > 3 ? std::vector<std::string>{argv[3]}
                              : std::vector<std::string>{"WC1602A", "WC2002A", "WC0802D", "WG14432A", "T20B01"},
                     taught);
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
