#include "app/bench/camera_review.h"
#include "app/bench/electrical.h"
#include "app/station/specifications.h"
#include "inspection/criteria/format/format.h"
#include "reports/lot_report.h"
#include "tests/app/pictures/pictures.h"
#include "tests/app/station/station_fixture.h"
#include "tests/qt/process.h"

namespace lotgate::test {
namespace {

using testing::HasSubstr;
using vision::FindingKind;

class Bench : public StationFixture {
protected:
    Specification part(const char* number) { return catalogueOf(station).specification(number); }

    static vision::Finding seen(FindingKind kind, double size = 0, double x = 5) {
        const vision::Estimate estimate{size, 0.004};
        return {.kind = kind,
                .position = {x, 5},
                .size = size > 0 ? std::optional(vision::MarkSize{estimate, estimate, estimate}) : std::nullopt};
    }

    static bench::Call callOn(const Specification& specification, const vision::Measurement& measurement) {
        const UnitEntry entry = bench::entryFrom(specification, measurement);
        return bench::callOf(assess(specification, entry), entry.evidence.caveats);
    }

    std::string reportOf(LotId id) {
        writeLotReport(
            station.lot(id), [this](const std::string& digest) { return station.image(digest); }, now,
            folder.path("report.pdf"));
        return textOfPdf(folder.path("report.pdf"));
    }
};

TEST_F(Bench, EachKindGoesToItsCriterion) {
    const UnitEntry characters = bench::entryFrom(
        part("WC1602A"),
        {.findings = {seen(FindingKind::Spot, 0.05), seen(FindingKind::Pinhole, 0.2), seen(FindingKind::DeadDot)}});
    ASSERT_EQ(characters.findings.size(), 2U);
    EXPECT_EQ(characters.findings[0].criterion, "short-open");
    EXPECT_EQ(characters.findings[1].criterion, "pinhole");
    EXPECT_EQ(fateOf(characters.findings, characters.evidence.marks, 2), MarkFate::TooSmall);

    const Finding pixel = bench::entryFrom(part("T20B01"), {.findings = {seen(FindingKind::StuckDot)}}).findings.at(0);
    EXPECT_EQ(pixel.criterion, "lit-dot");
    EXPECT_EQ(pixel.number(column::length), Decimal::fromMillionths(180'000));
    EXPECT_EQ(bench::cameraOptions(part("T20B01"), "", "").smallestSpot.micrometres(), 151);
    EXPECT_EQ(bench::cameraOptions(part("WC1602A"), "", "").smallestSpot.micrometres(), 100);
}

TEST_F(Bench, NothingUnseenOrUnjudgedIsAPass) {
    using enum bench::Call;
    Specification specification = part("WC1602A");
    EXPECT_EQ(callOn(specification, {.findings = {seen(FindingKind::Spot, 0.2)}}), Pass);
    EXPECT_EQ(callOn(specification, {.findings = {seen(FindingKind::Spot, 0.299)}}), Review);
    EXPECT_EQ(callOn(specification, {.caveats = {{.message = "hidden"}}}), Review);
    EXPECT_EQ(callOn(specification, {.findings = {seen(FindingKind::Spot, 0.4)}, .caveats = {{.message = "hidden"}}}),
              Fail);
    EXPECT_EQ(callOn(specification, {.findings = std::vector(5000, seen(FindingKind::Spot, 0.15))}), Fail);
    EXPECT_EQ(callOn(specification, {.findings = std::vector(300, seen(FindingKind::Spot, 0.5, -2))}), Review);
    specification.standard.detected.erase("mura");
    EXPECT_EQ(callOn(specification, {.findings = {seen(FindingKind::Mura)}}), Review);
}

TEST_F(Bench, AUnitInDoubtIsNotRecordedUntilItIsConfirmed) {
    const LotId id = startLot(station, receive("WC1602A", 50)).id;
    UnitEntry entry = bench::entryFrom(part("WC1602A"), {.findings = {seen(FindingKind::Spot, 0.299)}});
    EXPECT_REFUSED(recordUnit(station, id, 1, entry), "loupe");
    entry.evidence.marks.at(0).confirmed = true;
    EXPECT_TRUE(assess(part("WC1602A"), entry).doubts.empty());
}

TEST_F(Bench, TheCamerasValueAndTheOverrideAreBothStoredAndReported) {
    const Lot lot = startLot(station, receive("WC0802D", 50));
    const UnitPictures pictures = writePictures(folder, {{5, 4, 0.45}, {24, 9, 0.36}});
    const std::vector files{bench::readFrameFile(Pattern::AllOn, pictures.allOn),
                            bench::readFrameFile(Pattern::AllOff, pictures.allOff)};
    const auto specification = lot.inspection->specification;
    auto review = bench::CameraReview::ofNewFrames(specification, {{{"solder"}}}, files,
                                                   bench::cameraOptions(*specification, "0,025", ""));
    ASSERT_EQ(review.entry().findings.size(), 3U);
    EXPECT_REFUSED(review.resize(0, {}), "more than 0");
    review.resize(0, {Length::nearest(0.5), Length::nearest(0.44)});
    review.dismiss(1);
    const int added = review.add("spot", 1, {600, 300}, {608, 300});
    recordUnit(station, lot.id, 1, review.entry());

    const UnitRecord unit = station.lot(lot.id).units.at(0);
    EXPECT_TRUE(unit.evidence == review.entry().evidence);
    EXPECT_TRUE(unit.findings == review.entry().findings);
    const auto& marks = unit.evidence.marks;
    EXPECT_NEAR((marks.at(0).size->length + marks.at(0).size->width).millimetres() / 2, 0.45, 0.01);
    EXPECT_NEAR(marks.at(added).size->length.millimetres(), 8 * picturesMillimetresPerPixel, 0.004);
    EXPECT_EQ(station.image(unit.evidence.frames.at(0).digest), contentsOf(pictures.allOn));
    EXPECT_EQ(unit.evidence.frames.at(0).digest,
              runProgram("sha256sum", {QString::fromStdString(pictures.allOn.string())}).output.substr(0, 64));

    const std::string text = reportOf(lot.id);
    for (const char* words : {"φ 0.47 mm", "Mark 1 on the pictures: spot, 0.4", "resized by the inspector",
                              "dismissed by the inspector", "added by the inspector", "Close-ups", "0.5 mm"}) {
        EXPECT_THAT(text, HasSubstr(words));
    }
}

TEST_F(Bench, AFailedModuleIsAFindingAndAFailedFixtureIsNot) {
    const auto check = [&](const char* number, const char* fault) {
        return bench::checkModule(part(number), *bench::openFixture(part(number), {.port = "sim", .faults = {fault}}));
    };
    EXPECT_TRUE(check("WC1602A", "dead-dot=1,1").findings.empty());
    const Finding stuck = check("WC1602A", "stuck-low=DB3").findings.at(0);
    EXPECT_EQ(stuck.criterion, "short-open");
    EXPECT_THAT(stuck.note, HasSubstr("DB3"));
    EXPECT_EQ(check("WG14432A", "no-display").findings.at(0).criterion, "no-display");
    const Finding current = check("T20B01", "current=16.5").findings.at(0);
    EXPECT_EQ(current.criterion, "over-current");
    EXPECT_NEAR(current.number("value")->toDouble(), 16.5, 0.1);
    EXPECT_THROW(check("WC1602A", "no-contact"), std::runtime_error);
}

TEST_F(Bench, ARecordMadeOnTheSimulatorSaysSoAndASecondRunReplacesTheFirst) {
    const LotId id = startLot(station, receive("WC1602A", 50)).id;
    const Specification specification = part("WC1602A");
    const auto device = bench::openFixture(specification, {.port = "sim", .faults = {"no-display"}});
    UnitEntry entry{{{"rainbow"}}};
    bench::enter(bench::checkModule(specification, *device), entry);
    EXPECT_EQ(entry.findings.size(), 2U);
    device->seatSimulatedUnit({});
    bench::enter(bench::checkModule(specification, *device), entry);
    EXPECT_EQ(entry.findings.size(), 1U);
    EXPECT_TRUE(recordUnit(station, id, 1, entry).units.at(0).evidence == entry.evidence);
    EXPECT_THAT(reportOf(id), HasSubstr("SIMULATED"));
}

TEST_F(Bench, APartsFixtureTableIsCheckedWithTheRestOfItsFile) {
    std::string text = part("WC1602A").text.part;
    EXPECT_THAT(problemsText(checkSpecifications(station, {{"p", text + "speed = 1\n"}})),
                HasSubstr("unknown key \"speed\""));
    text.resize(text.find("[fixture]"));
    EXPECT_REFUSED(bench::profileOf(specificationFrom({text, part("WC1602A").text.standard})), "no [fixture] table");
}

} // namespace
} // namespace lotgate::test
