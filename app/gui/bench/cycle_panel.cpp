#include "app/gui/bench/cycle_panel.h"

#include "app/gui/bench/likeness_view.h"
#include "app/gui/bench/picture_view.h"
#include "app/gui/fixture/fixture_driver.h"
#include "app/station/bench/calibrations.h"
#include "app/station/bench/running.h"
#include "inspection/core/text.h"
#include "inspection/lot/counting.h"

#include <QApplication>
#include <QPointer>
#include <QProgressBar>

#include <algorithm>

namespace lotgate::gui {

CyclePanel::CyclePanel(Station& station, FixtureDriver& driver, Lot lot)
    : station_(station), driver_(driver), lot_(std::move(lot)), headline_(paragraph({}, "heading")),
      progress_(new QProgressBar), picture_(new PictureView("cyclePicture")), likenessView_(new LikenessView),
      warning_(new Banner("cycleWarning")), left_(paragraph()),
      again_(button(tr("Run again"), {}, this, [this] { run(); })),
      wipe_(button({}, {}, this, [this] { emit wipingRequested(); })),
      byHandButton_(button({}, {}, this, [this] { leaveToHand(ByHand::ThisUnit); })) {
    setProperty("role", "card");
    headline_->setObjectName("cycleState");
    left_->setObjectName("leftToInspector");
    progress_->setTextVisible(false);
    keepRoomFor(progress_);
    // Their keys are the page's, so that they work while this is behind the form too.
    setCaption(again_, tr("Run again"), QKeySequence("Ctrl+R"));
    setCaption(byHandButton_, tr("By hand"), QKeySequence("Ctrl+J"));
    setCaption(wipe_, tr("Wiped: shoot again"), QKeySequence("Ctrl+W"));
    wipe_->setFocusPolicy(Qt::NoFocus);
    again_->setFocusPolicy(Qt::NoFocus);
    byHandButton_->setFocusPolicy(Qt::NoFocus);
    QWidget* const body = scrolling(stack({{picture_, 1}, wipe_, likenessView_, warning_, left_}, 6));
    setLayout(stack({row({{headline_, 1}, again_, byHandButton_}, 6), progress_, {body, 1}}, 4));
    layout()->setContentsMargins(14, 8, 14, 10);
    if (const QString warning = calibrationWarning(); !warning.isEmpty()) {
        warnings_.push_back(warning.toStdString());
    }
}

bool CyclePanel::isOffered() const {
    return isNew_ && driver_.hasBench();
}

QString CyclePanel::calibrationWarning() {
    if (!driver_.hasBench()) {
        return {};
    }
    const auto calibration = calibrationFor(station_, driver_.camera().address, lot_.receipt.part);
    return calibration ? shown(calibration->overdueWarning(station_.today()))
                       : tr("This camera has no calibration for %1, so the scale comes from the dots")
                             .arg(qt(lot_.receipt.part));
}

void CyclePanel::begin(int unit, bool isNew) {
    cancel();
    ++serial_;
    unit_ = unit;
    isNew_ = isNew;
    running_ = failed_ = wiped_ = false;
    byHand_ = byHand_ == ByHand::ThisUnit ? ByHand::No : byHand_;
    likeness_.reset();
}

void CyclePanel::follow(const UnitEntry& entry) {
    const Evidence& evidence = entry.evidence;
    run_ = evidence.bench && !evidence.bench->camera.empty() ? evidence.bench : std::nullopt;
    const bool hasShot = !evidence.frames.empty() && evidence.frames.front().isOfLatestShot();
    hasRun_ = run_ || hasShot;
    hasMarks_ = std::ranges::any_of(entry.findings, [](const Finding& each) { return each.mark.has_value(); });
    const std::string digest = run_ && hasShot ? evidence.frames.front().digest : "";
    if (!running_ && !failed_ && std::exchange(shownPicture_, digest) != digest && !digest.empty()) {
        attempt(warning_, [&] {
            const std::string png =
                entry.newImages.contains(digest) ? *entry.newImages.at(digest) : station_.image(digest);
            picture_->setPicture(previewOf(vision::decodeImage(png, fixedPhrase("the unit's picture"))));
        });
    }
    if (!running_ && !failed_) {
        showState();
    }
}

QString CyclePanel::leftText() const {
    QStringList titles;
    for (const Criterion* const criterion : bench::criteriaLeft(*lot_.inspection->specification, *run_)) {
        if (isStillAsked(lot_.inspection->plans, *criterion, unit_)) {
            titles << shown(criterion->title);
        }
    }
    return titles.isEmpty() ? tr("Nothing is left to check by eye.") : tr("Still yours: %1.").arg(titles.join(" · "));
}

void CyclePanel::showState() {
    const bool simulated = run_ ? run_->simulated : driver_.camera().isSimulator();
    const QString mark = simulated ? tr(" (simulated)") : QString();
    headline_->setText(run_ ? tr("The bench is done") + mark : tr("Seat unit %1, and press Space").arg(unit_) + mark);
    if (shownPicture_.empty()) {
        picture_->setWords(run_ ? tr("An electrical check failed, so the module was not lit.")
                                : tr("The bench checks it, lights it and measures it."));
    }
    progress_->hide();
    again_->setVisible(run_ && isOffered());
    wipe_->setVisible(mayShootAgain() && hasMarks_);
    byHandButton_->setVisible(isDue());
    const bool lit = run_ && !shownPicture_.empty();
    likenessView_->present(
        lit ? likeness_ : std::nullopt,
        lit && isNew_ ? tr("Contrast and colour were not compared. Teach good units under Bench (F8).") : QString());
    left_->setText(run_ ? leftText() : QString());
    left_->setVisible(run_.has_value());
    warning_->hide();
    if (isNew_ && !warnings_.empty()) {
        warning_->present(Tone::Caution, sentence(warnings_.front()),
                          warnings_.size() > 1 ? sentence(joined({warnings_.begin() + 1, warnings_.end()}, ". "))
                                               : QString());
    }
}

void CyclePanel::run(Shot shot) {
    if (running_ || !isOffered()) {
        return;
    }
    bench::Conditions conditions;
    if (!attempt(warning_, [&] {
            conditions = conditionsFor(station_, driver_.camera().address, lot_.receipt.part, {{lot_.id, unit_}});
        })) {
        return;
    }
    running_ = true;
    failed_ = false;
    wiped_ = wiped_ || shot == Shot::AfterWiping;
    byHand_ = ByHand::No;
    shownPicture_.clear();
    for (QWidget* const each : std::initializer_list<QWidget*>{again_, wipe_, byHandButton_, likenessView_, left_}) {
        each->hide();
    }
    showStep({.steps = 1});
    const int serial = ++serial_;
    const auto report = [panel = QPointer(this), serial](const bench::CycleStep& step) {
        QMetaObject::invokeMethod(qApp, [panel, serial, step] {
            if (panel && panel->serial_ == serial && panel->running_) {
                panel->showStep(step);
            }
        });
    };
    const auto result = std::make_shared<bench::CycleResult>();
    driver_.work(
        this,
        [=, simulated = wiped_ ? camera::wiped(simulatedUnitOf(lot_, unit_)) : simulatedUnitOf(lot_, unit_),
         seating = station_.randomSeed() + unit_](bench::Rig& rig, const std::stop_token& stop) {
            rig.seatSimulated(simulated, seating);
            *result = bench::runCycle(rig, conditions, stop, report);
        },
        [this, result, serial, shot](const std::exception_ptr& error) {
            // A result that arrives after the unit has changed belongs to no unit.
            if (serial != serial_) {
                return;
            }
            running_ = false;
            if (error) {
                showError(error);
                emit changed();
                return;
            }
            warnings_ = result->warnings;
            likeness_ = result->likeness;
            emit finished(*result, shot);
        });
    emit changed();
}

void CyclePanel::cancel() {
    if (running_) {
        driver_.cancel();
    }
}

void CyclePanel::leaveToHand(ByHand reach) {
    if (!running_ && isOffered() && !hasRun_) {
        byHand_ = std::max(byHand_, reach);
        failed_ = false;
        emit changed();
    }
}

void CyclePanel::showStep(const bench::CycleStep& step) {
    const QString pattern = step.pattern ? shown(nameOf(*step.pattern)) : QString();
    QString doing = step.done == 0 ? tr("Electrical checks") : tr("Measuring");
    if (step.pattern) {
        doing = (step.awaitsPerson ? tr("Take the picture of %1 now") : tr("Showing %1")).arg(pattern);
    }
    headline_->setText(doing);
    picture_->setWords(tr("Leave the unit in its socket. Esc cancels."));
    progress_->setRange(0, step.steps);
    progress_->setValue(step.done + 1);
    progress_->show();
}

void CyclePanel::showError(const std::exception_ptr& error) {
    failed_ = true;
    progress_->hide();
    again_->setVisible(!isDue());
    byHandButton_->setVisible(isDue());
    picture_->setWords(tr("The module is off."));
    const QString next = isDue() ? tr("Space runs it again.") : tr("The earlier result still stands.");
    try {
        std::rethrow_exception(error);
    } catch (const bench::Cancelled&) {
        headline_->setText(tr("Cancelled"));
        warning_->present(Tone::Quiet, next);
    } catch (const bench::UnusableFrame& unusable) {
        headline_->setText(tr("Look at this picture"));
        picture_->setPicture(previewOf(unusable.frame()));
        warning_->present(Tone::Caution, next + tr(" If the unit is at fault, record that by hand."),
                          sentence(unusable.what()));
    } catch (const std::exception& fault) {
        headline_->setText(tr("Bench error"));
        warning_->present(Tone::Bad, tr("It says nothing of the unit. ") + next, sentence(fault.what()));
    }
}

} // namespace lotgate::gui
