#include "app/gui/receipt/receipt_form.h"
#include "app/station/importing/item_codes.h"
#include "inspection/core/text.h"
#include "tests/app/gui/window_fixture.h"

#include <QApplication>
#include <QSettings>
#include <QTableView>
#include <QTest>

namespace lotgate::test {
namespace {

class ImportWindow : public WindowFixture {
protected:
    /// The keys that choose a new file in the file dialog.
    QString choosing(const char* name, std::string_view contents) {
        return qt(folder.write(name, contents).string()) + "{Return}";
    }

    void awaitWork() {
        ASSERT_TRUE(QTest::qWaitFor(
            [&] {
                const auto jobs = window->findChildren<QWidget*>("progress");
                return std::ranges::none_of(jobs, &QWidget::isVisible);
            },
            60'000));
    }

    Step expecting(const char* words) {
        return [this, words] {
            awaitWork();
            EXPECT_THAT(banner("importNotice"), testing::HasSubstr(words));
        };
    }

    /// Clicks Import and lets the work end. The dialog closes when the step returns.
    Step importing() {
        return [this] {
            find<QPushButton>("import").click();
            awaitWork();
        };
    }

    std::string shownAt(int line, int place) {
        return find<QTableView>("importRows").model()->index(line, place).data().toString().toStdString();
    }

    /// Every key then follows the last as quickly as a scanner's, however busy the machine is.
    static void openFormForScanner() {
        QSettings().setValue("scanGapMilliseconds", 600'000);
        type("{Ctrl+N}");
    }

    std::string formText() {
        const ReceiptText text = window->findChild<gui::ReceiptForm*>()->text();
        return joined({text.part, text.supplier, text.lotNumber, text.quantity, text.packSize, text.reference}, "|");
    }

    static QString ecia(const QString& fields) {
        return "[)>{Ctrl+^}06{Ctrl+]}" + QString(fields).replace('|', "{Ctrl+]}") + "{Ctrl+^}{Ctrl+D}{Return}";
    }
};

TEST_F(ImportWindow, PreviewsEachRowAndImportsOnceTheBadOnesAreOut) {
    const QString file = choosing("goods.csv", "Title\nID;Date;Vendor;Item;Batch;Qty\nR1;03/11/2026;S;T20B01;007;x\n"
                                               "R2;04/11/2026;S;10-42;008;20\nR3;05/11/2026;S;T20B01;009;30\n");
    const Step checkBadRow = [&] {
        EXPECT_EQ(shownAt(0, 0), "3");
        EXPECT_THAT(label("reason"), testing::HasSubstr("column \"Qty\""));
        EXPECT_FALSE(find("import").isEnabled());
    };
    const Step selectUnknownPart = [&] {
        EXPECT_EQ(shownAt(3, 6), "2026-11-05");
        find<QTableView>("importRows").selectRow(2);
    };
    type("{Ctrl+I}" + file + "{}{Down}{}{}{Del}{}{}{Ctrl+K}WC16{Return}{}{Return}{}",
         {expecting("ambiguous"), expecting("Bad rows: 1"), checkBadRow, expecting("Lots to add: 1"), selectUnknownPart,
          expecting("Lots to add: 2"), importing()});
    EXPECT_THAT(banner("notice"), testing::HasSubstr("Lots added: 2"));
    EXPECT_EQ(find<QTableView>("lots").model()->rowCount(), 2);
    EXPECT_EQ(station.lot(LotId{1}).receipt,
              (Receipt{"WC1602A", "S", "008", 20, std::chrono::year(2026) / 11 / 4, {}, "R2"}));
    EXPECT_EQ(station.lot(LotId{1}).history.at(0).stamp.user, "inspector");
}

TEST_F(ImportWindow, ACorrectedMappingIsRememberedAndCancelAddsNothing) {
    const QString file = choosing("goods.csv", "Date,Vendor,Item,Los,Qty\n2026-11-03,S,T20B01,007,5\n");
    const Step checkCells = [&] { EXPECT_EQ(shownAt(0, 4), "007"); };
    type("{Ctrl+I}" + file + "{}{}L{}{Esc}", {expecting("to hold the lot"), checkCells, expecting("Lots to add: 1")});
    EXPECT_TRUE(station.lots({}).empty());
    type("{Ctrl+I}" + file + "{}L{}{}", {expecting("to hold the lot"), expecting("Lots to add: 1"), importing()});
    type("{Ctrl+I}" + file + "{}{Esc}", {expecting("Already present: 1")});
}

TEST_F(ImportWindow, FindingsAreShownJudgedAndRecordedForTheUnitsStated) {
    const LotId id = inspect("WC1602A", 200);
    type("{Ctrl+Shift+I}" + choosing("bad.csv", "unit,criterion\n2,nope\n") + "{}{Ctrl+S}{Esc}", {expecting("mended")});
    type("{Ctrl+Shift+I}" +
             choosing("found.csv", "Unit;Criterion;Length;Width\n2;point;0,4 mm;400 µm\n4;point;0,1;0,1\n") +
             "{}{Ctrl+S}3{Ctrl+S}{Backspace}10{}{Ctrl+S}",
         {expecting("Units with findings: 2. Nonconforming: 1."), expecting("as clean: 8")});
    const Lot lot = station.lot(id);
    ASSERT_EQ(lot.inspected(), 10);
    EXPECT_TRUE(lot.units[1].findings == std::vector{spot(400)});
    EXPECT_EQ(label("unit"), "Unit 11 of 50");
}

TEST_F(ImportWindow, AScanFillsTheFormFromAnyFocusAndItsEnterPressesNothing) {
    openFormForScanner();
    const auto buttons = find("receiptPage").findChildren<QPushButton*>();
    QWidget* const start =
        *std::ranges::find_if(buttons, [](const QPushButton* each) { return each->text().startsWith("Start"); });
    find<QLineEdit>("supplier").setText("S");
    for (QWidget* const focus : {&find("part"), &find("quantity"), &find("scan"), start}) {
        find<QLineEdit>("lotNumber").clear();
        find<QLineEdit>("scan").clear();
        // A key that is no part of a code ends the scan before.
        type("{Left}");
        focus->setFocus();
        type(ecia("1PWG14432A V0.0-SFYLYNC06|1T007|Q100|11KDN 7") + "{Return}");
        EXPECT_EQ(formText(), "WG14432A|S|007|100|100|DN 7");
        EXPECT_EQ(QApplication::focusWidget(), &find("quantity"));
    }
    EXPECT_THAT(banner("notice"), testing::HasSubstr("one carton"));

    start->setFocus();
    type("Not ours{Return}{Return}");
    EXPECT_THAT(banner("notice"), testing::AllOf(testing::HasSubstr("Unknown code"), testing::HasSubstr("Not ours")));
    EXPECT_EQ(formText(), "WG14432A|S|007|100|100|DN 7");
    EXPECT_TRUE(station.lots({}).empty());
}

TEST_F(ImportWindow, PlainCodesGoWhereTheyBelong) {
    openFormForScanner();
    type("T20B01{Return}Acme{Return}2611-A{Return}WC1602A{Return}");
    EXPECT_EQ(formText(), "WC1602A|Acme|2611-A|||");
    type("(01)04006381333931(10)B7{Return}");
    EXPECT_EQ(formText(), "|Acme|B7|||");
    EXPECT_THAT(banner("notice"), testing::HasSubstr("No part has the code 04006381333931"));
    type("{Ctrl+K}T{Return}");
    EXPECT_EQ(formText(), "T20B01|Acme|B7|||");
    EXPECT_EQ(itemCodesOf(station).at(0).code, "04006381333931");
}

TEST_F(ImportWindow, AScanOpensANewLotFromTheListAndNeverStartsAWaitingOne) {
    const LotId id = receive("T20B01", 500);
    QSettings().setValue("scanGapMilliseconds", 600'000);
    type("{F2}{Return}");
    type(ecia("1PT20B01|1T007"));
    EXPECT_EQ(station.lot(id).state, LotState::Waiting);
    type("{F2}" + ecia("1PWC1602A|1T008") + "{Return}");
    EXPECT_EQ(QApplication::focusWidget(), &find("supplier"));
    EXPECT_EQ(formText(), "WC1602A||008|||");
}

} // namespace
} // namespace lotgate::test
