#include "app/station/bench/demo.h"

#include "app/bench/procedures/calibrating.h"
#include "app/station/bench/calibrations.h"
#include "app/station/bench/example_history.h"
#include "app/station/bench/running.h"
#include "app/station/bench/teaching.h"
#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/receiving.h"
#include "app/station/settings.h"
#include "app/station/specifications.h"
#include "app/station/upkeep/choices.h"
#include "fixtures/camera/back_ends.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"

#include <algorithm>
#include <cmath>

namespace lotgate {
namespace {

using camera::SimulatedUnit;

constexpr const char* finishedSetting = "demo.finished";
constexpr const char* historySetting = "demo.weeks-of-history";
/// The history counts for this many of the bench's steps, which is about what it takes.
constexpr int weeksInStep = 13;
/// Fewer than a real station should have, so that the demo is soon done.
constexpr int unitsTaught = 3;

/// A delivery as it truly is. The bench is told nothing of it, and finds what it finds.
struct Delivery {
    const char* part = "";
    int supplier = 0;
    std::vector<SimulatedUnit> units;
};

SimulatedUnit withSpot(double x, double y, double diameter, bool bright = false) {
    const Length size = Length::nearest(diameter);
    return {{{.centre = {Length::nearest(x), Length::nearest(y)}, .length = size, .width = size, .bright = bright}}};
}

SimulatedUnit withScratch() {
    return {{{camera::Blemish::Kind::Line,
              {Length::nearest(40), Length::nearest(8)},
              Length::nearest(4.5),
              Length::nearest(0.08),
              0.5}}};
}

/// Lots this small are inspected whole.
std::vector<Delivery> deliveries() {
    return {{"WC1602A", 0, {{}, withSpot(21, 5, 0.16, true), {}}},
            {"WC2002A", 0, {{}, withSpot(60, 12, 0.22)}},
            {"WC0802D", 2, {{}, {}, withSpot(8, 9, 0.06)}},
            {"WC0802D",
             2,
             {withSpot(21, 4, 0.38),
              {.faults = {.deadDots = {{12, 5}}}},
              {.flicker = 0.25},
              {.faults = {.badMemory = true}}}},
            {"WG14432A", 1, {{}, withScratch(), {.faults = {.missingColumns = {97}}}}},
            {"T20B01", 2, {{}, withSpot(12, 25, 0.2)}}};
}

/// The demo has no inspector, so a mark in doubt is kept if the unit truly has something there, and else dropped.
UnitEntry reviewed(const Specification& specification, UnitEntry entry, const SimulatedUnit& unit) {
    constexpr double reachMm = 1;
    for (auto doubts = assess(specification, entry).doubts; !doubts.empty();
         doubts = assess(specification, entry).doubts) {
        const auto finding = entry.findings.begin() + static_cast<std::ptrdiff_t>(doubts.front().finding);
        CameraMark& mark = entry.evidence.marks.at(finding->mark.value());
        const auto liesThere = [&](const camera::Blemish& blemish) {
            return std::hypot((blemish.centre.x - mark.position.x).millimetres(),
                              (blemish.centre.y - mark.position.y).millimetres()) < reachMm;
        };
        const bool hasDeadDots = !unit.faults.deadDots.empty() || !unit.faults.missingColumns.empty();
        mark.confirmed = mark.size || mark.grade ? std::ranges::any_of(unit.blemishes, liesThere) : hasDeadDots;
        if (!mark.confirmed) {
            entry.findings.erase(finding);
        }
    }
    return entry;
}

class Demo {
public:
    Demo(const std::string& database, Surroundings surroundings, std::function<void(const DemoStep&)> report,
         std::stop_token stop)
        : report_(std::move(report)), stop_(std::move(stop)), today_(surroundings.clock()),
          station_(database, db::IfAbsent::Create, withOwnClock(std::move(surroundings))) {
        markAsDemo(station_);
        steps_ = weeksOfExampleHistory / weeksInStep;
        for (const Delivery& delivery : deliveries()) {
            steps_ += 1 + static_cast<int>(delivery.units.size());
        }
    }

    std::vector<LotId> run() {
        layDownHistory();
        std::vector<LotId> lots;
        for (const Delivery& delivery : deliveries()) {
            lots.push_back(inspect(delivery));
        }
        receive(demoPart, 0, 13, fixedPhrase("Waiting for you to inspect it"));
        note(finishedSetting, "yes");
        report_({fixedPhrase("Done"), steps_, steps_});
        return lots;
    }

private:
    Surroundings withOwnClock(Surroundings surroundings) {
        surroundings.clock = [this, real = surroundings.clock] {
            return past_ ? *past_ += std::chrono::seconds(20) : real();
        };
        return surroundings;
    }

