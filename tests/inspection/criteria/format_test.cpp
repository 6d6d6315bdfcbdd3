#include "tests/inspection/criteria/judging.h"
#include "tests/support/files.h"

#include <algorithm>

namespace lotgate::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

std::string standardText(const std::string& id) {
    return contentsOf(sourcePath("tests/inspection/criteria/data/" + id + ".toml"));
}

std::string partText(const std::string& standard, const std::string& properties) {
    return "format = 1\n[part]\nnumber = 'X1'\ntitle = 'X'\nrevision = '1'\nstandard = '" + standard +
           "'\n[geometry]\ndisplay = 'tft'\noutline_mm = [80, 60]\nzone_a_mm = [70, 50]\ndots = [320, 240]\n"
           "dot_mm = [0.2, 0.2]\n[properties]\n" +
           properties + "\n";
}

Specification vendor(const std::string& standard, const std::string& properties = "") {
    return specificationFrom({partText(standard, properties), standardText(standard)});
}

std::vector<std::string> problemsOf(const std::string& text) {
    std::vector<std::string> lines;
    const auto reports = Catalogue(builtInFiles()).check({{"f", text}});
    for (const Problem& problem : reports.at(0).problems) {
        lines.push_back(problem.text("f"));
    }
    return lines;
}

/// "f:12:" for the line on which the words first stand.
std::string lineOf(const std::string& text, const std::string& words) {
    return "f:" + std::to_string(std::ranges::count(text.substr(0, text.find(words)), '\n') + 1) + ":";
}

std::string edited(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.find(from), from.size(), to);
}

std::vector<FindingText> spacedSpots(int count, const char* size) {
    std::vector<FindingText> spots;
    spots.reserve(count);
    for (int index = 0; index < count; ++index) {
        spots.push_back(spot("spot", size, std::to_string(index * 6), "5"));
    }
    return spots;
}

TEST(Format, TheBuiltInFilesHaveNoGapOverlapOrError) {
    ASSERT_EQ(builtInFiles().size(), 7U);
    for (const SpecificationFile& file : builtInFiles()) {
        EXPECT_THAT(problemsOf(file.text), testing::IsEmpty()) << file.name;
    }
}

TEST(Format, APartIsFoundByNumberOrOrderingCode) {
    EXPECT_EQ(builtIn(" wc1602a-ftnlwhc06 ").part.number, "WC1602A");
    EXPECT_TRUE(builtIn("WC0802D").part.standardAssumed);
    EXPECT_REFUSED(builtIn("WC1602"), "unknown part \"WC1602\"");
}

TEST(VendorA, LimitsFollowTheDiagonal) {
    const Specification small = vendor("vendor-a", "inches = 4.3");
    EXPECT_EQ(broken(small, spacedSpots(1, "0.200")), "");
    EXPECT_EQ(broken(small, spacedSpots(1, "0.201")), "minor");
    EXPECT_EQ(broken(small, spacedSpots(4, "0.15")), "");
    EXPECT_EQ(broken(small, spacedSpots(5, "0.15")), "minor");
    EXPECT_EQ(broken(vendor("vendor-a", "inches = 5.0"), spacedSpots(1, "0.25")), "minor");
    EXPECT_EQ(broken(vendor("vendor-a", "inches = 5.1"), spacedSpots(1, "0.25")), "");
    EXPECT_EQ(broken(vendor("vendor-a", "inches = 10"), spacedSpots(6, "0.4")), "");
    EXPECT_EQ(broken(vendor("vendor-a", "inches = 10"), spacedSpots(7, "0.4")), "minor");
}

TEST(VendorA, SpacingTotalsAndJudgementSteps) {
    const Specification part = vendor("vendor-a", "inches = 4.3");
    EXPECT_EQ(broken(part, {spot("spot", "0.15", "1", "1"), spot("spot", "0.15", "5.9", "1")}), "minor");
    EXPECT_EQ(broken(part, {spot("spot", "0.15", "1", "1"), spot("spot", "0.15", "6", "1")}), "");
    const auto dark = [](const char* dots) { return FindingText{{"criterion", "dark-dots"}, {"dots", dots}}; };
    EXPECT_EQ(broken(part, {dark("1"), dark("2")}), "");
    EXPECT_EQ(broken(part, {dark("1"), dark("1"), dark("2")}), "minor");
    EXPECT_EQ(broken(part, {{{"criterion", "bright-patch"}, {"hidden_by_filter", "yes"}}}), "");
    EXPECT_EQ(broken(part, {sized("crease", "2", "0.15")}), "");
    EXPECT_EQ(broken(part, {sized("crease", "2", "0.15", {{"shows_lit", "yes"}})}), "minor");
}

TEST(VendorA, ItsGapIsReportedAndNeverPasses) {
    const std::string text = standardText("vendor-a");
    EXPECT_THAT(problemsOf(text),
                ElementsAre(AllOf(HasSubstr(lineOf(text, "lit = yes")), HasSubstr("\"crease\": gap"))));
    EXPECT_THAT(judged(vendor("vendor-a", "inches = 4.3"), {sized("crease", "0.8", "0.1")}).reasons.at(0).text(),
                HasSubstr("fits no row"));
}

