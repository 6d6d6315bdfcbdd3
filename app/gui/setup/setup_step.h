#pragma once

#include "app/bench/cycle/cycle.h"
#include "app/gui/common/widgets.h"
#include "app/gui/fixture/fixture_driver.h"
#include "app/gui/reports/saving.h"
#include "app/station/station.h"
#include "inspection/lot/gauge_record.h"

#include <QCoreApplication>

namespace lotgate::gui {

/// What the steps of the Bench screen share.
struct Setup {
    Station& station;
    FixtureDriver& driver;
    Banner* notice;
    bench::CalibrationDraft draft;
    /// Something is in the draft that is not saved.
    bool draftChanged = false;
    /// The stored one that holds for this camera and part.
    std::optional<bench::Calibration> inUse;

    /// Runs work on the bench's thread while the notice says what is being done, and then `then` if it succeeded.
    /// If it did not, the notice says why.
    std::function<void(const QString& doing, const FixtureDriver::Work& work, const std::function<void()>& then)>
        perform;
    std::function<void()> goOn;
    /// For a step that is finished without any work on the bench.
    std::function<void()> refresh;
    std::function<void(LotId)> openLot;

    /// For a cycle, on the bench's thread: has the notice say when a person must take a picture.
    std::function<void(const bench::CycleStep&)> prompter() const;

    /// Until a new calibration is begun, the steps show the one in use.
    bool showsDraft() const { return draftChanged || !inUse; }
    const bench::Calibration& shownCalibration() const { return showsDraft() ? draft.soFar() : *inUse; }

    std::string part() const { return driver.specification()->part.number; }
};

/// One step's controls.
class SetupStep : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SetupStep)

public:
    struct Kind {
        QString title;
        bool needsBench = true;
        /// What lies under the camera while this step shows the live view.
        std::optional<camera::Subject> subject;
    };

    SetupStep(Setup& setup, Kind kind) : setup_(setup), kind_(std::move(kind)) {}

    const Kind& kind() const { return kind_; }

    /// Called when it is shown, and after any work on the bench.
    virtual void refresh() {}
    virtual bool isDone() const { return false; }
    virtual bool hasUnsavedWork() const { return false; }

protected:
    Setup& setup() const { return setup_; }
    QPushButton* newNextButton();

private:
    Setup& setup_;
    Kind kind_;
};

/// In the order that they are taken.
SetupStep* newConnectStep(Setup& setup);
SetupStep* newFocusStep(Setup& setup);
SetupStep* newTargetStep(Setup& setup);
SetupStep* newEvenSurfaceStep(Setup& setup);
SetupStep* newDarkStep(Setup& setup);
SetupStep* newSaveStep(Setup& setup);
SetupStep* newTeachStep(Setup& setup);
SetupStep* newGaugeStep(Setup& setup);
SetupStep* newRecordsStep(Setup& setup);

/// Asks where to save a PDF, and writes it. The notice says how that went.
void savePdf(const Setup& setup, const QString& name, const WriteReport& write);
void saveGaugeReport(const Setup& setup, const GaugeRecord& record);

} // namespace lotgate::gui
