#pragma once

#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/receiving.h"
#include "database/images.h"
#include "tests/postgres/databases.h"
#include "tests/support/refusal.h"

namespace lotgate::test {

/// A station on a new database, with a clock that starts at 2026-11-03 08:00 UTC and gains a minute at each look.
class StationFixture : public testing::Test {
protected:
    Surroundings surroundings(const char* user = "inspector") {
        return {user, "bench-1", [this] { return now += std::chrono::minutes(1); }, [] { return 105U; }};
    }

    LotId receive(const char* part, int quantity, const std::string& number = "L1",
                  const std::string& supplier = "Wincom Tech") {
        return receiveLot(station, {part, supplier, number, std::to_string(quantity)}).id;
    }

    /// For a test that saves thousands of times, and is not about the disk.
    void spareTheDisk() {
        if (!runsOnServer()) {
            station.connection().run("PRAGMA synchronous = OFF");
        }
    }

    /// A unit with a picture, whose bytes are these.
    static UnitEntry withPicture(const std::string& bytes, std::vector<Finding> findings = {}) {
        const std::string digest = db::digestOf(bytes);
        return {std::move(findings),
                {.frames = {{digest, "all-on.png", "all-on"}}},
                {{digest, std::make_shared<std::string>(bytes)}}};
    }

    static Finding spot(int micrometres) {
        const Length size = Length::fromMicrometres(micrometres);
        return {"point", {{column::length, size}, {column::width, size}}};
    }

    /// Closes a lot whose first units have this yes/no defect, and whose others are clean.
    Lot decide(LotId id, int defectives = 0, const char* criterion = "flicker") {
        const int sampleSize = startLot(station, id).sampleSize();
        for (int unit = 1; unit <= defectives; ++unit) {
            recordUnit(station, id, unit, {.findings = {{criterion}}});
        }
        recordUnits(station, id, sampleSize, {});
        return closeLot(station, id);
    }

    ScratchFolder folder;
    ScratchDatabase scratch;
    std::string database = scratch.location();
    Instant now = std::chrono::sys_days(std::chrono::year(2026) / 11 / 3) + std::chrono::hours(8);
    Station station{database, db::IfAbsent::Create, surroundings()};
};

} // namespace lotgate::test
