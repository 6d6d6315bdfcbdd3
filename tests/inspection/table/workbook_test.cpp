#include "inspection/table/headings.h"
#include "tests/inspection/table/tables.h"

namespace lotgate::test {
namespace {

using table::CellKind;

std::pair<std::string, CellKind> onlyCell(const std::string& xml) {
    const auto workbook = table::parseWorkbook(workbookOf(rowXml({xml})), "file", {});
    const table::Cell cell = workbook.sheets.at(0).row(0)[0];
    return {std::string(cell.text), cell.kind};
}

TEST(Workbook, ANumberKeepsWhatItsFormatMeans) {
    const std::vector<std::tuple<std::string, int, std::string, CellKind>> cases{
        {"0.14999999999999999", 0, "0.15", CellKind::Number},
        {"1.2E3", 0, "1200", CellKind::Number},
        // 2026-11-03 is 46,329 days after 1899-12-30.
        {"46329", 1, "2026-11-03", CellKind::Date},
        {"46329.99", 2, "2026-11-03", CellKind::Date},
        {"46328.99999999999", 1, "2026-11-03", CellKind::Date},
        {"-1", 1, "########", CellKind::Error},
        {"123", 3, "000123", CellKind::Number},
        {"12000", 4, "12000", CellKind::Rounded},
        {"2.611E+19", 0, "2.611e+19", CellKind::Rounded},
        {"310", 5, "310 µm", CellKind::Number},
        {"0.07", 6, "7%", CellKind::Number},
        {"46329", 7, "46329", CellKind::Number}};
    for (const auto& [stored, style, text, kind] : cases) {
        EXPECT_EQ(onlyCell(numberXml(stored, style)), std::pair(text, kind)) << stored;
    }
}

TEST(Workbook, AFormulaGivesItsSavedValueAndIsAnErrorWithoutOne) {
    EXPECT_EQ(onlyCell("<c><f>600*2</f><v>1200</v></c>").first, "1200");
    EXPECT_EQ(onlyCell(R"(<c t="str"><f>A2</f><v>007</v></c>)").first, "007");
    EXPECT_EQ(onlyCell("<c><f>600*2</f><v/></c>").second, CellKind::Error);
    EXPECT_EQ(onlyCell(R"(<c t="e"><v>#N/A</v></c>)").second, CellKind::Error);
    EXPECT_EQ(onlyCell(R"(<c t="b"><v>0</v></c>)").first, "FALSE");
    EXPECT_EQ(onlyCell(R"(<c t="d"><v>2026-11-03T08:00:00</v></c>)").first, "2026-11-03");
}

TEST(Workbook, SharedAndRichTextsStandInTheirColumns) {
    const WorkbookXml workbook{
        .sheets = {{"S", R"(<x:row r="4"><x:c r="B4" t="s"><x:v>1</x:v></x:c><x:c r="D4" t="s"><x:v>0</x:v></x:c>
                            <x:c r="E4" s="1"><x:v>44867</x:v></x:c><x:c r="XFD4" s="1"/></x:row>)"}},
        .texts = R"(<si><t>a&amp;b_x000A_c_x005F_x000A_</t></si>
                    <si><r><t>Win</t></r><r><rPr><b/></rPr><t>com</t></r><rPh><t>ウィン</t></rPh></si>)",
        .styles = stylesXml,
        .from1904 = true};
    EXPECT_EQ(gridOf(workbook.bytes()), (TextGrid{{"", "Wincom", "", "a&b\nc_x000A_", "2026-11-03"}}));
}

TEST(Workbook, TheTableIsFoundAmongTheSheetsOrAskedFor) {
    const std::string table = rowXml({"Title"}) + rowXml({"a", "b"}) + R"(<row hidden="1"><c><v>1</v></c></row>)";
    const table::HeadingScore score = [](const table::Row& row) { return row[1].text == "b" ? 2 : 0; };
    WorkbookXml xml{
        {{"Notes", rowXml({"x", "y", "z"})}, {"Old", table, true}, {"Nov", table}, {"Form", rowXml({"a", "b"})}}};
    const auto one = table::parseWorkbook(xml.bytes(), "file", {});
    const table::Location found = table::locateTable(one, score, 2, "");
    EXPECT_EQ(found.sheet->originOf(found.headings().line), "file, sheet \"Nov\", row 2");
    EXPECT_THAT(table::hiddenContentNotes(one, found),
                testing::ElementsAre(testing::HasSubstr("has 1"), testing::HasSubstr("\"Old\" is not read")));

    xml.sheets[1].hidden = false;
    const auto two = table::parseWorkbook(xml.bytes(), "file", {});
    EXPECT_REFUSED(table::locateTable(two, score, 2, ""), "each of \"Old\", \"Nov\": choose one with --sheet");
    EXPECT_EQ(table::locateTable(two, score, 2, "old").sheet->name, "Old");
    EXPECT_REFUSED(table::locateTable(two, score, 2, "Dec"), "no sheet \"Dec\"");
}

TEST(Workbook, DamageIsRefusedAndNeverReadInPart) {
    const ZipParts parts = WorkbookXml{{{"S", rowXml({"a", "unique"})}}}.parts();
    const std::string sound = zipped(parts, false);
    EXPECT_REFUSED(gridOf(sound.substr(0, sound.size() - 30)), "cut short");
    EXPECT_REFUSED(gridOf(std::string(sound).replace(sound.find("unique"), 1, "U")), "cannot be unpacked");
    EXPECT_REFUSED(gridOf(workbookOf(rowXml({"a"}) + "<row>")), "not the XML");
    EXPECT_REFUSED(gridOf(workbookOf(R"(<row r="2"/><row r="1"/>)")), "out of order");
    EXPECT_REFUSED(gridOf(workbookOf(R"(<row><c r="B1"/><c r="A1"/></row>)")), "out of order");
    EXPECT_REFUSED(gridOf(workbookOf(R"(<row><c t="s"><v>5</v></c></row>)")), "is missing");
    ZipParts withEntities = parts;
    withEntities["xl/sharedStrings.xml"] = R"(<!DOCTYPE sst [<!ENTITY a "aaaa">]><sst>&a;</sst>)";
    EXPECT_REFUSED(gridOf(zipped(withEntities)), "not the XML");
}

TEST(Workbook, ASmallFileCannotUnfoldPastTheLimits) {
    std::string padded = workbookOf(std::string(std::size_t{2} << 20U, ' '));
    const table::ReadOptions tight{.limits = {.textMegabytes = 1, .unpackedMegabytes = 1, .sheets = 2}};
    EXPECT_REFUSED(gridOf(padded, tight), "unpacks to more than the limit of 1 MB");

    // The same, with the sheet's size in the central directory made small. It stands 22 bytes before the name.
    padded.replace(padded.rfind("xl/worksheets/sheet1.xml") - 22, 4, std::string("\1\0\0\0", 4));
    EXPECT_REFUSED(gridOf(padded, tight), "unpacks to more than the limit of 1 MB");

    const WorkbookXml repeated{{{"S", rowXml(std::vector<std::string>(40, R"(<c t="s"><v>0</v></c>)"))}},
                               "<si><t>" + std::string(30'000, 'x') + "</t></si>"};
    EXPECT_REFUSED(gridOf(repeated.bytes(), tight), "limit of 1 MB of text");
    EXPECT_REFUSED(gridOf(WorkbookXml{{{"a"}, {"b"}, {"c"}}}.bytes(), tight), "limit of 2 sheets");
    EXPECT_REFUSED(gridOf(workbookOf("<row a=\"" + std::string(std::size_t{9} << 20U, 'x') + "\"/>")), "not the XML");
    EXPECT_REFUSED(gridOf(workbookOf(R"(<row><c r="ALM1"><v>1</v></c></row>)")), "limit of 1000 columns");
}

} // namespace
} // namespace lotgate::test
