// Daily work on a database of 10,000 lots and on one of 100,000, in one run.
// Usage: benchmark_records FOLDER [options of Google Benchmark]. The databases are made once, and kept in the folder.

#include "app/gui/lots/lots_page.h"
#include "app/gui/suppliers/suppliers_page.h"
#include "app/gui/switching/switching_page.h"
#include "app/reporting/reporting.h"
#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/receiving.h"
#include "app/station/switching.h"
#include "reports/figures/period.h"
#include "tests/benchmarks/records/long_history.h"

#include <QApplication>
#include <QLoggingCategory>
#include <benchmark/benchmark.h>

#include <iostream>

namespace lotgate::test {
namespace {

using Measure = std::function<void(benchmark::State&, Station&)>;

Measure timing(const std::function<void(Station&)>& action) {
    return [action](benchmark::State& state, Station& station) {
        while (state.KeepRunning()) {
            action(station);
        }
    };
}

/// From the records to the painted screen.
template <typename Screen>
void openScreen(Station& station) {
    Screen screen(station);
    screen.resize(1366, 690);
    screen.grab();
}

LotId receiveAnother(Station& station) {
    return receiveLot(station, {"WC1602A", largestSupplier, "new", "1200"}).id;
}

Measure startingAfter(const std::function<void(Station&)>& prepare) {
    return [=](benchmark::State& state, Station& station) {
        while (state.KeepRunning()) {
            state.PauseTiming();
            prepare(station);
            const LotId id = receiveAnother(station);
            state.ResumeTiming();
            startLot(station, id);
        }
    };
}

/// The lot is closed, and another has started since.
void voidRecentLot(Station& station) {
    const Lot lot = startLot(station, receiveAnother(station));
    recordUnits(station, lot.id, lot.sampleSize(), {});
    closeLot(station, lot.id);
    startLot(station, receiveAnother(station));
    voidLot(station, lot.id, "benchmark");
}

/// As on the first start after an upgrade, or after a change to a lot from before it.
void forgetMemos(Station& station) {
    station.connection().run("DELETE FROM switching_memos WHERE part = 'WC1602A' AND supplier_id = 1");
}

void savingUnits(benchmark::State& state, Station& station) {
    const LotId id = startLot(station, receiveAnother(station)).id;
    for (int unit = 1; state.KeepRunning(); ++unit) {
        recordUnit(station, id, unit, {});
    }
}

/// As in daily use, where every lot that starts brings its source's switching up to date.
void startOneLotOfEachSource(Station& station) {
    for (const db::Source& source : sourcesOf(station)) {
        startLot(station, receiveLot(station, {source.part, source.supplier, "new", "50"}).id);
    }
}

void registerAll(const std::map<int, std::shared_ptr<Station>>& stations, const std::filesystem::path& folder) {
    const auto add = [&](const std::string& name, int iterations, const Measure& measure) {
        for (const auto& [lots, station] : stations) {
            benchmark::RegisterBenchmark((name + "/" + std::to_string(lots)).c_str(),
                                         [measure, at = station](benchmark::State& state) { measure(state, *at); })
                ->Iterations(iterations)
                ->UseRealTime()
                ->Unit(benchmark::kMillisecond);
        }
    };
    const Period year = parsePeriod("2026-01-01", "2026-12-31");
    add("lot list screen", 10, timing(openScreen<gui::LotsPage>));
    add("list of decided lots", 10, timing([](Station& station) {
            station.lots({{LotState::Accepted, LotState::Rejected}, "", 300});
        }));
    add("search with no match", 10, timing([](Station& station) { station.lots({{}, "absent", 300}); }));
    add("switching screen", 5, timing(openScreen<gui::SwitchingPage>));
    add("start a lot", 60, startingAfter([](Station& /*station*/) {}));
    add("start a lot after a void", 10, startingAfter(voidRecentLot));
    add("start a lot with a whole replay", 2, startingAfter(forgetMemos));
    add("save a unit", 80, savingUnits);
    add("scorecard of a year", 3, [=](benchmark::State& state, Station& station) {
        while (state.KeepRunning()) {
            state.counters["lots"] = static_cast<double>(scorecardOf(station, largestSupplier, year).all.totals.lots);
        }
    });
    add("suppliers screen", 3, timing(openScreen<gui::SuppliersPage>));
    for (const std::string format : {"pdf", "xlsx"}) {
        add("scorecard of a year as " + format, 2, timing([=](Station& station) {
                saveScorecard(station, scorecardOf(station, largestSupplier, year), folder / ("scorecard." + format));
            }));
    }
    add("scorecard of five years", 2, timing([](Station& station) { scorecardOf(station, largestSupplier, {}); }));
}

void runBenchmarks(const std::filesystem::path& folder) {
    std::map<int, std::shared_ptr<Station>> stations;
    for (const int lots : {10'000, 100'000}) {
        const auto file = folder / (std::to_string(lots) + ".db");
        if (!std::filesystem::exists(file)) {
            std::cerr << "Making " << file.string() << '\n';
            std::filesystem::remove(folder / "unfinished.db");
            writeLongHistory(folder / "unfinished.db", lots);
            std::filesystem::rename(folder / "unfinished.db", file);
        }
        stations[lots] = std::make_shared<Station>(file.string(), db::IfAbsent::Create, atEndOfHistory());
        startOneLotOfEachSource(*stations[lots]);
    }
    // Qt loads its fonts once, which the window has done before any screen opens.
    openScreen<gui::LotsPage>(*stations.begin()->second);
    registerAll(stations, folder);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::ClearRegisteredBenchmarks();
}

} // namespace
} // namespace lotgate::test

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (argc != 2) {
        std::cerr << "Give a folder for the databases, which take about 1 GB.\n";
        return 2;
    }
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QLoggingCategory::setFilterRules("default.warning=false");
    const QApplication application(argc, argv);
    lotgate::gui::applyTheme();
    try {
        lotgate::test::runBenchmarks(argv[1]);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
