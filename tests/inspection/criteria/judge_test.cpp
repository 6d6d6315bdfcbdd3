#include "inspection/criteria/findings_file.h"
#include "tests/inspection/criteria/judging.h"
#include "tests/support/files.h"

#include <rapidcheck/gtest.h>

#include <algorithm>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

TEST(Judge, GivesTheExpectedClassesForEveryReferenceCase) {
    const auto folder = sharedPath("criteria/cases");
    SKIP_WITHOUT(folder);
    std::map<std::string, std::map<std::string, std::string>> results;
    for (const char* part : {"WC1602A", "WC2002A", "WC0802D", "WG14432A", "T20B01"}) {
        const Specification specification = builtIn(part);
        for (const UnitFindings& unit : readFindingsFile(specification, folder / (std::string(part) + ".csv"))) {
            results[part][unit.unit] = joined(judge(specification, unit.findings).classes, " ");
        }
    }
    const auto cases = rowsOf(folder / "expected.csv");
    ASSERT_GE(cases.size(), 63U);
    for (auto row : cases) {
        EXPECT_EQ(results.at(row["part"]).at(row["unit"]), row["classes"]) << row["part"] << ": " << row["why"];
    }
}

TEST(Judge, AMeanOnTheLimitIsWithinIt) {
    // In doubles (0.1 + 0.2) / 2 is more than 0.15, and three of these would be counted.
    EXPECT_EQ(broken(builtIn("T20B01"), std::vector(3, sized("dot", "0.2", "0.1"))), "");
    EXPECT_EQ(broken(builtIn("T20B01"), std::vector(3, sized("dot", "0.201", "0.1"))), "appearance-major");
}

TEST(Judge, AReasonGivesClauseValueAndLimit) {
    const Specification part = builtIn("WC1602A");
    const auto reason = [&](const std::vector<FindingText>& rows) { return judged(part, rows).reasons.at(0).text(); };
    EXPECT_EQ(reason({sized("point", "0.401", "0.2")}),
              "Spot or dust (clause 13, note 3): φ 0.3005 mm (X 0.401 mm, Y 0.20 mm); limit: φ ≤ 0.30 mm");
    EXPECT_THAT(reason({sized("line", "2.5", "0.04")}),
                HasSubstr("L 2.50 mm, W 0.04 mm; limit: L ≤ 2.0 mm (with W ≤ 0.05 mm)"));
    EXPECT_THAT(reason({sized("line", "1.2", "0.06")}), HasSubstr("judged as point: φ 0.63 mm"));
    EXPECT_THAT(reason({spot("pinhole", "0.281")}), HasSubstr("limit: φ ≤ dot/2 (0.28 mm)"));
    EXPECT_THAT(reason({sized("chip-face", "2", "0.5", {{"depth_mm", "0.56"}, {"glass_mm", "1.1"}})}),
                HasSubstr("limit: Z ≤ t/2 (0.55 mm)"));
    EXPECT_THAT(reason({spot("point", "0.26"), spot("bubble", "0.3")}),
                HasSubstr("limit: 0.25 < φ ≤ 0.30 mm: at most 1"));
    EXPECT_THAT(reason({spot("point", "0.15", "2", "2"), spot("point", "0.15", "10", "8")}),
                HasSubstr("(clause 13, note 14): centres 10.00 mm apart; limit: centres more than 10 mm apart"));
}

TEST(Judge, SpacingIsExact) {
    const Specification part = builtIn("WC1602A");
    EXPECT_EQ(broken(part, {spot("point", "0.15", "2", "2"), spot("point", "0.15", "12", "2")}), "minor");
    // Further apart than 10 mm by a twentieth of a nanometre.
    EXPECT_EQ(broken(part, {spot("point", "0.15", "2", "2"), spot("point", "0.15", "12", "2.001")}), "");
}

