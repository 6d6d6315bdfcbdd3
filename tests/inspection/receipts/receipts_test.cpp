#include "inspection/core/text.h"
#include "inspection/language/language.h"
#include "inspection/parts/built_in.h"
#include "inspection/receipts/reading.h"
#include "inspection/table/unsettled.h"
#include "tests/inspection/table/tables.h"

namespace lotgate::test {
namespace {

using receipts::Fate;
using receipts::Field;
using testing::ElementsAre;
using testing::HasSubstr;
using Texts = std::vector<std::string>;

receipts::Import importOf(std::string_view bytes, const receipts::Choices& choices = {}) {
    static const receipts::PartIndex parts(Catalogue(builtInFiles()).parts(), {{"10-0042", "WC2002A"}});
    const auto workbook = table::parseWorkbook(bytes, "file", {receipts::headingScore});
    const auto layout = receipts::findLayout(workbook, choices, [](const std::string&) { return std::nullopt; });
    return receipts::readReceipts(layout, choices, parts, std::chrono::year(2027) / 1 / 5, {});
}

/// The lots, with any bad row among them.
Texts lotsIn(std::string_view bytes, const receipts::Choices& choices = {}) {
    Texts lots;
    for (const receipts::Entry& entry : importOf(bytes, choices).entries) {
        const Receipt& each = entry.delivery.receipt;
        if (entry.fate == Fate::New) {
            lots.push_back(joined({each.reference, isoText(each.received), each.supplier, each.part, each.lotNumber,
                                   std::to_string(each.quantity)},
                                  "|"));
        } else if (entry.fate == Fate::Bad) {
            lots.push_back("row " + std::to_string(entry.row) + ": " + entry.reason);
        }
    }
    return lots;
}

/// A file whose rows differ in one column, and the values that it gives for that column.
Texts valuesRead(Field field, const Texts& cells, const receipts::Choices& choices = {}) {
    const bool isDate = field == Field::Received;
    std::string text = std::string("supplier;part;lot;") + (isDate ? "qty;date\n" : "date;qty\n");
    for (const std::string& cell : cells) {
        text.append("S;T20B01;L;").append(isDate ? "5;" : "2026-11-03;").append(cell).append("\n");
    }
    Texts values;
    for (const receipts::Entry& entry : importOf(text, choices).entries) {
        const Receipt& each = entry.delivery.receipt;
        const std::string value = isDate ? isoText(each.received) : std::to_string(each.quantity);
        values.push_back(entry.fate == Fate::New ? value : "bad");
    }
    return values;
}

const std::string plainHeadings = "receipt,line,received,supplier,part,lot,quantity\n";

/// The files below have no lower-case Latin words of their own, but for their name.
void expectNoEnglishInChinese(const std::string& english) {
    const QString chinese = inLanguage(Language::Chinese, QString::fromStdString(english)).remove("file");
    EXPECT_THAT(chinese.toStdString(), testing::Not(testing::ContainsRegex("[a-z]{2}"))) << english;
}

TEST(Receipts, FatesReasonsAndNotesAreTranslatedWhole) {
    const auto import = importOf("到货清单\n到货单号,到货日期,供应商,存货编码,批号,数量,状态\n"
                                 "R1,46329,甲,T20B01,L1,5,\nR2,46329,甲,X9,L1,5,\nR3,46329,甲,T20B01,L1,5,作废\n"
                                 "R4,46329,甲,T20B01,L1,-5,\nR5,明天,甲,T20B01,,2.5,\nR6,46329,甲,T20B01,1.2E+19,5,\n"
                                 "R7,46329,甲,T20B01,L1,5,,8\n合计,,,,,30,\n");
    EXPECT_EQ(import.count(Fate::Bad), 4U);
    for (const receipts::Entry& entry : import.entries) {
        expectNoEnglishInChinese(std::string(nameOf(entry.fate)));
        expectNoEnglishInChinese(entry.reason);
    }
    expectNoEnglishInChinese(import.notes.at(0));
    expectNoEnglishInChinese(import.reasonsText(Fate::Bad));
}

TEST(Receipts, QuestionsAboutAFileAreTranslatedWhole) {
    for (const char* const text :
         {"日期;供应商;料号;批号;数量\n03/04/2026;甲;T20B01;L1;5\n",
          "日期;供应商;料号;批号;数量\n2026-11-03;甲;T20B01;L1;1.000\n", "日期;料号;数量\n2026-11-03;T20B01;5\n"}) {
        try {
            importOf(text);
            ADD_FAILURE() << text;
        } catch (const table::Unsettled& question) {
            expectNoEnglishInChinese(question.cause());
        }
    }
}

TEST(Receipts, AnApostropheThatGuardsLeadingZerosIsNoPartOfALotNumber) {
    EXPECT_THAT(lotsIn(plainHeadings + "'07,1,2026-11-03,S,T20B01,'000123,5\nR,2,2026-11-03,S,T20B01,'26A,5\n"),
                ElementsAre("07|2026-11-03|S|T20B01|000123|5", "R|2026-11-03|S|T20B01|'26A|5"));
}

TEST(Receipts, AFileInMacOsRomanIsNotTakenForWindows1252) {
    const auto from = [](const std::string& supplier) {
        return plainHeadings + "R,1,2026-11-03," + supplier + ",T20B01,L,5\n";
    };
    // Müller, Nestlé and Größe.
    for (const char* const supplier : {"M\237ller", "Nestl\216", "Gr\232\247e"}) {
        EXPECT_REFUSED(importOf(from(supplier)), "--encoding");
    }
    EXPECT_THAT(lotsIn(from("\212koda")), ElementsAre(HasSubstr("Škoda")));
}

TEST(Receipts, EverySystemsExportGivesTheSameLots) {
    const Texts expected{"R7|2027-02-04|Größe AG|WC0802D|007|2400", "R7|2027-02-04|Größe AG|WC2002A|3E5|80",
                         "R8|2027-02-19|Acme|T20B01|12345678901234567890|1000"};
    const std::string xlsx = workbookOf(
        rowXml({"February"}) + rowXml({"", "GRN No.", "Date Received", "Vendor", "P/N", "Batch #", "Qty (pcs)"}) +
        rowXml({"", "R7", numberXml("46422", 1), "Größe AG", "WC0802D", "007", "<c><f>2*1200</f><v>2400</v></c>"}) +
        rowXml({"", "", "", "", "10-0042", "3E5", numberXml("80")}) +
        rowXml({"", "R8", numberXml("46437.5"), "Acme", "T20B01", "12345678901234567890", "1 000"}) +
        rowXml({"", "", "", "", "", "", numberXml("3480")}));
    for (const std::string& bytes : Texts{
             plainHeadings + "R7,1,2027-02-04,Größe AG,WC0802D,007,2400\nR7,2,2027-02-04,Größe AG,WC2002A,3E5,80\n"
                             "R8,1,2027-02-19,Acme,T20B01,12345678901234567890,1000",
             utf16(u"\uFEFFList, of today\r\n\r\n\tMat. Doc.\tItem\tPstng "
                   u"Date\tMvT\tVendor\tMaterial\tBatch\tQuantity\tEUn\r\n"
                   u"\tR7\t0001\t04.02.2027\t101\tGröße  AG\tWC0802D\t007\t2.400\tST\r\n"
                   u"\tR7\t0002\t04.02.2027\t101\tGröße AG\t10-0042\t3E5\t80\tPC\r\n"
                   u"\tI1\t0001\t05.02.2027\t261\t\tWC0802D\t007\t40-\tST\r\n"
                   u"\tR8\t0001\t19.02.2027\t101\tAcme\tT20B01\t12345678901234567890\t1.000\tST\r\n*\t\t\t\t\t\t\t\t3."
                   u"440\tST\r\n"),
             std::string("Transfer,Effective Date,Contact,Product,Lot/Serial Number,Quantity,Status\n"
                         "R7,2/4/2027 9:00 AM,Größe AG,[WC0802D] LCD 8x2,=\"007\",\"2,400.00\",Done\n,,,[10-0042] "
                         "LCD,3E5,80.00,\n"
                         "R9,2/5/2027,Acme,[T20B01] TFT,1,5.00,Cancelled\n"
                         "R8,2/19/2027 1:00 PM,Acme,[T20B01] TFT,12345678901234567890,\"1,000.00\",Done\n"),
             // NOLINTNEXTLINE(bugprone-suspicious-missing-comma): it is one file.
             "到货单列表\n序号,到货单号,到货日期,供应商编码,供应商,存货编码,批号,供应商批次号,应收数量,到货数量\n"
             "1,R7,2027年2月4日,V1,Größe AG,WC0802D-SFYLYHTC06,x,007,1,２４００\n2,R7,2027年2月4日,V1,Größe "
             "AG,wc2002a,x,3E5,1,80片\n"
             ",小计,,,,,,,2,2480\n序号,到货单号,到货日期,供应商编码,供应商,存货编码,批号,供应商批次号,应收数量,"
             "到货数量\n"
             "3,R8,2027/2/19,V2,Acme,T20B01,x,12345678901234567890,1,1000\n制单人：仓库",
             // NOLINTNEXTLINE(bugprone-suspicious-missing-comma): and so is this.
             "|QUANTITY|LOT_NO|part number|供应商 Supplier|Receipt Date|Receipt|\n-------\n|2 400|007|WC0802D|Größe "
             "AG|4 Feb 2027|R7|\n"
             "|80|3E5|WC2002A|Größe AG|4 Feb 2027|R7|\n|1 000|12345678901234567890|T20B01|Acme|19 Feb 2027|R8|\n",
             xlsx}) {
        EXPECT_EQ(lotsIn(bytes), expected) << bytes;
    }
}

TEST(Receipts, TheOrderOfDatesIsTheWholeFiles) {
    const auto dates = [](const Texts& cells) { return valuesRead(Field::Received, cells); };
    EXPECT_THAT(dates({"03/11/2026", "24/11/2026"}), ElementsAre("2026-11-03", "2026-11-24"));
    EXPECT_THAT(dates({"03/11/2026", "11/24/2026"}), ElementsAre("2026-03-11", "2026-11-24"));
    EXPECT_THAT(dates({"03.11.2026"}), ElementsAre("2026-11-03"));
    EXPECT_THAT(dates({"05/05/2026", "31/02/2026"}), ElementsAre("2026-05-05", "bad"));
    EXPECT_THAT(dates({"03/11/26", "24/11/26"}), ElementsAre("2026-11-03", "2026-11-24"));
    EXPECT_THAT(dates({"26/11/03", "26/11/24"}), ElementsAre("2026-11-03", "2026-11-24"));
    EXPECT_REFUSED(dates({"2026-11-24", "03/11/2026"}), "row 3, column \"date\": the date \"03/11/2026\" is ambiguous");
    EXPECT_REFUSED(dates({"24/11/26"}), "2024-11-26 or 2026-11-24");
    EXPECT_REFUSED(dates({"24/11/2026", "03/11/2026", "11/25/2026"}), "another order than \"24/11/2026\" in row 2");
    EXPECT_THAT(valuesRead(Field::Received, {"03/11/2026", "24/11/2026", "2026-11-05"},
                           {.dateOrder = table::DateOrder::MonthFirst}),
                ElementsAre("2026-03-11", "bad", "2026-11-05"));
}

TEST(Receipts, OtherRowsAndColumnsSettleAFormat) {
    EXPECT_THAT(lotsIn("date;supplier;part;lot;qty\n03/11/2026;S;T20B01;L;2,000\n24/11/2026;S;GLUE;L;0,5\n"),
                ElementsAre("|2026-11-03|S|T20B01|L|2"));
    EXPECT_THAT(lotsIn("date;supplier;part;lot;qty;Order date;Price\n03/11/2026;S;T20B01;L;2,000;10/28/2026;4.25\n"),
                ElementsAre("|2026-03-11|S|T20B01|L|2000"));
}

TEST(Receipts, TheDecimalMarkIsTheWholeFiles) {
    const auto counts = [](const Texts& cells) { return valuesRead(Field::Quantity, cells); };
    EXPECT_THAT(counts({"1.000", "1.200"}), ElementsAre("1000", "1200"));
    EXPECT_THAT(counts({"90,000", "1.200,000"}), ElementsAre("90", "1200"));
    EXPECT_THAT(counts({"90.000", "1200.000"}), ElementsAre("90", "1200"));
    EXPECT_THAT(counts({"2,000", "500"}), ElementsAre("2000", "500"));
    EXPECT_THAT(counts({"1.200", "12.5"}), ElementsAre("bad", "bad"));
    EXPECT_REFUSED(counts({"500.000", "90.000"}), "could be 500 or 500000");
    EXPECT_REFUSED(counts({"2,000", "500", "3500"}), "--decimal-mark");
    EXPECT_REFUSED(counts({"1.200", "3,500"}), "other decimal and thousands marks");
    EXPECT_THAT(valuesRead(Field::Quantity, {"500.000"}, {.decimalMark = table::DecimalMark::Point}),
                ElementsAre("500"));
    EXPECT_THAT(counts({"0", "-5", "5-", "12E3", "3 boxes", "100000001", "", "100000000"}),
                ElementsAre("bad", "bad", "bad", "bad", "bad", "bad", "bad", "100000000"));
}

TEST(Receipts, WhatASpreadsheetHasMangledIsRefused) {
    const auto withLot = [](const std::string& lot) {
        return lotsIn(workbookOf(rowXml({"date", "supplier", "part", "lot", "qty"}) +
                                 rowXml({"2026-11-03", "S", "T20B01", lot, numberXml("5")})))
            .at(0);
    };
    EXPECT_EQ(withLot(numberXml("123", 3)), "|2026-11-03|S|T20B01|000123|5");
    EXPECT_EQ(withLot(numberXml("999999999999999")), "|2026-11-03|S|T20B01|999999999999999|5");
    for (const std::string& lot : Texts{numberXml("12000", 4), numberXml("26110000000000000000"), numberXml("46329", 1),
                                        numberXml("12.1"), "2.611E+19", "1,20E+04", "#N/A"}) {
        EXPECT_THAT(withLot(lot), testing::AllOf(HasSubstr("row 2: column \"lot\""), HasSubstr("spreadsheet"))) << lot;
    }
    EXPECT_THAT(importOf(workbookOf(rowXml({"date", "supplier", "part", "lot", "qty"}) +
                                    rowXml({"2026-11-03", "S", "T20B01", numberXml("123"), "5"})))
                    .notes,
                ElementsAre(HasSubstr("began with a zero")));
    // 46092 is 2026-03-11.
    EXPECT_REFUSED(importOf(workbookOf(rowXml({"date", "supplier", "part", "lot", "qty"}) +
                                       rowXml({numberXml("46092", 1), "S", "T20B01", "L", "5"}) +
                                       rowXml({"24/11/2026", "S", "T20B01", "L", "5"}))),
                   "may have swapped the day and month");
}

TEST(Receipts, NoDeliveryIsLostToARowsShape) {
    const auto faultOf = [](const std::string& rows) { return joined(lotsIn(plainHeadings + rows), "\n"); };
    EXPECT_THAT(faultOf("R,1,2026-11-03,S,T20B01,L,1,200\n"), HasSubstr("8 cells under 7 headings"));
    EXPECT_THAT(faultOf("R,1,2026-11-03,Acme, Inc,T20B01,L,5\n"), HasSubstr("needs quotation marks"));
    EXPECT_THAT(faultOf("R,1,2026-11-03,S,T20B"), HasSubstr("stops in the middle"));
    EXPECT_THAT(faultOf("R,1,2026-11"), HasSubstr("stops in the middle"));
    EXPECT_THAT(faultOf("R,1,2026-11-03,T20B01,L,5\n"), HasSubstr("a cell is missing"));
    EXPECT_THAT(faultOf("R;1;2026-11-03;S;T20B01;L;5\n"), HasSubstr("looks like a whole row"));
    EXPECT_THAT(faultOf("R,1,2026-11-03,\"S,T20B01,L,5\nR,2,2026-11-03,\"S,T20B01,L,5\n"),
                HasSubstr("looks like a whole row"));
    EXPECT_THAT(faultOf("R,1,2026-11-03,S,,L,5\n"), HasSubstr("the part is empty"));
    EXPECT_THAT(faultOf("R,1,2026-11-03,S,#N/A,L,5\n"), HasSubstr("spreadsheet's error"));
    EXPECT_THAT(faultOf("R,1,2026-11-03,S,T20B01,L,5\nR2,1,,,T20B01,L,5\n"), HasSubstr("the supplier is empty"));
    EXPECT_EQ(faultOf("R,1,2026-11-03,Total,T20B01,L,5\n"), "R|2026-11-03|Total|T20B01|L|5");
    EXPECT_THAT(lotsIn("R,1,2026-11-03,S,T20B01,L,5\n" + plainHeadings),
                ElementsAre(HasSubstr("not below the headings")));
    const receipts::Choices byNumber{.columns = {{Field::Received, "1"},
                                                 {Field::Supplier, "2"},
                                                 {Field::Part, "3"},
                                                 {Field::Lot, "4"},
                                                 {Field::Quantity, "5"}}};
    EXPECT_THAT(lotsIn("2026-11-03,S,T20B01,L,5\n", byNumber), ElementsAre(HasSubstr("not below the headings")));
}

TEST(Receipts, OnlyReceiptsOfOurPartsInPiecesAreLots) {
    std::string text = "Date,Movement Type,Vendor,Material,Text,Batch,Qty,UoM\n";
    for (const char* row : {"101,S,T20B01,,L,5,EA", "101.0,S,T20B01,,L,5,", "101 GR for order,S,T20B01,,L,5,",
                            "102,S,T20B01,,L,5-,EA", "101,S,77-1,LCD WC1602A,L,x,kg", "101,S,WC1602A-X,,L,5,EA",
                            "101,S,T20B01,,L,5,BOX", ",S,T20B01,,L,5,EA", "Incoming,S,T20B01,,L,5,EA"}) {
        text.append("2026-11-03,").append(row).append("\n");
    }
    const auto import = importOf(text);
    EXPECT_EQ(import.count(Fate::New), 3U);
    EXPECT_EQ(import.reasonsText(Fate::Skipped),
              "file, row 5: movement type \"102\" reverses a receipt of T20B01: void that lot if it was imported\n"
              "file, row 6: \"77-1\" is not one of our parts; if it is WC1602A, map it as an item code\n"
              "file, row 7: \"WC1602A-X\" is not one of our parts; if it is WC1602A, map it as an item code");
    EXPECT_THAT(import.reasonsText(Fate::Bad), testing::ContainsRegex("row 8, column \"UoM\".*\n.*row 9.*\n.*row 10"));
}

TEST(Receipts, ColumnsInDoubtAreAskedFor) {
    const std::string twoCounts = "date,supplier,part,lot,Qty,Quantity\n2026-11-03,S,T20B01,L,5,6\n";
    EXPECT_REFUSED(importOf(twoCounts),
                   R"(could be in column "Qty" or column "Quantity": name it with --column quantity=)");
    EXPECT_THAT(lotsIn(twoCounts, {.columns = {{Field::Quantity, "QUANTITY"}}}),
                ElementsAre("|2026-11-03|S|T20B01|L|6"));
    EXPECT_REFUSED(importOf(twoCounts, {.columns = {{Field::Quantity, "5"}, {Field::Lot, "5"}}}), "cannot be both");
    EXPECT_REFUSED(importOf(twoCounts, {.columns = {{Field::Quantity, "Count"}}}), "there is no column \"Count\"");
    for (const char* heading : {"Accepted Quantity", "应收数量", "应收数量 Qty", "Qty (boxes)", "Ordered"}) {
        EXPECT_REFUSED(importOf(std::string("date,supplier,part,lot,") + heading + "\n"), "to hold the quantity");
    }
    EXPECT_REFUSED(importOf("supplier,part,lot,qty\n"), "the date received or the receipt's number");
    const std::string undated = "Transfer,Contact,Product,Lot/Serial Number,Quantity\nIN/1,S,T20B01,L,5\n";
    EXPECT_THAT(lotsIn(undated), ElementsAre("IN/1|2027-01-05|S|T20B01|L|5"));
    EXPECT_THAT(importOf(undated).notes, ElementsAre(HasSubstr("dated today")));
    EXPECT_THAT(importOf("date,supplier,part,lot,qty\n2027-01-05,S,T20B01,L,5\n2027-01-06,S,T20B01,M,5\n").notes,
                ElementsAre(HasSubstr("row 3 is received on 2027-01-06, which is still to come")));
}

} // namespace
} // namespace lotgate::test
