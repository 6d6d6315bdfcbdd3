#include "app/gui/common/table.h"
#include "app/station/switching.h"
#include "tests/app/gui/window_fixture.h"
#include "tests/qt/process.h"

namespace lotgate::test {
namespace {

using Window = WindowFixture;
using testing::AllOf;
using testing::HasSubstr;

TEST_F(Window, TakesAnAcceptedWC1602ALotFromReceiptToReportByKeys) {
    type("{Ctrl+N}WC16{Return}Wincom Tech{Return}000123{Return}200{Return}50");
    EXPECT_EQ(cell("plans", 0, 4), "20");
    EXPECT_EQ(cell("plans", 1, 4), "50");
    type("{Return}{Return}");
    EXPECT_EQ(label("unit"), "Unit 1 of 50");

    type("{Space}10,15{Return}0.15 mm{Return}");
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("conforms"));
    type("{Space}10.4{Return}0.3{Return}{Space}");
    EXPECT_EQ(label("defectives-minor"), "1");
    type(QString("{Space}").repeated(46) + "{Ctrl+D}");
    EXPECT_EQ(label("unit"), "Unit 50 of 50");
    type("{Space}{Space}{Space}");
    EXPECT_THAT(banner("announcement"), HasSubstr("accepted"));

    const auto report = folder.path("lot.pdf");
    type("{Ctrl+D}{Return}{Ctrl+S}{Ctrl+A}" + qt(report.string()) + "{Return}");
    EXPECT_THAT(banner("verdict"), HasSubstr("Accepted"));
    const Lot lot = station.lot(LotId{1});
    EXPECT_TRUE(lot.units.at(1).findings == std::vector{spot(150)});
    EXPECT_EQ(lot.disposition->quantities, (Quantities{{Action::Release, 199}, {Action::Return, 1}}));
    EXPECT_THAT(textOfPdf(report), AllOf(HasSubstr("ACCEPTED"), HasSubstr("000123"), HasSubstr("φ 0.35 mm")));
}

TEST_F(Window, TakesARejectedT20B01LotFromReceiptToResubmissionByKeys) {
    type("{Ctrl+N}T{Tab}Wincom Tech{Tab}12E3{Tab}500{Ctrl+S}{Space}{Space}{Right}10.35{Return}0.2");
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("Would conform"));
    type("6");
    EXPECT_THAT(banner("unitVerdict"),
                AllOf(HasSubstr("Would fail"), HasSubstr("3.2.11"), HasSubstr("ψ 0.305 mm"), HasSubstr("ψ ≤ 0.3 mm")));
    type("{Return}{Space}");
    EXPECT_THAT(banner("announcement"), HasSubstr("Re is reached"));
    EXPECT_EQ(label("defectives-electro-optical-total"), "1");

    const auto report = folder.path("lot.pdf");
    type("{Ctrl+D}{Return}{Ctrl+S}{Ctrl+A}" + qt(report.string()) + "{Return}");
    EXPECT_THAT(banner("verdict"), HasSubstr("Rejected"));
    EXPECT_THAT(textOfPdf(report), AllOf(HasSubstr("REJECTED"), HasSubstr("3.2.11"), HasSubstr("return 500")));

    type("{Ctrl+B}{Return}sorted{Return}{Return}");
    EXPECT_EQ(station.lot(LotId{2}).resubmissionOf, LotId{1});
    EXPECT_EQ(label("unit"), "Unit 1 of 80");
}

TEST_F(Window, ABadReceiptIsRefusedByNameAndKeepsWhatWasTyped) {
    type("{Ctrl+N}{Ctrl+S}");
    EXPECT_THAT(banner("notice"), HasSubstr("part"));
    type("WG{Tab}S{Tab}L{Tab}0{Ctrl+S}");
    EXPECT_THAT(banner("notice"), HasSubstr("quantity"));
    type("{Esc}{Space}{Backspace}9{Ctrl+L}");
    EXPECT_EQ(station.lot(LotId{1}).receipt.quantity, 9);
    EXPECT_EQ(cell("lots", 0, 1), "Waiting");
}

TEST_F(Window, CorrectingAStartedLotOffersOnlyWhatCanChange) {
    const LotId id = inspect("WC1602A", 200);
    type("{Space}{Ctrl+M}c{}{Ctrl+A}L2{Tab}{Tab}{Tab}misread{Return}", {[this] {
             for (const char* const frozen : {"part", "supplier", "quantity", "packSize"}) {
                 EXPECT_FALSE(find(frozen).isEnabled()) << frozen;
             }
         }});
    EXPECT_EQ(station.lot(id).receipt.lotNumber, "L2");
}

TEST_F(Window, ATimeIsShownOnTheWallClock) {
    const QByteArray zone = qgetenv("TZ");
    qputenv("TZ", "CST-8");
    const QString inShenzhen =
        gui::shownTime(std::chrono::sys_days(std::chrono::year(2026) / 11 / 3) + std::chrono::hours(20));
    zone.isNull() ? qunsetenv("TZ") : qputenv("TZ", zone);
    tzset();
    EXPECT_EQ(inShenzhen.toStdString(), "2026-11-04 04:00");
}

TEST_F(Window, TheListIsSearchedAndFiltered) {
    decide(receive("WC1602A", 5, "000123"));
    receive("T20B01", 5, "123", "<b>Other");
    type("{F2}123");
    EXPECT_EQ(find<QTableWidget>("lots").rowCount(), 2);
    type("{Alt+4}");
    EXPECT_EQ(cell("lots", 0, 3), "000123");
    type("{Return}{Ctrl+M}vlogged twice{Return}");
    EXPECT_THAT(banner("verdict"), AllOf(HasSubstr("Void"), HasSubstr("logged twice")));
}

TEST_F(Window, ADiscontinuationIsExplainedAndLifted) {
    for (int lot = 1; lot <= 7; ++lot) {
        decide(receive("WC1602A", 5, "L" + std::to_string(lot)), 1);
    }
    type("{Ctrl+N}WC16{Tab}Win{Tab}L8{Tab}5{Ctrl+S}");
    EXPECT_THAT(banner("severity"), AllOf(HasSubstr("corrective action"), HasSubstr("L7 (#7)")));
    type("{F3}{Ctrl+K}new bonding head{Return}{F2}{Return}{Return}");
    EXPECT_EQ(station.lot(LotId{8}).inspection->plans.at(0).severity, aql::Severity::Tightened);
}

} // namespace
} // namespace lotgate::test
