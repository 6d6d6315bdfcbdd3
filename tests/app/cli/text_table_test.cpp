#include "tests/app/cli/cli_fixture.h"

namespace lotgate::test {
namespace {

using TextTables = CliFixture;

// Unicode's East Asian Width: a Chinese character is wide, and a combining accent takes no column.
TEST_F(TextTables, ColumnsLineUpWhateverTheScript) {
    for (const char* const code : {"液晶模块甲", "Cafe\u0301"}) {
        json(QString("parts map %1 WC1602A").arg(code));
    }
    EXPECT_THAT(run("parts codes").output,
                testing::AllOf(testing::HasSubstr("Item code   Part\n"), testing::HasSubstr("液晶模块甲  WC1602A\n"),
                               testing::HasSubstr("        WC1602A\n")));
}

} // namespace
} // namespace lotgate::test