TEST(Judge, SpacingWithoutPositionsIsAskedOrSaidToBeUnchecked) {
    const Specification part = builtIn("WC1602A");
    const auto findings =
        findingsOf(part, {spot("point", "0.15", "2", "2"), spot("point", "0.15"), spot("point", "0.05")});
    EXPECT_TRUE(judge(part, findings).conforms());
    EXPECT_THAT(judge(part, findings).notes.at(0), HasSubstr("not checked"));
    EXPECT_THAT(spacingQuestions(part, findings).at(0).findings, testing::ElementsAre(1));

    EXPECT_EQ(broken(part, {spot("point", "0.15"), sized("point", "0.15", "0.15", {{"too_close", "yes"}})}), "minor");
    EXPECT_THAT(judged(part, std::vector(2, sized("point", "0.15", "0.15", {{"too_close", "no"}}))).notes.at(0),
                HasSubstr("confirmed"));
}

TEST(Judge, ZoneComesFromThePositionOrElseIsTheStricter) {
    const Specification part = builtIn("WC1602A");
    EXPECT_EQ(broken(part, {spot("point", "0.5")}), "minor");
    EXPECT_EQ(broken(part, {spot("point", "0.5", "66", "16")}), "minor");
    EXPECT_EQ(broken(part, {spot("point", "0.5", "66.001", "16")}), "");
    EXPECT_EQ(broken(part, {sized("point", "0.5", "0.5", {{"zone", "B"}, {"hinders_assembly", "yes"}})}), "minor");
}

TEST(Judge, AFactoryCanCountKindsInstead) {
    SpecificationText text = builtIn("WC1602A").text;
    text.standard.replace(text.standard.find("require = \"count"), 16, "require = \"kinds");
    const Specification part = specificationFrom(text);
    EXPECT_EQ(broken(part, std::vector(3, spot("point", "0.15"))), "");
    EXPECT_EQ(broken(part, std::vector(4, spot("point", "0.15"))), "minor");
    EXPECT_EQ(broken(part, {spot("point", "0.15"), sized("line", "1", "0.02"), spot("pinhole", "0.2")}), "minor");
}

TEST(Judge, RangesAndReadingsHoldAtTheirPrintedEnds) {
    const auto reading = [](const char* part, const char* criterion, const char* value, const char* column = "value") {
        return broken(builtIn(part), {{{"criterion", criterion}, {column, value}}});
    };
    EXPECT_EQ(reading("T20B01", "over-current", "15"), "");
    EXPECT_EQ(reading("T20B01", "over-current", "15.01"), "electro-optical-major");
    EXPECT_EQ(reading("T20B01", "over-current", ""), "electro-optical-major");
    EXPECT_EQ(reading("T20B01", "voltage", "2,5"), "");
    EXPECT_EQ(reading("T20B01", "voltage", "3.31"), "electro-optical-major");
    EXPECT_EQ(reading("T20B01", "glue", "3.0", "width_mm"), "");
    EXPECT_EQ(reading("T20B01", "glue", "0.299", "width_mm"), "appearance-minor");
    EXPECT_EQ(reading("T20B01", "uniformity", "79.9"), "electro-optical-major");
    EXPECT_EQ(reading("T20B01", "backlight-x", "0.3201"), "electro-optical-major");
    EXPECT_EQ(reading("T20B01", "contrast-ratio", "20"), "");
    EXPECT_EQ(reading("WC1602A", "contrast-ratio", "3.9"), "major");
    EXPECT_EQ(reading("WC1602A", "backlight-brightness", "10"), "");
    EXPECT_EQ(reading("WG14432A", "backlight-brightness", "374"), "major");
    EXPECT_EQ(reading("WG14432A", "rise-time", "201"), "major");
    EXPECT_EQ(reading("WC2002A", "tab-strength", "650"), "");
    EXPECT_EQ(reading("WC2002A", "tab-strength", "649"), "minor");
}

