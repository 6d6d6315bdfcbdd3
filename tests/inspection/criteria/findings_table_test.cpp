#include "inspection/criteria/findings_file.h"
#include "tests/inspection/criteria/judging.h"
#include "tests/inspection/table/tables.h"
#include "tests/support/files.h"

namespace lotgate::test {
namespace {

FindingsFile findingsIn(std::string_view contents, const FindingsFileChoices& choices = {}) {
    static const Specification specification = builtIn("WC1602A");
    return readFindings(specification, ScratchFolder().write("findings", contents), choices);
}

Finding firstFindingIn(std::string_view contents) {
    return findingsIn(contents).units.at(0).findings.at(0);
}

TEST(FindingsTable, EveryWayOfWritingItGivesTheSameFinding) {
    const auto expected = findingsOf(builtIn("WC1602A"), {sized("point", "0.31", "0.2", {{"zone", "B"}})});
    for (const std::string& bytes : std::vector<std::string>{
             "Lot 7, A\n\nUnit;Criterion;Length;Width;Zone\n7;point;0,31 mm;200 \265m;b\nTotal;1;;;\nInspector:A\n",
             "sep=;\nSample No.;Defect;Length (µm);WIDTH [MM];Zone;Inspector\n7;POINT;310;0,2;Zone B;A\n",
             "unit,criterion,length,width,zone\n-,,(µm),um,\n7,point,310,0.2 mm,B\n",
             utf16(
                 u"\uFEFF样品编号\t缺陷\t长度（微米）\t宽度\t区域\r\n7\tｐｏｉｎｔ\t３１０\t0.2毫米\tB区\r\n合计\r\n"),
             workbookOf(
                 rowXml({"unit", "criterion", "length_mm", "width_mm", "zone"}) +
                 rowXml({numberXml("7"), "point", numberXml("310", 5), numberXml("0.20000000000000001"), "B"}))}) {
        const FindingsFile file = findingsIn(bytes);
        ASSERT_EQ(file.units.size(), 1U) << bytes;
        EXPECT_EQ(file.units[0].unit, "7");
        EXPECT_TRUE(file.units[0].findings == expected) << bytes;
        EXPECT_THAT(file.warnings, testing::IsEmpty());
    }
}

TEST(FindingsTable, AThousandsMarkInMicrometresNeedsTheFilesWord) {
    const std::string start = "unit;criterion;length_um;width_mm\n1;line;";
    const auto lengthIn = [](const std::string& text) { return firstFindingIn(text).number(column::length)->text(); };
    EXPECT_EQ(lengthIn(start + "1,200;0.03\n"), "1.2");
    EXPECT_EQ(lengthIn(start + "2.000;0,03\n"), "2");
    EXPECT_EQ(lengthIn(start + "1 200;30 µm\n"), "1.2");
    EXPECT_EQ(lengthIn(start + "1,200 mm;0.03\n"), "1.2");
    EXPECT_REFUSED(findingsIn(start + "2,000;30 µm\n"), "could be 2.000 µm or 2000 µm");
    EXPECT_REFUSED(findingsIn(start + "1.200;0.03\n"), "finer than");
}

TEST(FindingsTable, WhatReleasedVersionsReadKeepsItsMeaningAndGetsAWarning) {
    const std::string heading = "unit;criterion;length_mm;width_mm;note\n";
    const FindingsFile thousand = findingsIn(heading + "1;line;2,000 µm;0.03;\n");
    EXPECT_EQ(thousand.units.at(0).findings.at(0).number(column::length)->text(), "0.002");
    EXPECT_THAT(thousand.warnings,
                testing::ElementsAre(testing::HasSubstr("row 2: length_mm \"2,000\" is read as 2;")));
    EXPECT_THAT(findingsIn(heading + "1;line;1;0.03;\"5\n2;line;1;0.03;\"6\n").warnings,
                testing::ElementsAre(testing::HasSubstr("stray quotation mark")));
    const FindingsFile respelt = findingsIn(heading + "4;line;1e0;.03;\n04;line;1.;+0,03;\n");
    EXPECT_TRUE(respelt.units.at(0).findings == respelt.units.at(1).findings);
    EXPECT_THAT(respelt.warnings, testing::ElementsAre(testing::HasSubstr("row 3: unit \"04\"")));
}

TEST(FindingsTable, ToleranceLetsNoFindingSlip) {
    const std::string heading = "unit,criterion,length,width\n";
    EXPECT_REFUSED(findingsIn("1,point,0.5,0.5\n" + heading), "row 1: this finding stands above the headings");
    EXPECT_REFUSED(findingsIn("Sizes in µm\n" + heading + "1,point,50,50\n"), "speaks of micrometres");
    EXPECT_REFUSED(findingsIn("unit,criterion,length_mm,width_mm\n,,µm,µm\n"), "not that of the heading");
    EXPECT_REFUSED(findingsIn(heading + ",,cm,mm\n1,point,0.1,0.1\n"), "mm or µm, not \"0.1 cm\"");
    EXPECT_REFUSED(findingsIn(heading + "1,point,2 mil,0.1\n"), "mm or µm");
    EXPECT_REFUSED(findingsIn(heading + "1,point,<0.1,0.1\n"), "must be a number");
    EXPECT_REFUSED(findingsIn(heading + "1,point,0.1-0.2,0.1\n"), "must be a number");
    EXPECT_REFUSED(findingsIn(heading + "U7,,,\n"), "criterion is empty");
    EXPECT_REFUSED(findingsIn(heading + "1;point;0.5;at 10:30\n"), "row 2");
    EXPECT_REFUSED(findingsIn("unit,criterion,length (in),width\n"), "unknown column");
    EXPECT_REFUSED(
        findingsIn(workbookOf(rowXml({"unit", "criterion", "zone"}) + rowXml({"1", "flicker", "<c><f>A1</f></c>"}))),
        "zone holds \"a formula saved without its value\"");
}

TEST(FindingsTable, AReadingMayCarryOnlyItsOwnUnit) {
    const Specification specification = builtIn("WC1602A");
    const auto volts = std::ranges::find_if(specification.standard.criteria, [](const Criterion& each) {
        return !each.inputs.empty() && each.inputs[0].unit == "V";
    });
    ASSERT_NE(volts, specification.standard.criteria.end());
    const std::string start = "unit;criterion;value\n1;" + volts->id + ";";
    EXPECT_EQ(firstFindingIn(start + "4,95 V\n").number("value")->text(), "4.95");
    EXPECT_REFUSED(findingsIn(start + "4950 mV\n"), "must be in V");
}

TEST(FindingsTable, AUnitsNumberMayHaveASpreadsheetsDecimals) {
    EXPECT_EQ(unitNumberOf({"17.0"}, 1, 2000), 17);
    EXPECT_EQ(unitNumberOf({"００７"}, 1, 2000), 7);
    EXPECT_REFUSED(unitNumberOf({"1.000", "file, row 2"}, 1, 2000), "file, row 2: unit must be a whole number");
    EXPECT_REFUSED(unitNumberOf({"1.5"}, 1, 2000), "whole number");
}

} // namespace
} // namespace lotgate::test
