#include "app/station/importing/item_codes.h"
#include "app/station/importing/lot_import.h"
#include "app/station/importing/scanning.h"
#include "app/station/specifications.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "tests/app/station/station_fixture.h"

#include <rapidcheck/gtest.h>

namespace lotgate::test {
namespace {

class Importing : public StationFixture {
protected:
    static constexpr const char* withLines = "receipt,line,received,supplier,part,lot,quantity\n";
    static constexpr const char* withoutLines = "receipt,received,supplier,part,lot,quantity\n";

    /// "added/already present/skipped".
    std::string importFile(const std::filesystem::path& file, const receipts::Choices& choices = {},
                           const table::Progress& progress = {}) {
        const auto workbook = readReceiptsFile(file, {}, {});
        const auto done = importLots(station, layoutOf(station, workbook, choices), choices, progress);
        using enum receipts::Fate;
        return joined(
            {std::to_string(done.count(New)), std::to_string(done.count(Present)), std::to_string(done.count(Skipped))},
            "/");
    }

    std::string importRows(const char* headings, const std::string& rows, const receipts::Choices& choices = {}) {
        return importFile(folder.write("goods.csv", headings + rows), choices);
    }

    std::int64_t rowsOfTable(const std::string& name) {
        return station.connection().run("SELECT count(*) FROM " + name).at(0).at(0).number();
    }