TEST(VendorB, BandsReferralAndPartDimensions) {
    const Specification part = vendor("vendor-b", "pad = 2.2");
    EXPECT_EQ(broken(part, {sized("line", "3.0", "0.04")}), "");
    EXPECT_EQ(broken(part, {sized("line", "3.1", "0.04")}), "minor");
    EXPECT_EQ(broken(part, {sized("line", "0.30", "0.12")}), "minor");
    EXPECT_EQ(broken(part, {sized("line", "0.28", "0.12")}), "");
    EXPECT_EQ(broken(part, spacedSpots(2, "0.15")), "");
    const FindingText glass{{"depth_mm", "0.5"}, {"glass_mm", "0.5"}};
    EXPECT_EQ(broken(part, {sized("corner-chip", "3", "2.2", glass)}), "");
    EXPECT_EQ(broken(part, {sized("corner-chip", "3", "2.201", glass)}), "minor");
}

TEST(VendorB, BothOverlapsAreNamedByLine) {
    const std::string text = standardText("vendor-b");
    EXPECT_THAT(problemsOf(text),
                ElementsAre(AllOf(HasSubstr(lineOf(text, "0.10 <= D")), HasSubstr("overlap: D = 0.1 ")),
                            AllOf(HasSubstr(lineOf(text, "0.15 <= D")), HasSubstr("overlap: D = 0.15 ")),
                            HasSubstr("\"line\": gap")));
}

TEST(VendorsCAndD, SumsAndClusters) {
    const Specification part = vendor("vendor-cd");
    const auto chip = [](const char* length) {
        return sized("chip", length, "0.3", {{"depth_mm", "0.3"}, {"glass_mm", "1.1"}});
    };
    EXPECT_EQ(broken(part, {chip("10.0")}), "");
    EXPECT_EQ(broken(part, {chip("10.1")}), "minor");
    EXPECT_EQ(broken(part, {chip("6"), chip("4")}), "");
    EXPECT_EQ(broken(part, {chip("6"), chip("5")}), "minor");

    // Six specks on a circle of 5 mm about (10, 10), none of them at its centre.
    std::vector<FindingText> specks{spot("spot", "0.05", "12.5", "10"), spot("spot", "0.05", "7.5", "10"),
                                    spot("spot", "0.05", "10", "12.5"), spot("spot", "0.05", "10", "7.5"),
                                    spot("spot", "0.05", "11.5", "12"), spot("spot", "0.05", "8.5", "8"),
                                    spot("spot", "0.05", "12.1", "8.5")};
    EXPECT_EQ(broken(part, specks), "");
    specks.back() = spot("spot", "0.05", "12", "8.5");
    EXPECT_EQ(broken(part, specks), "minor");
}

TEST(Format, EachMistakeInAStandardIsNamedByLine) {
    struct Mistake {
        const char* from;
        const char* to;
        const char* message;
    };
    for (const Mistake& mistake :
         std::vector<Mistake>{{"figure = \"line\"", "colour = 1\nfigure = \"line\"", "unknown key \"colour\""},
                              {"id = \"dent\"", "id =  \"spot\"", "repeated id \"spot\""},
                              {"aql = 1.5", "aql = 1.2", "AQL \"1.2\""},
                              {"aql = 1.5", "aql = 25", "counts defects"},
                              {"\"D > 0.20\"", "\"Q > 0.20\"", "unknown symbol \"Q\""},
                              {"\"D > 0.20\"", "\"D 0.20\"", "expected <"},
                              {"\"D > 0.20\"", "\"D > 0.2 nor D < 1\"", "expected 'and' or 'or'"},
                              {"\"D > 0.20\", allow = 0", "\"D > 0.20\", allow = -1", "whole number"},
                              {"\"D > 0.20\", allow = 0", R"("D > 0.20", judge_as = "line")", "leads back"},
                              {"\"D > 0.20\"", "\"D < 0.05\"", "no finding can reach"},
                              {"step = \"unlit\"", "step = \"dark\"", "must be one of"},
                              {"format = 1", "format = 2", "newer Lotgate"},
                              {"revision = \"test\"", "revision = \"test", "error"}}) {
        const std::string text = edited(standardText("vendor-b"), mistake.from, mistake.to);
        const std::string firstLine = std::string(mistake.to).substr(0, std::string(mistake.to).find('\n'));
        EXPECT_THAT(problemsOf(text), Contains(AllOf(HasSubstr(lineOf(text, firstLine)), HasSubstr(mistake.message))))
            << mistake.to;
    }
}

TEST(Format, APartMustFitItsStandardAndItsNeighbours) {
    const std::string part = partText("wincom-13", "");
    EXPECT_THAT(problemsOf(part), testing::IsEmpty());
    EXPECT_THAT(problemsOf(partText("nobody", "")), Contains(HasSubstr("f:6: error: unknown standard")));
    EXPECT_THAT(problemsOf(edited(part, "[70, 50]", "[90, 50]")), Contains(HasSubstr("f:10: error: zone_a_mm")));
    EXPECT_THAT(problemsOf(edited(part, "[0.2, 0.2]", "[nan, 0.2]")), Contains(HasSubstr("dot_mm")));
    EXPECT_THAT(problemsOf(edited(part, "'X1'", "'WC1602A-FTNLWHC06'")),
                Contains(HasSubstr(R"(f:3: error: "WC1602A-FTNLWHC06" already names)")));
    EXPECT_THAT(problemsOf(edited(part, "'X1'", "'WC1602A'")), Contains(HasSubstr("f:5: error: revision")));
    EXPECT_REFUSED(vendor("vendor-a"), "needs \"inches\"");
}

} // namespace
} // namespace lotgate::test
