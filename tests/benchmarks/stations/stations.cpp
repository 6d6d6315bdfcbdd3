// benchmark_stations [SECONDS]
// Twenty stations, each with its own connection, record at once on a throwaway PostgreSQL that flushes to the disk.
// Pairs of them share lots of 200 units, of which one in ten has a finding. Half way through, the server is killed and
// started again. A save is timed from the key to its acknowledgement. Each station's save that met the restart is
// counted apart.

#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/receiving.h"
#include "app/station/sharing.h"
#include "database/audit/verify.h"
#include "database/faults.h"
#include "tests/postgres/databases.h"

#include <QCoreApplication>

#include <algorithm>
#include <cstdio>
#include <random>
#include <set>
#include <span>
#include <thread>

namespace {

using namespace lotgate;
using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

constexpr int stationCount = 20;

struct Save {
    LotId lot{};
    int unit = 0;
    Clock::time_point from;
    Clock::time_point to;
    bool metRestart = false;
};

/// As an inspector would, who presses the key again until it works.
template <typename Action>
auto persist(const Action& action) {
    while (true) {
        try {
            return action();
        } catch (const Fault&) {
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
        }
    }
}

UnitEntry entryOf(int unit) {
    const Length size = Length::fromMicrometres(150);
    return unit % 10 == 0 ? UnitEntry{{{"point", {{column::length, size}, {column::width, size}}}}} : UnitEntry{};
}

/// Stations do not keep step: they start over two seconds, and the pause between units is random.
std::vector<Save> inspect(Station& station, std::span<const LotId> lots, double pause, int seed,
                          Clock::time_point end) {
    std::mt19937 random(seed);
    std::vector<Save> saves;
    std::this_thread::sleep_for(std::chrono::milliseconds(100 * seed));
    for (const LotId id : lots) {
        Lot lot = persist([&] { return takeNextUnit(station, id); });
        while (const auto unit = lot.nextUnitFor(station.inspector())) {
            std::this_thread::sleep_for(Seconds(std::uniform_real_distribution(0.0, 2 * pause)(random)));
            const auto from = Clock::now();
            if (from > end) {
                return saves;
            }
            try {
                lot = persist([&] { return recordUnit(station, id, *unit, entryOf(*unit)); });
            } catch (const db::AlreadySaved&) {
                lot = persist([&] { return station.lot(id); });
            }
            saves.push_back({id, *unit, from, Clock::now()});
        }
    }
    throw std::runtime_error("the lots ran out");
}

void report(Station& office, const std::vector<Save>& saves, std::pair<Clock::time_point, Clock::time_point> outage,
            double seconds) {
    std::set<std::pair<LotId, int>> acknowledged;
    std::vector<double> times;
    double longest = 0;
    for (const Save& save : saves) {
        acknowledged.emplace(save.lot, save.unit);
        const double time = 1000 * Seconds(save.to - save.from).count();
        longest = std::max(longest, time);
        if (!save.metRestart) {
            times.push_back(time);
        }
    }
    std::ranges::sort(times);
    const auto stored = office.connection().run("SELECT lot_id, unit FROM unit_entries");
    const auto all = std::ssize(acknowledged);
    for (const db::Record& row : stored) {
        acknowledged.erase({row[0].number<LotId>(), row[1].number<int>()});
    }
    const auto at = [&](double share) {
        return times.at(static_cast<std::size_t>(share * static_cast<double>(times.size())));
    };
    std::printf("%6zu %7.0f %6.1f %6.1f %8.2f %7zu %8.0f %4zu %5td %s\n", saves.size(),
                static_cast<double>(saves.size()) / seconds, at(0.5), at(0.99),
                Seconds(outage.second - outage.first).count(), saves.size() - times.size(), longest,
                acknowledged.size(), std::ssize(stored) - all + std::ssize(acknowledged),
                db::verify(office.connection()).isSound() ? "sound" : "UNSOUND");
}

void runAtPace(double pause, int seconds) {
    const test::OwnServer server("start-durable");
    Station office(server.location(), db::IfAbsent::Create, Surroundings::ofThisComputer());
    const int lotsForPair = 2 + (pause > 0 ? seconds / 10 : seconds);
    std::vector<LotId> lots;
    lots.reserve(static_cast<std::size_t>(lotsForPair) * stationCount / 2);
    for (int count = 0; count < lotsForPair * stationCount / 2; ++count) {
        lots.push_back(startLot(office, receiveLot(office, {"WC1602A", "Supplier", "L", "10000"}).id).id);
    }
    const auto end = Clock::now() + std::chrono::seconds(seconds);
    std::vector<std::vector<Save>> saves(stationCount);
    std::vector<std::jthread> stations;
    stations.reserve(stationCount);
    for (int number = 0; number < stationCount; ++number) {
        stations.emplace_back([&, number] {
            Surroundings surroundings = Surroundings::ofThisComputer();
            surroundings.station = "station " + std::to_string(number);
            Station station(server.location(), db::IfAbsent::Refuse, surroundings);
            saves[number] = inspect(
                station, std::span(lots).subspan(static_cast<std::size_t>(number / 2) * lotsForPair, lotsForPair),
                pause, number, end);
        });
    }
    std::this_thread::sleep_for(Seconds(seconds / 2.0));
    std::pair outage(Clock::now(), end);
    server.control("crash");
    server.control("resume");
    outage.second = Clock::now();
    stations.clear();
    std::vector<Save> all;
    for (auto& own : saves) {
        // Each station's first since the server was killed has waited for it, or had to connect again.
        const auto first = std::ranges::find_if(own, [&](const Save& save) { return save.to > outage.first; });
        for (auto save = first; save != own.end() && (save == first || save->from < outage.second); ++save) {
            save->metRestart = true;
        }
        all.insert(all.end(), own.begin(), own.end());
    }
    std::printf("%5.1f ", pause);
    report(office, all, outage, seconds);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        std::puts("Pause  Units Units/s p50 ms p99 ms Outage s Met it  Most ms Lost Twice Trail");
        for (const double pause : {2.0, 0.2, 0.0}) {
            runAtPace(pause, argc > 1 ? std::stoi(argv[1]) : 60);
        }
    } catch (const std::exception& error) {
        std::puts(error.what());
        return 1;
    }
}
