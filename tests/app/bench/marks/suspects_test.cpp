#include "app/bench/camera_review.h"
#include "tests/app/bench/marks/marks_fixture.h"

#include <random>

namespace lotgate::test {
namespace {

using bench::Call;
using testing::ElementsAre;
using testing::HasSubstr;
using vision::Suspect;

class Suspects : public testing::Test {
protected:
    Call call(std::vector<vision::Finding> seen) const {
        return callOn(part, entryOf(part, {.findings = std::move(seen)}));
    }

    Specification part = partWith("");
};

TEST_F(Suspects, AMarkThatMayBeNoDefectFailsOnlyOnceItIsKept) {
    for (const vision::Finding& seen :
         {seenSpot(0.8, 10, 5, Suspect::Reflection), seenDeadDot(10, Suspect::Reflection)}) {
        UnitEntry entry = entryOf(part, {.findings = {seen}});
        const Assessment undecided = assess(part, entry);
        EXPECT_EQ(callOn(part, entry), Call::Review);
        EXPECT_TRUE(undecided.verdict.reasons.empty());
        EXPECT_THAT(undecided.doubts.at(0).text, HasSubstr("it may be a reflection"));
        entry.evidence.marks[0].confirmed = true;
        EXPECT_EQ(callOn(part, entry), Call::Fail);
        entry.findings.clear();
        EXPECT_EQ(callOn(part, entry), Call::Pass);
    }
}

TEST_F(Suspects, OneDoesNotFailItsNeighboursNorAddAClass) {
    // Two spots within 10 mm break the spacing rule, and a dead dot is a major defect.
    EXPECT_EQ(call({seenSpot(0.15, 10), seenSpot(0.15, 12)}), Call::Fail);
    EXPECT_EQ(call({seenSpot(0.15, 10), seenSpot(0.15, 12, 5, Suspect::Ghost)}), Call::Review);
    const UnitEntry entry = entryOf(part, {.findings = {seenDeadDot(40, Suspect::Ghost), seenSpot(0.5, 10)}});
    const Assessment assessment = assess(part, entry);
    EXPECT_TRUE(assessment.surelyFails);
    EXPECT_THAT(assessment.verdict.classes, ElementsAre("minor"));
    EXPECT_EQ(entry.findings.at(assessment.doubts.at(0).finding).criterion, "short-open");
}

TEST_F(Suspects, OneThatCouldNotCountAsksNothing) {
    EXPECT_EQ(call({seenSpot(0.05, 10, 5, Suspect::Ghost)}), Call::Pass);
    EXPECT_EQ(call({seenSpot(0.8, -2, 5, Suspect::Glow)}), Call::Pass);
}

TEST_F(Suspects, TheyNeverDecideAVerdictEitherWay) {
    std::mt19937 random(105); // NOLINT(bugprone-random-generator-seed,cert-msc32-c,cert-msc51-cpp)
    const auto between = [&](double least, double most) { return std::uniform_real_distribution(least, most)(random); };
    for (int trial = 0; trial < 150; ++trial) {
        std::vector<vision::Finding> trusted;
        std::vector<vision::Finding> all;
        std::vector<vision::Finding> allTrusted;
        for (auto marks = random() % 6; marks > 0; --marks) {
            vision::Finding seen = random() % 8 == 0 ? seenDeadDot(between(1, 65))
                                                     : seenSpot(between(0.06, 0.34), between(-1, 66), between(0, 16));
            allTrusted.push_back(seen);
            if (random() % 2 == 0) {
                trusted.push_back(seen);
            } else {
                seen.suspect = Suspect::Ghost;
            }
            all.push_back(seen);
        }
        EXPECT_EQ(call(all) == Call::Fail, call(trusted) == Call::Fail) << trial;
        EXPECT_TRUE(call(all) != Call::Pass || call(allTrusted) == Call::Pass) << trial;
    }
}

TEST_F(Suspects, MuraIsTheInspectorsUnlessThePartGivesALimit) {
    EXPECT_EQ(call({seenMura(40)}), Call::Review);
    part = partWith("[grades]\nmura_max = 2.5\n");
    EXPECT_EQ(call({seenMura(2.6)}), Call::Fail);
    EXPECT_EQ(call({seenMura(2.6, Suspect::Glow)}), Call::Review);
    const UnitEntry within = entryOf(part, {.findings = {seenMura(2.5)}});
    EXPECT_EQ(callOn(part, within), Call::Pass);
    EXPECT_EQ(fateOf(within.findings, within.evidence.marks, 0), MarkFate::WithinGrade);
    EXPECT_EQ(markText(within.evidence.marks[0]), "mura, grade 2.5 (5 % over 30 mm²)");
}

TEST_F(Suspects, MuraOnRecordFromBeforeGradesStillFails) {
    const UnitEntry old{{{.criterion = "background-colour", .mark = 0}}, {.marks = {{.kind = "mura"}}}};
    EXPECT_EQ(callOn(part, old), Call::Fail);
}

TEST_F(Suspects, ColourIsGradedAndFailsOnlyOverAPartsLimit) {
    // D65 white is at u' 0.1978, v' 0.4683. With half as much blue again it is at 0.1957, 0.4383: 0.0301 away.
    const bench::Appearance white{.backlight = {0.4, 0.4, 0.4}, .background = {0.4, 0.4, 0.4}, .inColour = true};
    bench::Appearance blue = white;
    blue.background[2] = 0.6;
    const bench::Likeness likeness = bench::likenessOf(blue, white).value();
    EXPECT_NEAR(likeness.colourGrade()->toDouble(), 0.0301 / 0.004, 0.1);
    const auto callWith = [&](const Specification& specification) {
        const vision::Measurement measurement{.frames = {{}}};
        UnitEntry entry = entryOf(specification, measurement);
        bench::enterLikeness(specification, likeness, std::vector<vision::Frame>{{Pattern::AllOff}}, measurement,
                             entry);
        EXPECT_EQ(entry.evidence.measuring->colourGrade, likeness.colourGrade());
        return callOn(specification, entry);
    };
    EXPECT_EQ(callWith(part), Call::Review);
    EXPECT_EQ(callWith(partWith("[grades]\ncolour_max = 7\n")), Call::Fail);
    EXPECT_EQ(callWith(partWith("[grades]\ncolour_max = 9\n")), Call::Pass);
}

TEST_F(Suspects, AGradeThatCannotBeJudgedIsRefusedWithThePartsFile) {
    EXPECT_REFUSED(partWith("[grades]\nmura_max = 0\n"), "more than 0");
    EXPECT_REFUSED(partWith("[grades]\ncolour_max = 3\n", "T20B01"), "names no criterion");
}

TEST_F(Suspects, TheReviewRanksWhatDecidesTheVerdictFirst) {
    UnitEntry entry = entryOf(part, {.findings = {seenSpot(0.04, 3), seenSpot(0.15, 20), seenSpot(0.5, 40),
                                                  seenSpot(0.12, 60, 5, Suspect::Ghost)}});
    entry.newImages.begin()->second =
        std::make_shared<std::string>(vision::encodePng(vision::RgbImage{1, 1, {0, 0, 0}}));
    const auto review = bench::CameraReview::ofKnownFrames(builtInPart("WC1602A"), entry);
    std::vector<double> places;
    for (const int mark : review.ranking(assess(part, entry))) {
        places.push_back(entry.evidence.marks[mark].position.x.millimetres());
    }
    EXPECT_THAT(places, ElementsAre(60, 40, 20, 3));
}

} // namespace
} // namespace lotgate::test
