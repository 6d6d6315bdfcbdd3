#include "inspection/criteria/findings_file.h"
#include "tests/inspection/criteria/judging.h"
#include "tests/support/files.h"

namespace lotgate::test {
namespace {

std::vector<UnitFindings> read(std::string_view contents) {
    return readFindingsFile(builtIn("WC1602A"), ScratchFolder().write("findings.csv", contents));
}

TEST(FindingsFile, UsualWaysOfSavingItGiveTheSameFindings) {
    const auto expected = findingsOf(builtIn("WC1602A"), {sized("point", "0.15", "0.1")});
    for (const char* contents :
         {"unit,criterion,length_mm,width_mm\n007,point,0.15,0.1",
          "\xEF\xBB\xBFunit,criterion,length_mm,width_mm\r\n\r\n007,point,\"0,15\",0.100\r\n,,,\r\n",
          "Width mm;Length mm;Criterion;Unit\r0,1;0,15 mm; Point ;007\r",
          "unit\tcriterion\tlength_mm\twidth_mm\tzone\n007\tpoint\t150 µm\t0.1\n"}) {
        const auto units = read(contents);
        ASSERT_EQ(units.size(), 1U) << contents;
        EXPECT_EQ(units[0].unit, "007");
        EXPECT_TRUE(units[0].findings == expected) << contents;
    }
}

TEST(FindingsFile, EachFaultIsNamedWithItsRowAndColumn) {
    const std::string heading = "unit,criterion,length_mm,width_mm\n";
    EXPECT_REFUSED(read(heading + "1,point,0.2,0.2\n\n2,point,0,0.2\n"), "findings.csv, row 4: length_mm");
    EXPECT_REFUSED(read(heading + "1,nope,,\n2,point,0.2,x\n"), "row 3: width_mm");
    EXPECT_REFUSED(read(heading + "1,point,0,15,0,15\n"), "decimal comma");
    EXPECT_REFUSED(read(heading + ",point,0.2,0.2\n"), "unit is empty");
    EXPECT_REFUSED(read(heading + "1,point,0.2"), "stops in the middle");
    EXPECT_REFUSED(read(heading + "1,\"point,0.2,0.2\n"), "never closed");
    EXPECT_REFUSED(read("unit,criterion,zon\n"), "unknown column \"zon\"");
    EXPECT_REFUSED(read("unit,criterion,unit\n"), "twice");
    EXPECT_REFUSED(read("unit,length_mm\n"), "criterion");
    EXPECT_REFUSED(read(""), "empty");
    EXPECT_REFUSED(read(std::string_view("\xFF\xFEu\0n", 5)), "not UTF-16");
    EXPECT_REFUSED(read(std::string((16U << 20U) + 1, 'x')), "16 MB");
    EXPECT_REFUSED(readFindingsFile(builtIn("WC1602A"), "/no/such/file.csv"), "/no/such/file.csv");
}

} // namespace
} // namespace lotgate::test