    void step(const std::string& text) {
        if (stop_.stop_requested()) {
            throw bench::Cancelled();
        }
        report_({text, done_++, steps_});
    }

    void note(const std::string& name, const std::string& value) {
        Writing transaction(station_);
        putSetting(station_, name, value);
        transaction.commit();
    }

    void layDownHistory() {
        const int laidDown = std::stoi(settingOf(station_, historySetting).value_or("0"));
        for (int week = 0; week < weeksOfExampleHistory; ++week) {
            if (week % weeksInStep == 0) {
                step(phrase("Example history, quarter %1 of 4", (week / weeksInStep) + 1));
            }
            if (week >= laidDown) {
                past_ = today_ - std::chrono::weeks(weeksOfExampleHistory - week) + std::chrono::days(1);
                addExampleWeek(station_, week);
                note(historySetting, std::to_string(week + 1));
            }
        }
        past_.reset();
    }

    Lot receive(const std::string& part, int supplier, std::size_t quantity, const std::string& reference) {
        const auto newest = station_.lots({{}, {}, 1});
        const std::string number = "SIMULATED-" + std::to_string(newest.empty() ? 1 : numberOf(newest.front().id) + 1);
        return receiveLot(station_,
                          {part, exampleSuppliers().at(supplier), number, std::to_string(quantity), {}, {}, reference});
    }

    void teach(bench::Rig& rig, const std::string& part) {
        for (auto taught = static_cast<int>(teachingOf(station_, part, true).units.size()); taught < unitsTaught;
             ++taught) {
            report_({phrase("%1: teaching good unit %2 of %3", part, taught + 1, unitsTaught), done_ - 1, steps_});
            bench::seatGoodUnit(rig, taught);
            const bench::CycleResult result =
                bench::runCycle(rig, sampleConditionsFor(station_, rig.cameraRequest().address, part), stop_);
            teachUnit(station_, part, bench::goodUnitOf(*rig.specification(), result));
        }
    }

    LotId inspect(const Delivery& delivery) {
        const std::string part = delivery.part;
        step(phrase("%1: setting up the simulated bench", part));
        const std::string camera(camera::simulatorAddress);
        Lot lot = startLot(station_,
                           receive(part, delivery.supplier, delivery.units.size(), fixedPhrase("Simulated bench")).id);
        bench::Rig rig = bench::simulatedRig(lot.inspection->specification);
        rig.simulateEffects(simulatedEffectsOf(station_));
        if (!calibrationFor(station_, camera, part)) {
            saveCalibration(station_, bench::calibrateSimulator(rig));
        }
        teach(rig, part);
        for (const SimulatedUnit& unit : delivery.units) {
            const int number = lot.inspected() + 1;
            step(phrase("%1, lot %2: unit %3 of %4", part, nameOf(lot.id), number, lot.sampleSize()));
            rig.seatSimulated(unit, (100 * numberOf(lot.id)) + number);
            lot = recordUnit(station_, lot.id, number,
                             reviewed(*rig.specification(), runNextUnit(station_, rig, lot, stop_).entry, unit));
        }
        lot = closeLot(station_, lot.id);
        return disposeLot(station_, lot.id, usualQuantities(lot), {}).id;
    }

    std::function<void(const DemoStep&)> report_;
    std::stop_token stop_;
    Instant today_;
    /// While it is set, the station lives in it.
    std::optional<Instant> past_;
    Station station_;
    int done_ = 0;
    int steps_ = 0;
};

} // namespace

std::vector<LotId> runDemo(const std::string& database, Surroundings surroundings,
                           const std::function<void(const DemoStep&)>& report, const std::stop_token& stop) {
    std::error_code unknown;
    for (const std::string& own : {defaultDatabase(), chosenDatabase()}) {
        if (std::filesystem::weakly_canonical(db::withoutPassword(database), unknown) ==
            std::filesystem::weakly_canonical(db::withoutPassword(own), unknown)) {
            throw Refusal(phrase("%1 is this station's own database. The demo needs one of its own",
                                 db::withoutPassword(database)));
        }
    }
    surroundings.user = "Demo";
    return Demo(database, std::move(surroundings), report, stop).run();
}

bool hasRunDemo(const std::string& database) {
    Station station(database, db::IfAbsent::UseEmpty, Surroundings::ofThisComputer());
    return settingOf(station, finishedSetting).has_value();
}

std::string defaultDemoDatabase() {
    return std::filesystem::path(defaultDatabase()).replace_filename("demo.db").string();
}

} // namespace lotgate
