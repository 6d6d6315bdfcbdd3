#pragma once

#include "app/reporting/reporting.h"
#include "reports/figures/period.h"
#include "tests/app/station/station_fixture.h"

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

    static UnitEntry onSimulator(std::vector<Finding> findings) {
        return {std::move(findings), {.fixture = FixtureRun{"sim", true}}};
    }

    Scorecard scorecard(const char* from = "", const char* to = "") {
        return scorecardOf(station, supplier, parsePeriod(from, to));
    }

    std::string supplier = "=1+1 <b>盈达顺 & Co";
};

} // namespace lotgate::test
