// lotgate_test_writer DATABASE USER lots COUNT | share LOT
// An inspector for tests to kill, starve of disk and run several of. It prints a line for each thing that the station
// has acknowledged. A lot has five units, and in every third lot the second has a spot that fails, with a picture.

#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/process.h"
#include "app/station/receiving.h"
#include "app/station/sharing.h"
#include "database/images.h"
#include "inspection/lot/disposition.h"

#include <QCoreApplication>

#include <iostream>

namespace {

using namespace lotgate;

void acknowledge(const char* what, LotId lot, int number) {
    std::cout << (what + (" " + std::to_string(numberOf(lot))) + " " + std::to_string(number) + "\n") << std::flush;
}

UnitEntry entryOf(LotId lot, int unit) {
    if (numberOf(lot) % 3 != 0 || unit != 2) {
        return {};
    }
    const Length size = Length::fromMicrometres(400);
    const auto picture = std::make_shared<std::string>(nameOf(lot) + std::string(60'000, 'x'));
    const std::string digest = db::digestOf(*picture);
    return {{{"point", {{column::length, size}, {column::width, size}}}},
            {.frames = {{digest, "a.png", "all-on"}}},
            {{digest, picture}}};
}

void inspectLots(Station& station, int count) {
    for (int done = 0; done < count; ++done) {
        // A supplier each, or its rejections would soon discontinue it.
        const std::string supplier = station.user() + " " + std::to_string(done);
        const LotId id = receiveLot(station, {"WC1602A", supplier, "L", "5"}).id;
        acknowledge("received", id, 0);
        startLot(station, id);
        for (int unit = 1; unit <= 5; ++unit) {
            recordUnit(station, id, unit, entryOf(id, unit));
            acknowledge("unit", id, unit);
        }
        const Lot closed = closeLot(station, id);
        acknowledge("closed", id, 0);
        disposeLot(station, id, usualQuantities(closed), {});
    }
}

void shareLot(Station& station, LotId id) {
    for (Lot lot = takeNextUnit(station, id); const auto unit = lot.nextUnitFor(station.inspector());) {
        lot = recordUnit(station, id, *unit, {});
        acknowledge("unit", id, *unit);
    }
}

} // namespace

int main(int argc, char** argv) {
    surviveFileSizeLimit();
    const QCoreApplication application(argc, argv);
    try {
        const std::vector<std::string> arguments(argv, argv + argc);
        Surroundings surroundings = Surroundings::ofThisComputer();
        surroundings.user = arguments.at(2);
        Station station(arguments.at(1), db::IfAbsent::Create, surroundings);
        const int number = std::stoi(arguments.at(4));
        arguments.at(3) == "share" ? shareLot(station, LotId{number}) : inspectLots(station, number);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
