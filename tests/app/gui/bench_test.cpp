#include "app/gui/camera/image_view.h"
#include "app/gui/fixture/fixture_driver.h"
#include "app/gui/fixture/pattern_view.h"
#include "app/station/bench/teaching.h"
#include "tests/app/gui/window_fixture.h"
#include "tests/app/pictures/pictures.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QSettings>
#include <QTableWidget>
#include <QTest>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class BenchWindow : public WindowFixture {
protected:
    void awaitFixture() {
        ASSERT_TRUE(QTest::qWaitFor([&] { return !driver().isBusy(); }, 120'000));
    }

    void connectSimulator(const QString& part, const QString& faults = {}) {
        type("{F6}" + part + "{Tab}sim{Tab}{Tab}{Tab}" + faults + "{Ctrl+K}");
        awaitFixture();
    }

    /// Drops the pictures on the page. The dialog opens with the next key, which waits until they are measured.
    void drop(const UnitPictures& pictures) { dropFiles({pictures.allOff, pictures.allOn}); }

    void dropFiles(const std::vector<std::filesystem::path>& files) {
        QList<QUrl> urls;
        for (const auto& file : files) {
            urls << QUrl::fromLocalFile(qt(file.string()));
        }
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, {}, {});
        QDropEvent dropped({5, 5}, Qt::CopyAction, &data, {}, {});
        QApplication::sendEvent(&find("inspectionPage"), &enter);
        QApplication::sendEvent(&find("inspectionPage"), &dropped);
    }

    /// The keys that choose a unit's pictures in the file dialog.
    QString choosing(const std::vector<DrawnSpot>& spots) {
        const UnitPictures pictures = writePictures(folder, spots);
        std::filesystem::rename(pictures.allOn, folder.path("2-all-on.png"));
        std::filesystem::rename(pictures.allOff, folder.path("2-all-off.png"));
        QSettings().setValue("pictureFolder", qt(folder.path("").string()));
        return R"("2-all-on.png" "2-all-off.png"{Return})";
    }

    Step measured() {
        return [this] {
            ASSERT_TRUE(QTest::qWaitFor([&] { return !banner("cameraVerdict").starts_with("Measuring"); }, 120'000));
        };
    }

    /// Drags this many of the picture's pixels across the middle of the view.
    Step drag(double pixels) {
        return [this, pixels] {
            QWidget* const viewport = find<gui::ImageView>("picture").viewport();
            const QPoint half(
                static_cast<int>(std::lround(pixels * find<gui::ImageView>("picture").transform().m11() / 2)), 0);
            QTest::mousePress(viewport, Qt::LeftButton, {}, viewport->rect().center() - half);
            QTest::mouseRelease(viewport, Qt::LeftButton, {}, viewport->rect().center() + half);
        };
    }
};

TEST_F(BenchWindow, TheFixtureScreenShowsEachPatternAndTheChecks) {
    type("{F6}{Ctrl+K}");
    EXPECT_THAT(banner("notice"), HasSubstr("Choose a port"));
    connectSimulator("WG");
    type("{Down}{Down}");
    awaitFixture();
    EXPECT_THAT(banner("fixtureStatus"), testing::AllOf(HasSubstr("Showing checker"), HasSubstr("Simulator")));
    EXPECT_EQ(static_cast<gui::PatternView&>(find("glass")).image(),
              static_cast<gui::PatternView&>(find("expected")).image());
    type("{Ctrl+T}");
    awaitFixture();
    EXPECT_EQ(find<QTableWidget>("checks").item(0, 1)->text(), "Passed");
    type("{F2}");
    awaitFixture();
    EXPECT_FALSE(driver().status().state.powered);
}

TEST_F(BenchWindow, LitStepsPutUpTheirPatternsAndThePowerGoesOffBetweenUnits) {
    connectSimulator("T");
    const LotId id = inspect("WC1602A", 200);
    type("{Right}");
    awaitFixture();
    EXPECT_EQ(driver().status().state.pattern, Pattern::AllOn);
    type("{Down}");
    awaitFixture();
    EXPECT_EQ(driver().status().state.pattern, Pattern::Checker);
    type("{Space}");
    awaitFixture();
    EXPECT_FALSE(driver().status().state.powered);
    EXPECT_TRUE(station.lot(id).units.at(0).evidence.fixture->simulated);
}

TEST_F(BenchWindow, AFailedCheckBecomesAFindingAndAFixtureErrorDoesNot) {
    connectSimulator("WC16", "stuck-low=DB3");
    const LotId id = inspect("WC1602A", 200);
    type("{Right}");
    awaitFixture();
    type("{Ctrl+F}{Del}{Space}{Esc}{Ctrl+Z}{Space}");
    EXPECT_EQ(station.lot(id).units.at(0).verdict.reasons.at(0).source, "short-open");

    type("{F6}{Ctrl+K}");
    connectSimulator("WC16", "no-contact");
    type("{F2}{Return}{Right}");
    awaitFixture();
    EXPECT_THAT(banner("fixtureStatus"), HasSubstr("Fixture error"));
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("No findings"));
    type("{Space}{Space}");
    EXPECT_EQ(station.lot(id).inspected(), 1);
    type("{Space}r");
    EXPECT_EQ(station.lot(id).units.at(1).evidence.fixture->checks.at(0).outcome, "error");
}

TEST_F(BenchWindow, DroppedPicturesAreReviewedAndStoredWithTheUnit) {
    const LotId id = inspect("WC0802D", 200);
    drop(writePictures(folder, {{5, 4, 0.5}, {24, 9, 0.4}}));
    type("{}{Down}d{Ctrl+R}{Esc}{Esc}{Esc}l{}w{}{Ctrl+S}{Space}", {measured(), drag(8), drag(6)});

    const UnitRecord unit = station.lot(id).units.at(0);
    EXPECT_TRUE(unit.verdict.conforms());
    EXPECT_EQ(unit.evidence.frames.at(1).pattern, "all-off");
    EXPECT_EQ(fateOf(unit.findings, unit.evidence.marks, 0), MarkFate::Dismissed);
    EXPECT_EQ(fateOf(unit.findings, unit.evidence.marks, 1), MarkFate::Resized);
    EXPECT_NEAR(unit.findings.at(0).number(column::length)->toDouble(), 8 * picturesMillimetresPerPixel, 0.01);

    type("{PgUp}{Ctrl+O}{}{Down}{Down}c{Ctrl+S}{Space}it does not wipe off{Return}", {measured()});
    EXPECT_FALSE(station.lot(id).units.at(0).verdict.conforms());
}

TEST_F(BenchWindow, ADroppedPictureThatCannotBeReadIsRefusedOnThePageAndTheOthersStay) {
    const LotId id = inspect("WC0802D", 200);
    UnitPictures pictures = writePictures(folder, {});
    drop(pictures);
    type("{}{Ctrl+S}", {measured()});
    pictures.allOn = folder.path("gone.png");
    drop(pictures);
    type("{}", {[this] { EXPECT_THAT(banner("notice"), HasSubstr("gone.png")); }});
    type("{Space}");
    EXPECT_EQ(station.lot(id).units.at(0).evidence.frames.size(), 2U);
}

TEST_F(BenchWindow, AUnitInDoubtOpensItsPicturesInsteadOfPassing) {
    const LotId id = inspect("WC0802D", 200);
    drop(writePictures(folder, {{10, 7, 0.3}}));
    type("{}{Ctrl+S}", {measured()});
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("loupe"));
    type("{Space}{}{Down}{Tab}0.29{Tab}0.27{Return}{Ctrl+S}", {measured()});
    EXPECT_EQ(station.lot(id).inspected(), 0);
    type("{Space}");
    EXPECT_THAT(station.lot(id).units.at(0).verdict.findings.at(0).value, HasSubstr("φ 0.28 mm"));
}

