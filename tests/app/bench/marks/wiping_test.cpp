#include "app/bench/wiping.h"
#include "database/audit/verify.h"
#include "inspection/vision/thresholds.h"
#include "reports/lot_report.h"
#include "tests/app/bench/marks/marks_fixture.h"
#include "tests/app/station/station_fixture.h"
#include "tests/qt/process.h"
#include "tests/support/files.h"

namespace lotgate::test {
namespace {

using bench::Call;
using testing::ElementsAre;

UnitEntry wipedTo(const Specification& part, const UnitEntry& before, const vision::Measurement& second,
                  Pattern pattern = Pattern::AllOn) {
    UnitEntry after = entryOf(part, second, "after " + std::to_string(before.evidence.frames.size()));
    bench::compareAfterWiping(part, before, {second, {pattern}}, after);
    return after;
}

std::vector<MarkFate> fatesIn(const UnitEntry& entry) {
    std::vector<MarkFate> fates(entry.evidence.marks.size());
    std::ranges::generate(fates,
                          [&, mark = 0]() mutable { return fateOf(entry.findings, entry.evidence.marks, mark++); });
    return fates;
}

class Wiping : public testing::Test {
protected:
    UnitEntry wiped(const vision::Measurement& second) const { return wipedTo(part, first, second); }

