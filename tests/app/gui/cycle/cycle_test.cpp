#include "app/gui/fixture/fixture_driver.h"
#include "app/station/bench/calibrations.h"
#include "app/station/bench/gauging.h"
#include "app/station/bench/running.h"
#include "app/station/settings.h"
#include "tests/app/gui/window_fixture.h"

#include <QApplication>
#include <QSettings>
#include <QTest>
#include <QTimer>

namespace lotgate::test {
namespace {

using testing::HasSubstr;

class CycleWindow : public WindowFixture {
protected:
    /// The live view keeps the bench busy, so the notice tells when a step's own work is over.
    void awaitStep() {
        await([&] { return window->findChild<QListWidget*>("steps")->isEnabled(); });
    }

    void awaitCycle() {
        await([&] { return !driver().isBusy(); });
    }

    void connectBench() {
        type("{F8}WC08{Tab}sim{Tab}sim{Ctrl+K}");
        awaitStep();
        ASSERT_TRUE(driver().hasBench());
    }

    void calibrate() {
        connectBench();
        for (const char* const keys :
             {"{Ctrl+N}", "{Ctrl+T}", "{Ctrl+N}{Ctrl+T}", "{Ctrl+N}{Ctrl+T}", "{Ctrl+N}{Ctrl+S}"}) {
            type(keys);
            awaitStep();
        }
    }

    /// Opens a lot on the bench at the first unit that the simulator will seat with this property.
    LotId inspectFrom(const std::function<bool(const camera::SimulatedUnit&)>& wanted) {
        calibrate();
        const Lot lot = startLot(station, receive("WC0802D", 5000));
        int unit = 1;
        while (!wanted(simulatedUnitOf(lot, unit))) {
            ++unit;
        }
        if (unit > 1) {
            recordUnits(station, lot.id, unit - 1, {});
        }
        before = unit - 1;
        type("{F2}{Return}");
        awaitCycle();
        return lot.id;
    }

    static bool isClean(const camera::SimulatedUnit& unit) {
        const fixture::InjectedFaults& faults = unit.faults;
        return unit.blemishes.empty() && unit.flicker == 0 && !faults.badMemory && faults.deadDots.empty() &&
               faults.stuckDots.empty() && faults.missingColumns.empty();
    }

    void trouble(const camera::Troubles& troubles) {
        driver().work(
            window.get(),
            [troubles](bench::Rig& rig, const std::stop_token& /*stop*/) { rig.stage()->troubles() = troubles; },
            [](const std::exception_ptr& /*error*/) {});
    }

