#include "inspection/core/phrase.h"
#include "inspection/language/phrasebook.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace lotgate {
namespace {

std::string translated(const std::string& text) {
    static const Phrasebook book({{"clean", "无缺陷"},
                                  {"Major", "严重"},
                                  {"%1 units", "%1 件"},
                                  {"Unit %1: %L2", "第 %1 件：%L2"},
                                  {"Logged: %L1 from %2", "已登记 %2 的 %L1"},
                                  {"%L1 (clause %2)", "%L1（条款 %2）"},
                                  {"%L1 and %L2", "%L1和%L2"},
                                  {"name from \"%1\"", "名称原为“%1”"},
                                  {"the lot is void", "该批已作废"}});
    return book.translate(QString::fromStdString(text)).toStdString();
}

TEST(Phrases, AreFilledInOnePass) {
    EXPECT_EQ(phrase("%2 of %L1, 5 %", "%2", 7), "7 of %2, 5 %");
}

TEST(Phrasebook, FindsPhrasesWithinPhrasesAndBetweenJoints) {
    EXPECT_EQ(translated("Unit 3: clean"), "第 3 件：无缺陷");
    EXPECT_EQ(translated("Logged: 1,200 units from Wincom, Ltd"), "已登记 Wincom, Ltd 的 1,200 件");
    EXPECT_EQ(translated("Major (clause 13), CLEAN; unknown\nThe lot is void. Unit 1: clean."),
              "严重（条款 13），无缺陷；unknown\n该批已作废。第 1 件：无缺陷。");
    EXPECT_EQ(translated("Nothing here is known, or there."), "Nothing here is known, or there.");
}

TEST(Phrasebook, TakesALinkingWordOnlyBetweenKnownWords) {
    EXPECT_EQ(translated("Major 0.65 and X 0.20 mm"), "严重 0.65和X 0.20 mm");
    EXPECT_EQ(translated("Chips and cracks"), "Chips and cracks");
}

TEST(Phrasebook, LeavesAUsersTextAsItIs) {
    EXPECT_EQ(translated("name from \"a, the lot is void, the lot is void, b\""),
              "名称原为“a, the lot is void, the lot is void, b”");
    EXPECT_EQ(translated("Logged: 5 units from Major"), "已登记 Major 的 5 件");
    EXPECT_TRUE(rc::check([] {
        const auto name = *rc::gen::container<std::string>(rc::gen::elementOf(std::string("abXY %1L<&=")));
        RC_ASSERT(translated(phrase("Logged: %L1 from %2", "5 units", name)) == "已登记 " + name + " 的 5 件");
    }));
}

} // namespace
} // namespace lotgate