    Specification part = partWith("");
    UnitEntry first = entryOf(part, {.findings = {seenSpot(0.5, 10)}});
};

TEST_F(Wiping, AMarkThatWentIsDroppedAndStaysOnRecord) {
    const UnitEntry after = wiped({});
    EXPECT_EQ(callOn(part, after), Call::Pass);
    EXPECT_THAT(fatesIn(after), ElementsAre(MarkFate::Went));
    const CameraFrame& frame = after.evidence.frames.at(after.evidence.marks[0].frame);
    EXPECT_TRUE(frame.beforeWiping);
    EXPECT_EQ(*after.newImages.at(frame.digest), "first");
    EXPECT_THAT(fatesIn(wipedTo(part, after, {})), ElementsAre(MarkFate::Went));
}

TEST_F(Wiping, AMarkThatStayedCountsOnce) {
    const UnitEntry after = wiped({.findings = {seenSpot(0.49, 10.05)}});
    EXPECT_EQ(callOn(part, after), Call::Fail);
    ASSERT_EQ(after.evidence.marks.size(), 1U);
    EXPECT_EQ(after.evidence.marks[0].afterWiping, AfterWiping::Stayed);
}

TEST_F(Wiping, WhatMayHaveMovedIsTheInspectorsUntilItStaysThroughAnotherWiping) {
    const vision::Measurement elsewhere{.findings = {seenSpot(0.45, 30)}};
    const UnitEntry after = wiped(elsewhere);
    EXPECT_EQ(callOn(part, after), Call::Review);
    EXPECT_THAT(fatesIn(after), ElementsAre(MarkFate::AsMeasured, MarkFate::Moved));
    EXPECT_EQ(callOn(part, wipedTo(part, after, elsewhere)), Call::Fail);
}

TEST_F(Wiping, ANewMarkThatNoSpeckExplainsCounts) {
    EXPECT_EQ(callOn(part, wiped({.findings = {seenSpot(1.5, 30)}})), Call::Fail);
    EXPECT_EQ(callOn(part, wiped({.findings = {seenSpot(0.5, 30), seenSpot(0.5, 50)}})), Call::Fail);
}

TEST_F(Wiping, NothingIsDroppedFromAPlaceThatTheSecondShotDidNotSee) {
    const auto square = [](double left, double right) {
        return vision::Measurement{.caveats = {{vision::CaveatKind::Unseen, "glare"}},
                                   .unseen = {{{left, 0}, {right, 0}, {right, 9}, {left, 9}}}};
    };
    EXPECT_EQ(callOn(part, wiped(square(5, 15))), Call::Fail);
    EXPECT_EQ(callOn(part, wiped(square(10.2, 15))), Call::Fail);
    EXPECT_THAT(fatesIn(wiped(square(12, 15))), ElementsAre(MarkFate::Went));
    EXPECT_EQ(callOn(part, wiped({.caveats = {{vision::CaveatKind::ZoneHidden, "cut"}}})), Call::Fail);
    EXPECT_EQ(callOn(part, wiped({.smallestSpotMm = 0.6})), Call::Fail);
    EXPECT_EQ(callOn(part, wipedTo(part, first, {}, Pattern::AllOff)), Call::Fail);

    UnitEntry unlit;
    bench::compareAfterWiping(part, first, {}, unlit);
    EXPECT_EQ(callOn(part, unlit), Call::Fail);
}

TEST_F(Wiping, AMarkThatShrankIsTheInspectors) {
    EXPECT_EQ(callOn(part, wiped({.findings = {seenSpot(0.06, 10)}})), Call::Review);
}

TEST_F(Wiping, OnlyTheCamerasSizedMarksCanBeDust) {
    first.evidence.marks[0].origin = MarkOrigin::Inspector;
    EXPECT_EQ(callOn(part, wiped({})), Call::Fail);
    first = entryOf(part, {.findings = {seenDeadDot(10)}});
    EXPECT_EQ(callOn(part, wiped({})), Call::Fail);
    EXPECT_EQ(wiped({.findings = {seenDeadDot(10)}}).findings.size(), 1U);
    first = entryOf(part, {.findings = {seenMura(3)}});
    EXPECT_EQ(callOn(part, wiped({})), Call::Review);
}

TEST_F(Wiping, ASizeFromTheLoupeHoldsOverTheSecondShots) {
    first = entryOf(part, {.findings = {seenSpot(0.28, 10)}});
    first.findings[0].values = {{column::length, Length::nearest(0.33)}, {column::width, Length::nearest(0.33)}};
    const UnitEntry after = wiped({.findings = {seenSpot(0.28, 10), seenSpot(0.15, 40)}});
    EXPECT_EQ(callOn(part, after), Call::Fail);
    EXPECT_THAT(fatesIn(after), ElementsAre(MarkFate::AsMeasured, MarkFate::Resized));
    for (const Finding& finding : after.findings) {
        EXPECT_EQ(finding.position, after.evidence.marks.at(*finding.mark).position);
    }
}

using MarkRecords = StationFixture;

TEST_F(MarkRecords, AllThatIsKnownOfAMarkIsStoredAndReported) {
    const Lot lot = startLot(station, receive("WC1602A", 50));
    const Specification& part = *lot.inspection->specification;
    UnitEntry entry = wipedTo(part, entryOf(part, {.findings = {seenSpot(0.5, 10), seenSpot(0.15, 50)}}),
                              {.findings = {seenSpot(0.15, 50), seenMura(4.2)},
                               .smallestSpotMm = 0.08,
                               .unseen = {{{60, 0}, {66, 0}, {66, 3.25}}}});
    EXPECT_REFUSED(recordUnit(station, lot.id, 1, entry), "Keep or drop: mura, grade 4.2");
    entry.evidence.marks.at(1).confirmed = true;
    entry.evidence.measuring->colourGrade = Decimal::whole(2);
    recordUnit(station, lot.id, 1, entry);
    const UnitRecord unit = station.lot(lot.id).units.at(0);
    EXPECT_TRUE(unit.evidence == entry.evidence);
    EXPECT_THAT(unit.evidence.measuring->unseen, ElementsAre(ElementsAre(60, 0, 66, 0, 66, 3.25)));
    EXPECT_THAT(unit.verdict.classes, ElementsAre("minor"));
    EXPECT_TRUE(db::verify(station.connection()).isSound());

    const std::string digest =
        runProgram("sha256sum", {QString::fromStdString(folder.write("thresholds", vision::thresholdsText()).string())})
            .output.substr(0, 64);
    EXPECT_EQ(unit.evidence.measuring->thresholds, digest);
    writeLotReport(
        station.lot(lot.id), [this](const std::string& each) { return station.image(each); }, now,
        folder.path("lot.pdf"));
    const std::string text = QString::fromStdString(textOfPdf(folder.path("lot.pdf"))).simplified().toStdString();
    for (const std::string& words : std::vector<std::string>{"Dropped as dust", "stayed after wiping", "before wiping",
                                                             "grade 4.2", "no reference", digest.substr(0, 16)}) {
        EXPECT_THAT(text, testing::HasSubstr(words));
    }
}

TEST(WipedFiles, ShowWhatTheEarlierOnesDidUnlessTheirNamesSay) {
    const ScratchFolder folder;
    const auto patternOf = [&](const char* name) {
        const std::vector<bench::FrameFile> earlier{{Pattern::CheckerInverse}};
        return bench::filesInPlaceOf(earlier, {folder.write(name, "bytes")}, DisplayKind::Character).at(0).pattern;
    };
    EXPECT_EQ(patternOf("IMG_0042.jpg"), Pattern::CheckerInverse);
    EXPECT_EQ(patternOf("7-all-off.jpg"), Pattern::AllOff);
}

} // namespace
} // namespace lotgate::test