    int before = 0;
};

TEST_F(CycleWindow, TheGuidedStepsCalibrateTheCameraAndTeachItAndTakeAGaugeStudy) {
    calibrate();
    const bench::Calibration calibration = calibrationFor(station, "sim", "WC0802D").value();
    EXPECT_NEAR(calibration.optics.mmPerPixel(), camera::truth::mmPerPixel, 1e-5);
    EXPECT_TRUE(calibration.flatField && calibration.dark);
    EXPECT_THAT(label("figures"), HasSubstr("In use: calibration 1"));

    type("{PgDown}{Ctrl+T}");
    awaitStep();
    type("{Ctrl+T}");
    awaitStep();
    EXPECT_EQ(label("taught"), "2 of 5 good units taught (simulated)");
    EXPECT_THAT(label("reference"), HasSubstr("reference version 2"));
    type("{Ctrl+R}lamp moved{Return}");
    EXPECT_THAT(label("taught"), HasSubstr("0 of 5"));

    type("{PgDown}");
    find<QLineEdit>("appraisers").setText("A");
    find<QLineEdit>("trials").setText("2");
    for (int press = 0; press < 4; ++press) {
        type(" ");
        awaitStep();
    }
    EXPECT_THAT(banner("turn"), HasSubstr("Acceptable"));
    EXPECT_EQ(gaugeStudiesOf(station).at(0).calibration, calibration.id);
}

TEST_F(CycleWindow, ANewWindowTakesOverTheBenchAndShowsTheCalibrationInUse) {
    calibrate();
    EXPECT_FALSE(window->benchToHandOver(gui::Restart::OtherRecords));
    EXPECT_TRUE(window->benchToHandOver(gui::Restart::Restored));
    const gui::BenchConnection connection = window->benchToHandOver(gui::Restart::Moved).value();
    openWindow();
    window->connectBench(connection);
    type("{F8}{PgDown}{PgDown}");
    EXPECT_THAT(label("optics"), testing::AllOf(HasSubstr("In use: calibration 1"), HasSubstr("Scale")));
    const auto isTicked = [&](int step) {
        return find<QListWidget>("steps").item(step)->icon().pixmap(20).toImage() ==
               gui::iconOf(gui::Tone::Good).pixmap(20).toImage();
    };
    EXPECT_TRUE(isTicked(2) && isTicked(3) && isTicked(4) && isTicked(5));

    // A new calibration has only the steps that were taken for it.
    type("{Ctrl+T}");
    awaitStep();
    EXPECT_THAT(label("optics"), testing::Not(HasSubstr("In use")));
    EXPECT_TRUE(isTicked(2));
    EXPECT_FALSE(isTicked(3) || isTicked(4) || isTicked(5));
}

TEST_F(CycleWindow, ABenchIsNotHandedToRecordsThatLackItsPart) {
    window->connectBench({"WC9999", {"sim"}, {"sim"}});
    EXPECT_EQ(driver().specification(), nullptr);
}

TEST_F(CycleWindow, ACameraThatIsNotThereIsNotLeftChosen) {
    type("{F8}{Tab}sim{Tab}folder:" + qt(folder.path("none").string()) + "{Ctrl+K}");
    awaitStep();
    EXPECT_THAT(banner("notice"), HasSubstr("cannot be read"));
    EXPECT_FALSE(driver().hasBench());
}

TEST_F(CycleWindow, OneKeyRunsACleanUnitAndOneConfirmsIt) {
    QSettings().setValue("footSwitch", "B");
    const LotId id = inspectFrom(isClean);
    // The strokes during the cycle count for nothing.
    type("b  1");
    awaitCycle();
    EXPECT_EQ(station.lot(id).inspected(), before);
    EXPECT_FALSE(driver().status().state.powered);
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("The bench found nothing"));
    EXPECT_THAT(label("leftToInspector"),
                testing::AllOf(HasSubstr("Soldering"), testing::Not(HasSubstr("Spot or dust"))));
    EXPECT_THAT(find<QListWidget>("criteria").item(0)->text().toStdString(), HasSubstr("bench"));
    EXPECT_THAT(find<QListWidget>("criteria").currentItem()->text().toStdString(), HasSubstr("Liquid crystal leak"));