    static std::string manyRows(int count) {
        std::string rows;
        for (int row = 1; row <= count; ++row) {
            const std::string number = std::to_string(row);
            rows += joined({"R", number, "2026-11-03", "S", "T20B01", "L" + number, number + "\n"}, ",");
        }
        return rows;
    }
};

TEST_F(Importing, StoresEachLotWithItsOwnHistoryAndAddsNothingWhenRepeated) {
    EXPECT_EQ(importRows(withLines, manyRows(200)), "200/0/0");
    const Lot lot = station.lot(LotId{137});
    EXPECT_EQ(lot.receipt, (Receipt{"T20B01", "S", "L137", 137, std::chrono::year(2026) / 11 / 3, {}, "R"}));
    ASSERT_EQ(lot.history.size(), 1U);
    EXPECT_EQ(lot.history[0].detail,
              "Imported: 137 units of T20B01, lot L137, receipt R, line 137, from row 138 of goods.csv");
    EXPECT_EQ(lot.history[0].stamp.user, "inspector");
    EXPECT_EQ(station.lots({.search = "l137 t20"}).at(0).id, lot.id);
    EXPECT_EQ(decide(lot.id).state, LotState::Accepted);

    const auto events = rowsOfTable("events");
    EXPECT_EQ(importRows(withLines, manyRows(200)), "0/200/0");
    EXPECT_EQ(rowsOfTable("events"), events);
}

TEST_F(Importing, OneBadRowRefusesAllAndEveryBadRowIsListed) {
    const std::string rows =
        manyRows(3) + "R,4,2026-13-03,S,T20B01,,5\nR,5,2026-11-03,S,T20B01,L,x\nR,1,2026-11-03,S,T20B01,L,9\n";
    for (const char* words :
         {"3 bad rows", "goods.csv, row 5, column \"received\"", "column \"lot\": the lot number is empty",
          "row 6, column \"quantity\"", "row 7: receipt R, line 1, stands in row 2 too"}) {
        EXPECT_REFUSED(importRows(withLines, rows), words);
    }
    EXPECT_EQ(rowsOfTable("lots") + rowsOfTable("suppliers") + rowsOfTable("events"), 0);
    EXPECT_EQ(importRows(withLines, rows, {.rowsLeftOut = {5, 6, 7}}), "3/0/3");
}

TEST_F(Importing, AFaultHalfWayLeavesNothing) {
    const auto failLate = [](table::Stage stage, std::size_t done, std::size_t) {
        if (stage == table::Stage::Storing && done > 0) {
            throw Fault("stopped");
        }
    };
    EXPECT_THROW(importFile(folder.write("goods.csv", withLines + manyRows(1100)), {}, failLate), Fault);
    EXPECT_EQ(rowsOfTable("lots") + rowsOfTable("receipt_lines") + rowsOfTable("events"), 0);
}

TEST_F(Importing, ALotIsItsReceiptLine) {
    const std::string goods = "2026-11-03,S,T20B01,L,50\n";
    EXPECT_EQ(importRows(withoutLines, "007," + goods + "007," + goods), "2/0/0");
    EXPECT_EQ(importRows(withLines, "7,10," + goods + "7,20," + goods + "7,020," + goods), "0/3/0");
    EXPECT_EQ(importRows(withLines, "7,30," + goods + "8,10," + goods), "2/0/0");
    EXPECT_EQ(importRows(withoutLines, "7.0," + goods), "0/1/0");
    EXPECT_EQ(importRows("received,supplier,part,lot,quantity\n", goods + goods + goods + goods + goods), "1/4/0");
    EXPECT_EQ(importRows(withLines, "7,10,2027-11-03,S,T20B01,M,60\n"), "1/0/0");
}

TEST_F(Importing, AChangedReceiptLineIsRefusedUntilItsLotIsCorrectedOrVoided) {
    const std::string first = "R,1,2026-11-03,S,T20B01,L,50\n";
    const std::string changed = "R,1,2026-11-03,S,T20B01,L,60\n";
    importRows(withLines, first);
    EXPECT_REFUSED(importRows(withLines, changed), "is on record as lot #1 with 50 of T20B01");
    EXPECT_REFUSED(importRows(withoutLines, "R,2026-11-04,S,T20B01,L,50\n"), "is on record as lot #1");
    correctReceipt(station, LotId{1}, {"T20B01", "S", "L", "60", "2026-11-03", "", "R"}, "recounted");
    EXPECT_EQ(importRows(withLines, changed), "0/1/0");
    EXPECT_EQ(importRows(withLines, first), "0/1/0");
    voidLot(station, LotId{1}, "sent back");
    EXPECT_EQ(importRows(withLines, first), "0/1/0");
    EXPECT_EQ(importRows(withLines, "R,1,2026-11-03,S,T20B01,L,70\n"), "1/0/0");
}

TEST_F(Importing, ALotKeyedInIsOneReceiptLineAndSuppliersIgnoreCaseAndSpacing) {
    const ReceiptText typed{"T20B01", "Müller Displays", "L", "50", "2026-11-03"};
    receiveLot(station, typed);
    EXPECT_EQ(importRows(withLines, "R,1,2026-11-03,MÜLLER  DISPLAYS,t20b01,L,50\n"), "0/1/0");
    EXPECT_EQ(importRows(withLines, "R2,1,2026-11-03,müllerdisplays,T20B01,L,50\n"), "1/0/0");
    EXPECT_THAT(station.suppliers(), testing::ElementsAre("Müller Displays"));
    voidLot(station, LotId{1}, "twice");
    EXPECT_EQ(twinOf(station, parseReceipt(station, typed)), LotId{2});
}

TEST_F(Importing, AFileWithoutDatesAddsNothingOnALaterDay) {
    const char* const undated = "Transfer,Contact,Product,Lot/Serial Number,Quantity\n";
    EXPECT_EQ(importRows(undated, "IN/1,S,T20B01,L,5\n"), "1/0/0");
    now += std::chrono::days(400);
    EXPECT_EQ(importRows(undated, "IN/1,S,T20B01,L,5\nIN/2,S,T20B01,L,5\n"), "1/1/0");
    EXPECT_EQ(importRows(withoutLines, "IN/1,2026-10-01,S,T20B01,L,5\n"), "0/1/0");
}

TEST_F(Importing, OverlappingExportsAddEachLineOnce) {
    spareTheDisk();
    std::set<int> all;
    int trial = 0;
    const auto property = [&] {
        ++trial;
        for (int file = 0; file < 2; ++file) {
            std::string rows;
            for (const int place : *rc::gen::resize(
                     8, rc::gen::container<std::vector<int>>(rc::gen::resize(100, rc::gen::inRange(0, 12))))) {
                const int line = (trial * 12) + place;
                rows += joined({std::to_string(line / 3), std::to_string(line % 3), "2026-11-03,S,T20B01,L,50\n"}, ",");
                all.insert(line);
            }
            importRows(withLines, rows);
        }
        RC_ASSERT(rowsOfTable("lots") == std::ssize(all));
    };
    EXPECT_TRUE(rc::check(property));
}

TEST_F(Importing, AnItemCodeIsMappedOnceForFilesScansAndTyping) {
    const std::string row = "R,1,2026-11-03,S,010-42,L,50\n";
    EXPECT_EQ(importRows(withLines, row), "0/0/1");
    mapItemCode(station, "010-42", "T20B01");
    mapItemCode(station, "010-42", "wc1602a-ftnlwhc06");
    EXPECT_EQ(itemCodesOf(station), (std::vector<receipts::ItemCode>{{"010-42", "WC1602A"}}));
    EXPECT_EQ(importRows(withLines, row + "R,2,2026-11-03,S,10-42,L,50\n"), "1/0/1");
    EXPECT_EQ(station.lot(receive("010-42", 5)).receipt.part, "WC1602A");
    EXPECT_EQ(readScan(station, "P010-42").values.part, "WC1602A");
    EXPECT_THAT(readScan(station, "[)><RS>06<GS>P010-42<GS>1PT20B01").problem,
                testing::HasSubstr("T20B01 and WC1602A"));
    EXPECT_REFUSED(mapItemCode(station, "t20b01", "WC1602A"), "of T20B01 already");
    EXPECT_REFUSED(mapItemCode(station, "x", "nope"), "unknown part");
    unmapItemCode(station, "010-42");
    EXPECT_REFUSED(receive("010-42", 5), "unknown part");
    EXPECT_REFUSED(unmapItemCode(station, "010-42"), "no item code");
}

TEST_F(Importing, ChosenColumnsAreRememberedForTheSameHeadingsButFormatsAreNot) {
    using enum receipts::Field;
    const receipts::Choices chosen{
        .columns = {{Received, "Am"}, {Supplier, "Von"}, {Part, "Was"}, {Lot, "4"}, {Quantity, "Wieviel"}},
        .dateOrder = table::DateOrder::DayFirst};
    EXPECT_REFUSED(importRows("Am;Von;Was;Los;Wieviel\n", "03/11/2026;S;T20B01;L;5\n"), "no column is known");
    EXPECT_EQ(importRows("Am;Von;Was;Los;Wieviel\n", "03/11/2026;S;T20B01;L;5\n", chosen), "1/0/0");
    EXPECT_EQ(importRows("a,b,c,d,e\nAM,VON,WAS,LOS,WIE VIEL\n", "2026-11-04,S,T20B01,L,5\n"), "1/0/0");
    EXPECT_REFUSED(importRows("Am;Von;Was;Los;Wieviel\n", "05/11/2026;S;T20B01;L;5\n"), "ambiguous");
    EXPECT_REFUSED(importRows("Am;Von;Was;Wieviel;Los\n", "2026-11-04;S;T20B01;5;7\n"), "no column is known");
}

TEST_F(Importing, AScanKeepsATypedQuantityAndNeverAnEarlierCartonsPart) {
    const Scan carton = readScan(station, "[)><RS>06<GS>1PT20B01<GS>1T007<GS>Q100");
    const ReceiptText filled = withScan({.supplier = "S"}, carton);
    EXPECT_EQ(joined({filled.part, filled.supplier, filled.lotNumber, filled.quantity, filled.packSize}, "|"),
              "T20B01|S|007|100|100");
    EXPECT_EQ(withScan({.quantity = "1200"}, carton).quantity, "1200");
    const ReceiptText next = withScan(filled, readScan(station, "[)><RS>06<GS>1PXYZ<GS>1T008<GS>Q50"));
    EXPECT_EQ(joined({next.part, next.lotNumber, next.quantity}, "|"), "|008|50");
}

TEST_F(Importing, SpecificationsLoadHoweverNotepadSavesThem) {
    const std::string original = catalogueOf(station).specification("WC0802D").text.part;
    const auto read = [&](const std::string& bytes) {
        return readSpecificationFiles({folder.write("part.toml", bytes)}).at(0).text;
    };
    std::string notepad = "\xEF\xBB\xBF";
    for (const char letter : original) {
        notepad.append(letter == '\n' ? "\r" : "").append(1, letter);
    }
    EXPECT_EQ(read(notepad), original);
    EXPECT_FALSE(hasErrors(addSpecifications(station, {{"part.toml", read(notepad)}})));
    EXPECT_EQ(read(std::string("\xFF\xFE#\0\xB5\0m\0\r\0\n\0", 12)), "#µm\n");
    EXPECT_EQ(read("# 5 \265m\r\n"), "# 5 µm\n");
    EXPECT_REFUSED(read("#\n# A\307\370\n"), "row 2");
}

TEST_F(Importing, EverySampleGivesTheFourLotsOfTheCleanFileAndNoneAddsToAnother) {
    SKIP_WITHOUT(sharedPath("receipts"));
    std::vector<Receipt> expected;
    for (const auto& row : rowsOf(sharedPath("receipts/clean.csv"))) {
        expected.insert(expected.begin(), {row.at("part"),
                                           row.at("supplier"),
                                           row.at("lot"),
                                           std::stoll(row.at("quantity")),
                                           parseDate(row.at("received"), "date"),
                                           {},
                                           row.at("receipt")});
    }
    const std::vector<std::string> names{"clean.csv", "erpnext.csv", "kingdee-gbk.csv", "sap-german.csv",
                                         "workbook.xlsx"};
    for (const std::string& first : names) {
        Station fresh(folder.path(first + ".db").string(), db::IfAbsent::UseEmpty, surroundings());
        const auto addedBy = [&](const std::string& name) {
            const auto workbook = readReceiptsFile(sharedPath("receipts") / name, {}, {});
            return importLots(fresh, layoutOf(fresh, workbook, {}), {}, {}).count(receipts::Fate::New);
        };
        EXPECT_EQ(addedBy(first), 4U) << first;
        for (const std::string& second : names) {
            EXPECT_EQ(addedBy(second), 0U) << second << " after " << first;
        }
        EXPECT_TRUE(std::ranges::equal(fresh.lots({}), expected, {}, &db::LotSummary::receipt)) << first;
    }
    EXPECT_REFUSED(importFile(sharedPath("receipts/ambiguous-dates.csv")), "--date-order");
}

} // namespace
} // namespace lotgate::test