TEST_F(BenchWindow, TheReviewMovesOnToTheNextUndecidedMarkAndItsLabelsStandApart) {
    const LotId id = inspect("WC0802D", 200);
    drop(writePictures(folder, {{10, 7, 0.6}, {10.9, 7.2, 0.5}, {10.2, 7.9, 0.4}, {11, 8, 0.35}, {25, 4, 0.07}}));
    const Step look = [this] {
        auto& view = find<gui::ImageView>("picture");
        view.viewport()->repaint();
        const auto& boxes = view.labelBoxes();
        EXPECT_GE(boxes.size(), 3U);
        for (const QRectF& box : boxes) {
            EXPECT_EQ(std::ranges::count_if(boxes, [&](const QRectF& other) { return other.intersects(box); }), 1);
        }
        EXPECT_FALSE(find<QListWidget>("marks").item(0)->icon().isNull());
    };
    // The first key only shows the first mark.
    type("{}{}ddkcd{Ctrl+S}{Space}", {measured(), look});
    const UnitRecord unit = station.lot(id).units.at(0);
    for (const auto& [mark, fate] : {std::pair{0, MarkFate::Dismissed},
                                     {1, MarkFate::Confirmed},
                                     {2, MarkFate::Confirmed},
                                     {3, MarkFate::Dismissed}}) {
        EXPECT_EQ(fateOf(unit.findings, unit.evidence.marks, mark), fate) << mark;
    }
}