    type(" ");
    const UnitRecord unit = station.lot(id).units.at(before);
    EXPECT_TRUE(unit.verdict.conforms() && unit.evidence.simulated() && unit.evidence.bench->calibration);
    EXPECT_THAT(label("cycleState"), HasSubstr("Seat unit " + std::to_string(before + 2)));
}

TEST_F(CycleWindow, AFailingUnitOpensAtItsCloseUp) {
    const LotId id = inspectFrom([](const camera::SimulatedUnit& unit) {
        return unit.blemishes.size() == 1 && unit.blemishes[0].width > Length::nearest(0.33);
    });
    // The dialog opens by itself and runs its own loop, so it is met from a timer.
    QTimer meeting;
    std::string shown;
    QObject::connect(&meeting, &QTimer::timeout, [&] {
        auto* const marks = window->findChild<QListWidget*>("marks");
        if (marks != nullptr && marks->currentItem() != nullptr && shown.empty()) {
            shown = marks->currentItem()->text().toStdString();
            marks->activateWindow();
            await([&] { return marks->hasFocus(); });
            QTest::keyClick(marks->window()->windowHandle(), Qt::Key_Space);
        }
    });
    meeting.start(20);
    type(" ");
    await([&] { return !shown.empty(); });
    EXPECT_THAT(shown, HasSubstr("Fails. Limit: φ ≤ 0.30 mm"));
    EXPECT_EQ(station.lot(id).inspected(), before);
    type(" ");
    EXPECT_THAT(station.lot(id).units.at(before).verdict.classes, testing::ElementsAre("minor"));
}

TEST_F(CycleWindow, OneKeyInTheReviewShootsAgainAndADefectStays) {
    const LotId id = inspectFrom([](const camera::SimulatedUnit& unit) {
        return unit.blemishes.size() == 1 && unit.blemishes[0].width > Length::nearest(0.33) &&
               !unit.blemishes[0].loose && unit.blemishes[0].kind == camera::Blemish::Kind::Spot;
    });
    QTimer meeting;
    std::vector<std::string> shown;
    QObject::connect(&meeting, &QTimer::timeout, [&] {
        auto* const marks = window->findChild<QListWidget*>("marks");
        if (marks != nullptr && marks->isVisible() && marks->currentItem() != nullptr) {
            const QSignalBlocker once(meeting);
            marks->activateWindow();
            await([&] { return marks->hasFocus(); });
            shown.push_back(marks->currentItem()->text().toStdString());
            shown.size() == 1 ? QTest::keyClick(marks->window()->windowHandle(), Qt::Key_W, Qt::ControlModifier)
                              : QTest::keyClick(marks->window()->windowHandle(), Qt::Key_Space);
        }
    });
    meeting.start(20);
    type(" ");
    await([&] { return shown.size() == 2; });
    EXPECT_THAT(shown.back(), HasSubstr("Stayed after wiping"));
    type(" ");
    const UnitRecord unit = station.lot(id).units.at(before);
    EXPECT_FALSE(unit.verdict.conforms());
    EXPECT_THAT(unit.evidence.remarks, testing::Contains("wiped and shot again"));
}

TEST_F(CycleWindow, ACycleThatIsCancelledOrFailsLeavesTheUnitToBeRunAgainOrDoneByHand) {
    const LotId id = inspectFrom(isClean);
    type(" {Esc}");
    awaitCycle();
    EXPECT_EQ(label("cycleState"), "Cancelled");

    trouble({.unpluggedAfter = 3});
    type(" ");
    awaitCycle();
    EXPECT_THAT(banner("cycleWarning"), testing::AllOf(HasSubstr("says nothing of the unit"), HasSubstr("unplugged")));
    EXPECT_FALSE(driver().status().state.powered);
    EXPECT_EQ(station.lot(id).inspected(), before);

    trouble({});
    type(" ");
    awaitCycle();
    type(" {Ctrl+J} ");
    const Lot lot = station.lot(id);
    EXPECT_TRUE(lot.units.at(before).evidence.bench);
    EXPECT_FALSE(lot.units.at(before + 1).evidence.bench);
}

TEST_F(CycleWindow, TheRestOfALotIsDoneByHandAtOneKeyAUnitUntilTheBenchIsAskedFor) {
    connectBench();
    const LotId id = inspect("WC0802D", 5000);
    type("{Ctrl+Shift+J}   ");
    EXPECT_EQ(station.lot(id).inspected(), 3);
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("by hand"));
    type("{Ctrl+R}{Esc}");
    awaitCycle();
    EXPECT_THAT(banner("unitVerdict"), HasSubstr("Space runs the bench"));
}

TEST_F(CycleWindow, AnEmptyExposureTakesTheCamerasOwnHoweverSoonTheStepIsLeft) {
    connectBench();
    type("{Ctrl+N}");
    awaitStep();
    EXPECT_TRUE(driver().camera().controls.exposureMs);
    type("{F8}{Ctrl+K}");
    awaitStep();
    EXPECT_FALSE(driver().hasBench());
}

TEST_F(CycleWindow, AnEmptyStationOffersTheDemoAndADemosWindowSaysSimulated) {
    const auto offersDemo = [&] {
        return std::ranges::any_of(window->findChildren<QPushButton*>(), [](const QPushButton* each) {
            return each->isVisible() && each->text().startsWith("Try the simulated bench");
        });
    };
    EXPECT_TRUE(offersDemo());
    markAsDemo(station);
    receive("WC1602A", 100);
    openWindow();
    EXPECT_FALSE(offersDemo());
    EXPECT_THAT(window->windowTitle().toStdString(), HasSubstr("simulated"));
    EXPECT_TRUE(driver().hasBench());
}

} // namespace
} // namespace lotgate::test
