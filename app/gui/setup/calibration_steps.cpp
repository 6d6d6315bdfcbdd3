#include "app/bench/procedures/calibrating.h"
#include "app/gui/common/number_field.h"
#include "app/gui/setup/fitness_table.h"
#include "app/gui/setup/setup_step.h"
#include "inspection/core/text.h"
#include "reports/bench/calibration_target.h"

#include <QCheckBox>

namespace lotgate::gui {
namespace {

using Taking = std::function<void(bench::Rig&, bench::CalibrationDraft&, const std::stop_token&)>;

/// Works on a copy, since the draft belongs to the window's thread.
void takeInto(Setup& setup, const Taking& take, const std::function<void()>& then) {
    const auto draft = std::make_shared<bench::CalibrationDraft>(setup.draft);
    setup.perform(
        setup.driver.camera().address.starts_with("folder:") ? SetupStep::tr("Take the picture now")
                                                             : SetupStep::tr("Taking the picture"),
        [draft, take](bench::Rig& rig, const std::stop_token& stop) { take(rig, *draft, stop); },
        [&setup, draft, then] {
            setup.draft = *draft;
            setup.draftChanged = true;
            then();
        });
}

/// One view gives the scale, and three or more the tilt too.
bool hasOptics(const bench::CalibrationDraft& draft) {
    return draft.views() != 0 && draft.views() != 2;
}

QString figureLines(const bench::Calibration& calibration, const QString& beginning = {}) {
    QStringList lines;
    for (const std::string& line : bench::figuresOf(calibration)) {
        if (qt(line).startsWith(beginning)) {
            lines << shown(line);
        }
    }
    return lines.join('\n');
}

QString inUseText(const bench::Calibration& calibration) {
    return SetupStep::tr("In use: %1, due %2.").arg(shown(calibration.name()), qt(isoText(calibration.due)));
}

/// A step's figures, which say so if they are those of the calibration in use.
QString stepFigures(const Setup& setup, const QStringList& beginnings) {
    QStringList lines;
    if (!setup.showsDraft()) {
        lines << inUseText(*setup.inUse);
    }
    for (const QString& beginning : beginnings) {
        lines << figureLines(setup.shownCalibration(), beginning);
    }
    return lines.join('\n').trimmed();
}

class TargetStep : public SetupStep {
public:
    explicit TargetStep(Setup& shared)
        : SetupStep(shared, {tr("Scale and lens"), true, camera::Subject::Target}),
          kind_(choices("target", {tr("Dots"), tr("Chessboard")})),
          pitch_(new NumberField("pitch", NumberField::Kind::Length, tr("mm"))), corners_(field("corners")),
          result_(paragraph({}, "small")),
          tilted_(button(tr("Add a tilted view"), QKeySequence("Ctrl+A"), this, [this] { take(false); })) {
        pitch_->setText("2");
        corners_->setText("9x6");
        corners_->setEnabled(false);
        result_->setObjectName("optics");
        connect(kind_, &QComboBox::currentIndexChanged, this, [this](int index) { corners_->setEnabled(index == 1); });
        setLayout(
            stack({paragraph(tr("Lay the target flat, at the height of the module's glass. Dots should fill the frame. "
                                "A chessboard must be in view whole.")),
                   row({{captioned(tr("Target"), kind_), 3},
                        {captioned(tr("Pitch, mm"), pitch_), 2},
                        {captioned(tr("Inner corners"), corners_), 2}}),
                   button(tr("Save it to print"), QKeySequence("Ctrl+P"), this, [this] { print(); }),
                   primary(button(tr("Take the picture"), QKeySequence("Ctrl+T"), this, [this] { take(true); })),
                   result_, Stretch{}, tilted_, newNextButton()},
                  8));
        setFocusProxy(kind_);
    }

    void refresh() override {
        const int views = setup().showsDraft() ? setup().draft.views() : 0;
        tilted_->setVisible(views > 0 && !setup().driver.camera().isSimulator());
        QString text = isDone() ? stepFigures(setup(), {"Scale", "Lens"}) : QString();
        if (views == 2) {
            text = tr("Add one more tilted view.");
        } else if (views > 0 && setup().draft.soFar().optics.coverage < 0.5) {
            text +=
                "\n" +
                tr("The target covers under half of the frame. Use a larger one, or add views of it near the edges.");
        }
        result_->setText(text);
    }

    bool isDone() const override { return !setup().showsDraft() || hasOptics(setup().draft); }

private:
    vision::Target target() const {
        return bench::parseTarget(kind_->currentIndex() == 0 ? "dots" : "chessboard", textOf(pitch_), textOf(corners_));
    }

    void print() {
        vision::Target wanted;
        if (attempt(setup().notice, [&] { wanted = target(); })) {
            savePdf(setup(), "calibration-target.pdf", [&](const std::filesystem::path& file, Language language) {
                writeCalibrationTarget(wanted.pitch,
                                       wanted.kind == vision::TargetKind::Dots ? std::nullopt
                                                                               : std::optional(wanted.corners),
                                       file, language);
            });
        }
    }

    void take(bool first) {
        attempt(setup().notice, [&] {
            takeInto(
                setup(),
                [wanted = target(), first](bench::Rig& rig, bench::CalibrationDraft& draft,
                                           const std::stop_token& stop) {
                    if (first) {
                        draft.dropTargets();
                    }
                    bench::takeTarget(rig, wanted, draft, stop);
                },
                [] {});
        });
    }