TEST_F(BenchWindow, NewPicturesAfterWipingDropDustAndNoStraySpaceRecordsWhatMayHaveMoved) {
    const LotId id = inspect("WC0802D", 200);
    const QString moved = choosing({{24, 9, 0.5}});
    drop(writePictures(folder, {{5, 4, 0.5}}));
    type("{}{Ctrl+W}" + moved + "{}{Space}{Space}{Space}{Ctrl+S}", {measured(), measured()});
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("dust that the wiping moved"));
    type("{Space}{}{Space}{Space}{Esc}", {measured()});
    EXPECT_EQ(station.lot(id).inspected(), 0);

    type("{Ctrl+W}" + choosing({}) + "{}{Ctrl+S}{Space}", {measured()});
    const UnitRecord unit = station.lot(id).units.at(0);
    EXPECT_TRUE(unit.findings.empty());
    EXPECT_EQ(fateOf(unit.findings, unit.evidence.marks, 0), MarkFate::Went);
    EXPECT_EQ(fateOf(unit.findings, unit.evidence.marks, 1), MarkFate::Moved);
}

TEST_F(BenchWindow, ACloseUpFillsTheSizesOfTheFindingBeingTypedAndIsKept) {
    const LotId id = inspect("WG14432A", 200);
    type("{Right}");
    while (!find<QListWidget>("criteria").currentItem()->text().contains("Pin hole")) {
        type("{Down}");
    }
    type("{Return}");
    const auto file = writeCloseUp(folder, 0.24);
    dropFiles({file});
    await([&] { return !find<QLineEdit>(column::width).text().isEmpty(); });
    EXPECT_FALSE(find<QLabel>("closeUp").pixmap().isNull());
    type("{Return}{Space}");
    const UnitRecord unit = station.lot(id).units.at(0);
    const Finding& finding = unit.findings.at(0);
    EXPECT_NEAR(finding.number(column::length)->toDouble() + finding.number(column::width)->toDouble(), 0.48, 0.03);
    EXPECT_FALSE(finding.position || unit.verdict.conforms());
    const CameraFrame& frame = unit.evidence.frames.at(unit.evidence.marks.at(finding.mark.value()).frame);
    EXPECT_EQ(station.image(frame.digest), contentsOf(file));
}

TEST_F(BenchWindow, APictureOfAnyContentIsLeftToTheInspectorsEye) {
    const LotId id = inspect("WC0802D", 200);
    dropFiles({writePictures(folder, {}).allOn});
    const Step choose = [this] { find<QComboBox>("pattern").setFocus(); };
    type("{}{}{End}{}{Ctrl+S}i{Space}", {measured(), choose, measured()});
    const Evidence evidence = station.lot(id).units.at(0).evidence;
    EXPECT_EQ(evidence.frames.at(0).pattern, "any");
    EXPECT_FALSE(evidence.caveats.empty());
}

TEST_F(BenchWindow, AStationWithoutABenchIsTaughtFromPicturesAndMeasuresWithThem) {
    type("{F8}{PgDown}{PgDown}{PgDown}{PgDown}{PgDown}{PgDown}WC08{Ctrl+O}" + choosing({}));
    await([&] { return label("taught").starts_with("1 of 5"); });
    EXPECT_EQ(teachingOf(station, "WC0802D", false).units.size(), 1U);

    const LotId id = inspect("WC0802D", 200);
    drop(writePictures(folder, {{10, 7, 0.15}}));
    type("{}{Ctrl+S}{Space}", {measured()});
    EXPECT_EQ(station.lot(id).units.at(0).evidence.measuring->reference, ReferenceVersion{1});
}

} // namespace
} // namespace lotgate::test