TEST(Judge, GlassDamageIsJudgedAgainstTheWidthsEntered) {
    const Specification part = builtIn("T20B01");
    const auto chip = [&](const char* width, const char* depth, const char* border, const char* seal) {
        return broken(
            part,
            {sized("chip-other-side", "", width,
                   {{"depth_mm", depth}, {"glass_mm", "0.5"}, {"border_width_mm", border}, {"touches_seal", seal}})});
    };
    EXPECT_EQ(chip("0.333", "0.2", "1", ""), "");
    EXPECT_EQ(chip("0.334", "0.2", "1", ""), "appearance-minor");
    EXPECT_EQ(chip("0.9", "0.5", "", "no"), "");
    EXPECT_EQ(chip("0.1", "0.5", "", "yes"), "appearance-minor");
    EXPECT_REFUSED(chip("0.1", "0.5", "", ""), "touches_seal");
    EXPECT_REFUSED(chip("0.1", "0.2", "", "no"), "border_width_mm");
    EXPECT_EQ(broken(part, {sized("fpc-dirt", "0.1", "0.1", {{"reaches_ito", "yes"}})}), "appearance-minor");
}

TEST(Judge, ImpossibleFindingsAreRefusedByName) {
    const Specification part = builtIn("WC1602A");
    for (const char* width : {"", "0", "-0.1", "NaN", "inf", "wide", "500", "1e30"}) {
        EXPECT_REFUSED(judged(part, {sized("point", "0.2", width)}), "width_mm") << width;
    }
    EXPECT_REFUSED(judged(part, {spot("smudge", "0.2")}), "smudge");
    EXPECT_REFUSED(judged(part, {spot("point", "0.2", "2", "")}), "y_mm");
    EXPECT_REFUSED(judged(part, {spot("point", "0.2", "900", "2")}), "off the module");
    EXPECT_REFUSED(judged(part, {sized("point", "1", "1", {{"x_mm", "2"}, {"y_mm", "2"}, {"zone", "B"}})}), "zone");
    EXPECT_REFUSED(judged(part, {sized("chip-corner", "1", "1", {{"depth_mm", "1"}, {"glass_mm", "1"}})}),
                   "reaches_ito");
}

Finding anyMark() {
    const auto within = [](int least, int most) { return Length::fromMicrometres(*rc::gen::inRange(least, most)); };
    Finding finding{*rc::gen::element<std::string>("point", "bubble", "line", "pinhole")};
    finding.values = {{column::length, within(1, finding.criterion == "line" ? 3500 : 400)},
                      {column::width, within(1, finding.criterion == "line" ? 120 : 300)}};
    finding.position = {within(-3000, 69000), within(-3000, 19000)};
    return finding;
}

RC_GTEST_PROP(Judge, OrderDoesNotMatterAndAnotherFindingNeverMendsAUnit, ()) {
    static const Specification part = builtIn("WC1602A");
    std::vector<Finding> findings(*rc::gen::inRange(0, 5));
    std::ranges::generate(findings, anyMark);
    const UnitVerdict verdict = judge(part, findings);
    std::ranges::reverse(findings);
    RC_ASSERT(judge(part, findings).classes == verdict.classes);
    findings.push_back(anyMark());
    RC_ASSERT(verdict.conforms() || !judge(part, findings).conforms());
    const bool readsBack = parseFinding(part, textOf(findings.back())) == findings.back();
    RC_ASSERT(readsBack);
}

RC_GTEST_PROP(Judge, OneLineIsJudgedAsNote4Reads, ()) {
    static const Specification part = builtIn("WC2002A");
    const int length = *rc::gen::element(100, 400, 499, 500, 501, 1000, 1001, 2000, 2001, 3000, 3001);
    const int width = *rc::gen::element(15, 16, 30, 31, 50, 51, 99, 100, 101, 200);
    const bool allowed = width <= 15 || (length <= 3000 && width <= 30) || (length <= 2000 && width <= 50) ||
                         (length <= 1000 && width < 100) || (width > 50 && length + width <= 600);
    const Finding line{
        "line", {{column::length, Length::fromMicrometres(length)}, {column::width, Length::fromMicrometres(width)}}};
    RC_ASSERT(judge(part, {line}).conforms() == allowed);
}

} // namespace
} // namespace lotgate::test
