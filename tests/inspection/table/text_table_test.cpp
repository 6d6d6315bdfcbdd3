#include "inspection/table/encoding.h"
#include "inspection/table/headings.h"
#include "inspection/table/unsettled.h"
#include "tests/inspection/table/tables.h"

#include <rapidcheck/gtest.h>

namespace lotgate::test {
namespace {

using table::decodeText;

// The legacy bytes in this file were written by Python's codecs.
TEST(Encoding, TellsWindows1252FromGbkByOneName) {
    using Names = std::vector<std::pair<std::string, std::string>>;
    const Names western{{"M\374ller", "Müller"},
                        {"Gr\366\337e", "Größe"},
                        {"Soci\351t\351 \311cran", "Société Écran"},
                        {"S\343o Jo\343o \226 Pe\347as", "São João – Peças"},
                        {"\305NGSTR\326M", "ÅNGSTRÖM"},
                        {"150 \265m, 25 \260C", "150 µm, 25 °C"},
                        {"\223\212koda\224 \2005", "“Škoda” €5"}};
    const Names chinese{{"\311\356\333\332\273\252\320\307", "深圳华星"},
                        {"\276\251\266\253\267\275", "京东方"},
                        {"\314\354\302\355\316\242\265\347\327\323\271\311\267\335\323\320\317\336\271\253\313\276",
                         "天马微电子股份有限公司"},
                        {"M\250\271ller", "Müller"},
                        {"\312\307", "是"},
                        {"150 \246\314m", "150 μm"},
                        {"\266\253\335\270\366\316\276\247\243\250LCD\243\251", "东莞鑫晶（LCD）"}};
    for (const auto& [names, encoding] : {std::pair{western, "Windows-1252"}, {chinese, "GBK"}}) {
        for (const auto& [bytes, text] : names) {
            const auto decoded = decodeText("supplier,lot\n" + bytes + ",1\n", "file");
            EXPECT_EQ(decoded.text, "supplier,lot\n" + text + ",1\n");
            EXPECT_EQ(decoded.encoding, encoding);
        }
    }
}

TEST(Encoding, OtherCodePagesAreReadOnlyWhenNamed) {
    const std::vector<std::array<std::string, 3>> others{
        {"\307\340\342\356\344 \335\352\360\340\355", "CP1251", "Завод Экран"},
        {"\301\340\360\363", "CP1251", "Бару"},
        {"\273\357\274\272 \265\360\275\272\307\303\267\271\300\314", "CP949", "삼성 디스플레이"},
        {"\203W\203\203\203p\203\223\203f\203B\203X\203v\203\214\203C", "CP932", "ジャパンディスプレイ"},
        {"\244\315\271F\245\372\271q\252\321\245\367\246\263\255\255\244\275\245q", "BIG5", "友達光電股份有限公司"},
        {"\243\363d\237 \214wiat\263o", "CP1250", "Łódź Światło"}};
    for (const auto& [bytes, encoding, text] : others) {
        EXPECT_THROW(decodeText("supplier\n" + bytes + "\n", "file"), table::Unsettled) << text;
        EXPECT_EQ(decodeText(bytes, "file", encoding).text, text);
    }
}

TEST(Encoding, DoubtfulBytesAreRefusedWithTheirRow) {
    // "A区" and "AÇø".
    EXPECT_REFUSED(decodeText("a\nb\nA\307\370\n", "file"),
                   "row 3: the text is not UTF-8, and could be Windows-1252 or GBK");
    EXPECT_REFUSED(decodeText("Société\nZo\353 Ltd\n", "file"), "row 2");
    EXPECT_REFUSED(decodeText("\357\273\277a\n\374", "file"), "row 2: this is not UTF-8");
    EXPECT_REFUSED(decodeText(std::string("name,lot\nabcdefg") + '\0', "file"), "row 2: a NUL");
    EXPECT_REFUSED(decodeText("a", "file", "utf-8//IGNORE"), "unknown encoding");
    EXPECT_REFUSED(decodeText("a", "file", "klingon"), "unknown encoding");
}

TEST(TextTable, EveryWayOfSavingGivesTheSameCells) {
    const TextGrid expected{{"name", "qty"}, {"Müller; \"M\", 东", "1,5"}};
    const std::u16string wide = u"name\tqty\r\n\"Müller; \"\"M\"\", 东\"\t1,5\r\n";
    for (const std::string& bytes : std::vector<std::string>{
             "name,qty\n\"Müller; \"\"M\"\", 东\",\"1,5\"",
             "\357\273\277name ; qty\r\r\"Müller; \"\"M\"\", 东\";1,5\r;\r",
             "name|qty\r\nMüller; \"M\", 东|1,5\r\n\x1A", "sep=~\nname~qty\nMüller; \"M\", 东~1,5\n",
             "\"SEP=\t\"\nname\tqty\nMüller; \"M\", 东\t1,5\n", utf16(u"\uFEFF" + wide), utf16(u"\uFEFF" + wide, true),
             utf16(wide), utf16(wide, true)}) {
        EXPECT_EQ(gridOf(bytes), expected) << bytes;
    }
}

TEST(TextTable, RowsKeepTheNumbersThatAnEditorShows) {
    const auto workbook = table::parseWorkbook("sep=;\r\na;b\r\n\r\n\"two\r\nlines\";1\r\nlast;2\r\n", "file", {});
    const table::Sheet& sheet = workbook.sheets.at(0);
    EXPECT_EQ((std::vector{sheet.row(0).line, sheet.row(1).line, sheet.row(2).line}), (std::vector{2, 4, 6}));
}

TEST(TextTable, KnownHeadingsOutweighTheCommasOfTheData) {
    const table::HeadingScore score = [](const table::Row& row) { return row[1].text == "b" ? 2 : 0; };
    EXPECT_EQ(gridOf("a;b\n1,5,5,5;2,5,5,5\n", {score}).at(1).at(1), "2,5,5,5");
}

TEST(TextTable, OtherKindsOfFileAreNamed) {
    EXPECT_REFUSED(gridOf("\xD0\xCF\x11\xE0\xA1\xB1"), "Excel 97");
    EXPECT_REFUSED(gridOf("<HTML><table>"), "web page");
    EXPECT_REFUSED(gridOf(std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16)), "neither text nor");
    EXPECT_REFUSED(gridOf(zipped({{"content.xml", "<a/>"}})), "not an XLSX workbook");
    EXPECT_REFUSED(gridOf(" \n,,\n"), "is empty");
}

TEST(TextTable, EachLimitAdmitsItsValueAndRefusesTheNext) {
    EXPECT_EQ(gridOf("a\n\nb\n", {.limits = {.rows = 2}}).size(), 2U);
    EXPECT_REFUSED(gridOf("a\nb\nc\n", {.limits = {.rows = 2}}), "limit of 2 rows");
    EXPECT_EQ(gridOf("a,,b\n", {.limits = {.cells = 2}}).size(), 1U);
    EXPECT_REFUSED(gridOf("a,b,c\n", {.limits = {.cells = 2}}), "limit of 2 cells");
    EXPECT_EQ(gridOf("a,b\n" + std::string(999, ',') + "z").at(1).size(), 1000U);
    EXPECT_REFUSED(gridOf("a,b\n" + std::string(1000, ',') + "z"), "row 2: more than the limit of 1000 columns");
}

RC_GTEST_PROP(TextTable, QuotedCellsComeBackAsTheyWere, ()) {
    const auto inner = rc::gen::container<std::string>(rc::gen::elementOf(std::string("ab1 ,;\t|\"\n")));
    const auto cell = rc::gen::map(inner, [](const std::string& text) { return "(" + text + ")"; });
    const auto grid = *rc::gen::container<TextGrid>(3, rc::gen::container<std::vector<std::string>>(3, cell));
    const char separator = *rc::gen::elementOf(std::string(",;\t|"));
    std::string text = std::string("sep=") + separator + "\n";
    for (const auto& row : grid) {
        for (const std::string& each : row) {
            text += '"';
            for (const char letter : each) {
                text.append(letter == '"' ? 2 : 1, letter);
            }
            text.append(1, '"').append(1, &each == &row.back() ? '\n' : separator);
        }
    }
    RC_ASSERT(gridOf(text) == grid);
}

} // namespace
} // namespace lotgate::test