    QComboBox* kind_;
    QLineEdit* pitch_;
    QLineEdit* corners_;
    QLabel* result_;
    QPushButton* tilted_;
};

/// The flat field or the hot pixels.
class SensorStep : public SetupStep {
public:
    SensorStep(Setup& shared, const Kind& kind, const QString& instruction, const Taking& take)
        : SetupStep(shared, kind), result_(paragraph({}, "strong")) {
        QPushButton* const taking = primary(button(tr("Take the pictures"), QKeySequence("Ctrl+T"), this,
                                                   [this, take] { takeInto(setup(), take, [] {}); }));
        setLayout(stack(
            {paragraph(instruction), taking, result_, Stretch{},
             paragraph(isDark() ? tr("It may be left out if the flat field is.") : tr("This step may be left out."),
                       "small"),
             newNextButton()}));
        setFocusProxy(taking);
    }

    void refresh() override { result_->setText(stepFigures(setup(), {isDark() ? "Hot" : "Flat"})); }
    bool isDone() const override {
        const bench::Calibration& calibration = setup().shownCalibration();
        return isDark() ? calibration.dark.has_value() : calibration.flatField.has_value();
    }

private:
    bool isDark() const { return kind().subject == camera::Subject::LensCap; }

    QLabel* result_;
};

class SaveStep : public SetupStep {
public:
    explicit SaveStep(Setup& shared)
        : SetupStep(shared, {tr("Save the calibration")}), figures_(paragraph()), fitness_(new FitnessTable),
          days_(field("days")), onlyPart_(new QCheckBox),
          save_(primary(button(tr("Save"), QKeySequence("Ctrl+S"), this, [this] { save(); }))) {
        figures_->setObjectName("figures");
        days_->setText(QString::number(usualCalibrationDays));
        days_->setFixedWidth(80);
        setLayout(stack({figures_,
                         {fitness_, 20},
                         Stretch{},
                         row({label(tr("Due again in")), days_, label(tr("days")), 20, onlyPart_, Stretch{}, save_,
                              newNextButton()})},
                        8));
        setFocusProxy(days_);
    }

    void refresh() override {
        const bool ready = setup().draftChanged && hasOptics(setup().draft);
        const bench::Calibration* const displayed =
            ready || !setup().showsDraft() ? &setup().shownCalibration() : nullptr;
        if (ready) {
            figures_->setText(figureLines(*displayed));
        } else if (!setup().showsDraft()) {
            figures_->setText(inUseText(*displayed) + "\n" + figureLines(*displayed));
        } else {
            figures_->setText(tr("There is nothing to save yet. Take the picture under \"Scale and lens\" first."));
        }
        fitness_->setVisible(displayed != nullptr);
        fitness_->present(displayed != nullptr ? fitnessForParts(setup().station, displayed->optics)
                                               : std::vector<PartFitness>{});
        const bool simulator = setup().driver.camera().isSimulator();
        onlyPart_->setText(tr("For %1 only").arg(qt(setup().part()).replace('&', "&&")));
        onlyPart_->setChecked(simulator || onlyPart_->isChecked());
        onlyPart_->setEnabled(ready && !simulator);
        days_->setEnabled(ready);
        save_->setEnabled(ready);
    }

    bool isDone() const override { return !setup().showsDraft() && setup().station.today() <= setup().inUse->due; }

private:
    void save() {
        const auto calibration = std::make_shared<bench::Calibration>();
        setup().perform(
            tr("Saving"),
            [calibration, draft = setup().draft](bench::Rig& rig, const std::stop_token& /*stop*/) {
                *calibration = bench::calibrationOf(rig, draft);
            },
            [this, calibration] {
                calibration->part = onlyPart_->isChecked() ? setup().part() : "";
                const auto days = static_cast<int>(
                    parseWholeNumber(trimmed(textOf(days_)), fixedPhrase("the number of days"), 1, 1'000'000));
                const bench::Calibration saved = saveCalibration(setup().station, *calibration, days);
                // The draft stays, so that one step can be taken again without the others.
                setup().draftChanged = false;
                setup().notice->present(Tone::Good, tr("Saved as %1").arg(shown(saved.name())));
            });
    }

    QLabel* figures_;
    FitnessTable* fitness_;
    QLineEdit* days_;
    QCheckBox* onlyPart_;
    QPushButton* save_;
};

} // namespace

SetupStep* newTargetStep(Setup& setup) {
    return new TargetStep(setup);
}

SetupStep* newEvenSurfaceStep(Setup& setup) {
    return new SensorStep(
        setup, {SetupStep::tr("Flat field"), true, camera::Subject::EvenSurface},
        SetupStep::tr("Fill the frame with an evenly lit, featureless surface, such as opal glass on a "
                      "light panel. The lens's darker corners are then evened out."),
        bench::takeEvenSurface);
}

SetupStep* newDarkStep(Setup& setup) {
    return new SensorStep(
        setup, {SetupStep::tr("Hot pixels"), true, camera::Subject::LensCap},
        SetupStep::tr("Cover the lens. Pixels that glow in the dark are then mended in every frame, so "
                      "that they never pass for bright spots."),
        bench::takeDark);
}

SetupStep* newSaveStep(Setup& setup) {
    return new SaveStep(setup);
}

} // namespace lotgate::gui
