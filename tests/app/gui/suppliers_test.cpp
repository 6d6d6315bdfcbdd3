#include "app/station/corrective_actions.h"
#include "database/images.h"
#include "inspection/lot/status_label.h"
#include "reports/charts/chart.h"
#include "tests/app/gui/window_fixture.h"
#include "tests/qt/png.h"
#include "tests/qt/process.h"

#include <QTableWidget>
#include <QTest>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class SuppliersScreen : public WindowFixture {
protected:
    /// Its second unit has a spot with a close-up.
    void decideLotWithPicture() {
        const auto png = std::make_shared<const std::string>(plainPng(32, 32, Qt::magenta));
        const std::string digest = db::digestOf(*png);
        Finding finding = spot(400);
        finding.mark = 0;
        finding.position = {Length::nearest(5), Length::nearest(5)};
        const CameraMark mark{.kind = "spot", .origin = MarkOrigin::Inspector, .closeUp = CloseUp{digest, 0, 0, 32, 2}};
        const LotId id = startLot(station, receive("WC1602A", 2, "pictured")).id;
        recordUnit(station, id, 1, {{{"flicker"}}});
        recordUnit(station, id, 2,
                   {{finding}, {.frames = {{digest, "a.png", "all-on"}}, .marks = {mark}}, {{digest, png}}});
        closeLot(station, id);
    }
};

TEST_F(SuppliersScreen, ShowsTheFiguresThatItSaves) {
    type("{F7}{Alt+4}{Ctrl+T}{Ctrl+S}");
    EXPECT_EQ(find<QTableWidget>("suppliers").rowCount(), 0);
    const char* const name = "=1+1 <b>盈达顺 & Co";
    decide(receive("WC1602A", 5000, "A", name), 1);
    decide(receive("WC1602A", 100, "B", name), 2, "rainbow");
    decide(receive("T20B01", 2));
    type("{F7}{Down}");
    EXPECT_EQ(cell("suppliers", 1, 1), name);
    EXPECT_EQ(label("headline DPPM"), "13,636");
    type("{Alt+2}{Alt+3}{Alt+4}{Alt+5}{Alt+6}{Ctrl+T}{Alt+8}{Alt+7}");
    EXPECT_THAT(cell("severities", 1, 3), HasSubstr("in the next 4 lots"));

    type("{Alt+1}{Ctrl+E}Plant 2{Return}{Ctrl+S}{Ctrl+A}" + qt(folder.path("card.pdf").string()) + "{Return}");
    EXPECT_THAT(textOfPdf(folder.path("card.pdf")), testing::AllOf(HasSubstr("13,636"), HasSubstr("Plant 2")));
    type("{Ctrl+D}{Down}{Down}");
    EXPECT_EQ(label("headline DPPM"), "no data");
    type("{Tab}{Ctrl+A}2026-13-01{Return}");
    EXPECT_THAT(banner("notice"), HasSubstr("start of the period"));
    EXPECT_THROW(label("headline DPPM"), std::runtime_error);
}

TEST_F(SuppliersScreen, TheRankingNamesWhoseLotsWereSimulated) {
    decide(receive("WC1602A", 2, "A", "Real Glass"));
    type("{F7}");
    EXPECT_THROW(banner("simulatedRanking"), std::runtime_error);

    const LotId id = startLot(station, receive("WC1602A", 1, "B", "Trial Glass")).id;
    recordUnit(station, id, 1, {.evidence = {.fixture = FixtureRun{.port = "sim", .simulated = true}}});
    closeLot(station, id);
    type("{F7}{Ctrl+R}{Ctrl+A}" + qt(folder.path("ranking.pdf").string()) + "{Return}");
    EXPECT_EQ(banner("simulatedRanking"), "Ranked with simulated lots\nTrial Glass");
    EXPECT_THAT(textOfPdf(folder.path("ranking.pdf")),
                HasSubstr("Simulated lots count in the figures of: Trial Glass"));
}

TEST_F(SuppliersScreen, AClickOnABarLeadsToItsLotsUnitAndPicture) {
    decideLotWithPicture();
    decide(receive("WC1602A", 2, "other"), 2);
    type("{F7}{Alt+3}");
    auto& chart = static_cast<Chart&>(find("chart"));
    const ChartTarget& bar = chart.spec().targets.at(1);
    EXPECT_EQ(bar.title, "Spot or dust: 1 unit, 25.0 %");
    const auto click = [&] { QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.placeOf(bar).center().toPoint()); };
    const auto look = [&] {
        EXPECT_EQ(find<QTableWidget>("lot_results").rowCount(), 1);
        EXPECT_EQ(cell("lot_results", 0, 3), "pictured");
        EXPECT_EQ(find<QTableWidget>("findings").rowCount(), 1);
        EXPECT_THAT(label("detail"), HasSubstr("φ 0.40 mm"));
        EXPECT_EQ(find("picture").grab().toImage().pixelColor(60, 60), QColor(Qt::magenta));
    };
    type("{}{}{Return}{Return}", {click, look});
    EXPECT_EQ(label("unit"), "Unit 2 of 2");

    type("{F7}{Alt+4}{Left}{Return}{Ctrl+O}");
    EXPECT_THAT(banner("verdict"), HasSubstr("Major: 2 defectives"));
}

TEST_F(SuppliersScreen, ARequestGoesFromARejectedLotToOverdueToLiftingTheDiscontinuation) {
    Lot lot;
    for (int count = 0; count < 7; ++count) {
        lot = decide(receive("WC1602A", 1), 1);
    }
    type("{F2}{Return}{Ctrl+T}{Return}Quality{Return}{Ctrl+E}{Ctrl+A}" + qt(folder.path("ncr.pdf").string()) +
         "{Return}");
    EXPECT_THAT(find<QPushButton>("request").text().toStdString(), HasSubstr("CAR-1: Open"));
    EXPECT_THAT(textOfPdf(folder.path("ncr.pdf")), HasSubstr("Owner Quality"));

    now += std::chrono::days(20);
    type("{F7}{Alt+8}");
    EXPECT_THAT(banner("overdue"), HasSubstr("Wincom Tech (1)"));
    EXPECT_THAT(cell("requests", 0, 1), HasSubstr("Overdue by"));
    type("{Return}Solder{Tab}Profile{Tab}Audit{Tab}{End}{Tab}{Return}");
    EXPECT_EQ(requestOf(station, RequestId{1}).content.verification, "Audit");
    EXPECT_FALSE(isDiscontinued(station, lot.receipt));
    EXPECT_THROW(banner("overdue"), std::runtime_error);
}

TEST_F(SuppliersScreen, AScannedLabelOpensItsLotWhateverTheListShows) {
    const Lot lot = decide(receive("WC1602A", 2), 1);
    decide(receive("WC1602A", 2));
    LabelCode foreign = labelCodeOf(lot);
    foreign.lot = LotId{2};
    type("{F2}" + qt(foreign.text()) + "{Return}");
    EXPECT_THAT(banner("notice"), HasSubstr("not of a lot in this database"));
    type("{Alt+2}abc" + qt(labelCodeOf(lot).text()) + "{Return}{Ctrl+G}{Ctrl+A}" +
         qt(folder.path("label.pdf").string()) + "{Return}");
    EXPECT_THAT(banner("verdict"), HasSubstr("Rejected"));
    EXPECT_THAT(textOfPdf(folder.path("label.pdf")), HasSubstr(labelCodeOf(lot).text()));
}

} // namespace
} // namespace lotgate::test
