#pragma once

#include "app/reporting/reporting.h"
#include "reports/figures/period.h"
#include "tests/app/station/station_fixture.h"
#include "tests/qt/png.h"

namespace lotgate::test {

class SupplierFixture : public StationFixture {
protected:
    void SetUp() override { spareTheDisk(); }

    LotId arrive(int quantity, const char* date, const char* part = "WC1602A") {
        return receiveLot(station, {part, supplier, "000123", std::to_string(quantity), date}).id;
    }

    /// An accepted lot of 5,000 with 1 defective in 200, and a rejected one of 100 with 2 in 20.
    void decideTwoLots() {
        decide(arrive(5000, "2026-08-31"), 1);
        decide(arrive(100, "2026-10-01"), 2, "rainbow");
    }

    /// Closes a lot of that many units, each with these findings.
    Lot decideWith(const std::vector<UnitEntry>& units, const char* date = "2026-10-05") {
        const LotId id = startLot(station, arrive(static_cast<int>(units.size()), date)).id;
        int number = 0;
        for (const UnitEntry& unit : units) {
            recordUnit(station, id, ++number, unit);
        }
        return closeLot(station, id);
    }

    static Finding spotAt(int micrometres, double x, double y) {
        Finding finding = spot(micrometres);
        finding.position = {Length::nearest(x), Length::nearest(y)};
        return finding;
    }

    /// A spot of 0.412 ± 0.006 mm at (12, 3.5) that a camera measured, with a close-up of 64 x 64 pixels.
    static UnitEntry seenByCamera() {
        Finding measured = spotAt(412, 12, 3.5);
        measured.mark = 0;
        UnitEntry entry = withPicture(plainPng(64, 64), {measured});
        const Length size = Length::fromMicrometres(412);
        const Length within = Length::fromMicrometres(6);
        entry.evidence.marks.push_back({.kind = "spot",
                                        .position = *measured.position,
                                        .size = MarkSize{size, size},
                                        .uncertainty = {within, within, within, within},
                                        .closeUp = CloseUp{entry.evidence.frames.at(0).digest, 0, 0, 64, 1.6}});
        return entry;
    }

    static UnitEntry onSimulator(std::vector<Finding> findings) {
        return {std::move(findings), {.fixture = FixtureRun{"sim", true}}};
    }

    Scorecard scorecard(const char* from = "", const char* to = "") {
        return scorecardOf(station, supplier, parsePeriod(from, to));
    }

    std::string supplier = "=1+1 <b>盈达顺 & Co";
};

} // namespace lotgate::test
