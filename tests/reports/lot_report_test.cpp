#include "inspection/core/errors.h"
#include "reports/lot_report.h"
#include "tests/app/station/station_fixture.h"
#include "tests/qt/process.h"

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class LotReport : public StationFixture {
protected:
    ImageSource pictures() {
        return [this](const std::string& digest) { return station.image(digest); };
    }

    std::string reportOf(LotId id) {
        writeLotReport(station.lot(id), pictures(), now, folder.path("report.pdf"));
        return textOfPdf(folder.path("report.pdf"));
    }
};

TEST_F(LotReport, HoldsAllThatADisputeNeeds) {
    const LotId id = startLot(station, receive("WC1602A", 200, "000123")).id;
    Finding placed = spot(310);
    placed.position = {Length::fromMicrometres(12'000), Length::fromMicrometres(3500)};
    recordUnit(station, id, 1, {.findings = {placed}});
    recordUnit(station, id, 2, {.findings = {spot(150), spot(150), spot(150)}});
    closeLot(station, id);
    disposeLot(station, id, {{Action::Return, 150}, {Action::Sort, 50}}, "");

    const std::string text = reportOf(id);
    // The producer's risk of 20 units with Ac 0 at 0.65 % is 1 - 0.9935^20.
    for (const char* words : {"REJECTED", "Minor: 2 defectives in 2 units, Re 2.", "000123", "Wincom Tech",
                              "standard wincom-13 revision 1", "13, note 3", "φ 0.31 mm", "φ ≤ 0.30 mm",
                              "x 12.00, y 3.50", "13, note 14", "3 counted", "Defect map", "12.2 %", "Binomial model",
                              "return 150, sort 50", "2026-11-03 08:", "by inspector", "Seed 105", "Page 1 of"}) {
        EXPECT_THAT(text, HasSubstr(words));
    }
}

TEST_F(LotReport, AUsersTextStaysText) {
    const LotId id = decide(receive("WC0802D", 5, "../../%1 <i>", "=1+1 <b>盈达顺 & Co")).id;
    EXPECT_THAT(reportOf(id), testing::AllOf(HasSubstr("=1+1 <b>"), HasSubstr("盈达顺"), HasSubstr("& Co"),
                                             HasSubstr("../../%1 <i>"), HasSubstr("assumed")));
    EXPECT_EQ(reportFileName(station.lot(id)), "lot-1-WC0802D-_1_i_.pdf");
}

TEST_F(LotReport, NeverShowsAVerdictThatTheLotDoesNotHave) {
    const LotId id = receive("WC1602A", 5);
    EXPECT_REFUSED(reportOf(id), "not started");
    recordUnits(station, id, 5, {});
    EXPECT_THAT(reportOf(id), HasSubstr("NO VERDICT YET"));
    closeLot(station, id);
    voidLot(station, id, "logged twice");
    EXPECT_THAT(reportOf(id),
                testing::AllOf(HasSubstr("VOID"), HasSubstr("logged twice"), testing::Not(HasSubstr("ACCEPTED"))));
}

TEST_F(LotReport, ALongTableLosesNoRow) {
    const LotId id = startLot(station, receive("WC1602A", 1000)).id;
    for (int unit = 1; unit <= 80; ++unit) {
        recordUnit(station, id, unit, {.findings = {spot(400 + unit)}});
    }
    const std::string text = reportOf(id);
    for (int unit = 1; unit <= 80; ++unit) {
        EXPECT_THAT(text, HasSubstr("φ " + Length::fromMicrometres(400 + unit).text() + " mm"));
    }
}

TEST_F(LotReport, APathThatCannotBeWrittenIsAFault) {
    const Lot lot = decide(receive("WC1602A", 5));
    EXPECT_THROW(writeLotReport(lot, pictures(), now, folder.path("absent/report.pdf")), Fault);
    EXPECT_REFUSED(writeLotReport(lot, pictures(), now, folder.path("report.docx")), ".pdf");
}

} // namespace
} // namespace lotgate::test
