#include "app/gui/bench/picture_view.h"
#include "app/gui/camera/picture_files.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/setup/setup_step.h"
#include "app/station/bench/running.h"
#include "app/station/bench/teaching.h"
#include "app/station/specifications.h"
#include "inspection/lot/wording.h"

#include <QGridLayout>

#include <algorithm>

namespace lotgate::gui {
namespace {

class TeachStep : public SetupStep {
public:
    explicit TeachStep(Setup& shared)
        : SetupStep(shared, {tr("Teach"), false}), part_(choices("taughtPart", {})), count_(label({}, "heading")),
          figures_(paragraph({}, "small")), warning_(new Banner("teachWarning")),
          seated_(
              primary(button(tr("Teach the seated unit"), QKeySequence("Ctrl+T"), this, [this] { teachSeated(); }))),
          files_(button(tr("From pictures"), QKeySequence("Ctrl+O"), this, [this] { teachFromFiles(); })),
          again_(button(tr("Start again"), QKeySequence("Ctrl+R"), this, [this] { startAgain(); })) {
        count_->setObjectName("taught");
        figures_->setObjectName("reference");
        for (const Part& each : catalogueOf(setup().station).parts()) {
            part_->addItem(qt(each.number));
        }
        part_->setMinimumWidth(180);
        connect(part_, &QComboBox::activated, this, [this] { setup().refresh(); });
        auto* const grid = new QGridLayout;
        constexpr int slotsInRow = 3;
        for (int slot = 0; slot < bench::advisedTaughtUnits; ++slot) {
            grid->addWidget(slots_.emplace_back(new PictureView("taughtPicture")), slot / slotsInRow,
                            slot % slotsInRow);
        }
        setLayout(stack(
            {paragraph(
                 tr("Teach %1 good units, each a different one and wiped clean. The station learns the light, the "
                    "lens and how good units vary, and then asks less often. Start again after moving the camera "
                    "or the lamp.")
                     .arg(bench::advisedTaughtUnits)),
             row({part_, 6, {count_, 1}}),
             {grid, 1},
             warning_,
             figures_,
             row({seated_, files_, again_, Stretch{}, newNextButton()}, 6)},
            8));
    }

    void refresh() override {
        const bool onBench = setup().driver.hasBench();
        part_->setEnabled(!onBench);
        part_->setCurrentText(qt(part()));
        const bool simulated = isSimulated();
        const Teaching teaching = teachingOf(setup().station, part(), simulated);
        const auto units = static_cast<int>(teaching.units.size());
        seated_->setVisible(onBench);
        files_->setVisible(!simulated);
        again_->setEnabled(units > 0);
        setFocusProxy(onBench ? static_cast<QWidget*>(seated_) : part_);
        count_->setText((units <= bench::advisedTaughtUnits
                             ? tr("%1 of %2 good units taught").arg(units).arg(bench::advisedTaughtUnits)
                             : tr("%1 good units taught, of at most %2").arg(units).arg(bench::mostTaughtUnits)) +
                        (simulated ? tr(" (simulated)") : QString()));
        showPictures(teaching);
        figures_->setText(figuresOf(teaching));
        warning_->hide();
        attempt(warning_, [&] {
            const auto reference = referenceFor(setup().station, part(), simulated);
            if (const std::string dust = reference ? bench::lensDustWarning(*reference) : ""; !dust.empty()) {
                warning_->present(Tone::Caution, sentence(dust));
            }
        });
    }

    bool isDone() const override {
        return std::ssize(teachingOf(setup().station, part(), isSimulated()).units) >= bench::advisedTaughtUnits;
    }

private:
    std::string part() const { return setup().driver.hasBench() ? setup().part() : part_->currentText().toStdString(); }

    // That a recording or a fake device is simulated shows only in what it has taught.
    bool isSimulated() const {
        const FixtureDriver& driver = setup().driver;
        return driver.hasBench() &&
               (driver.camera().isSimulator() ||
                std::ranges::any_of(teachingOf(setup().station, part(), true).units, [&](const TaughtUnit& unit) {
                    return unit.setting.camera == driver.camera().address;
                }));
    }

    /// The latest ones.
    void showPictures(const Teaching& teaching) {
        const std::size_t first = std::max(teaching.units.size(), slots_.size()) - slots_.size();
        for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
            slots_[slot]->setWords(tr("Good unit %1").arg(slot + 1));
            if (first + slot < teaching.units.size()) {
                slots_[slot]->setPicture(previewOf(vision::decodeImage(
                    setup().station.image(teaching.units[first + slot].picture), fixedPhrase("the unit's picture"))));
            }
        }
    }

    QString figuresOf(const Teaching& teaching) const {
        if (!teaching.units.empty()) {
            const TaughtUnit& last = teaching.units.back();
            return tr("In use: %1. Last taught %2 by %3, with %4.")
                .arg(shown(referenceName(last.version)), shownTime(last.made.at), qt(last.made.user),
                     shown(last.setting.text()));
        }
        const auto sample = approvalSampleOf(setup().station, setup().driver.camera().address, part());
        return sample ? tr("Until a unit is taught, contrast and colour are compared with the approval sample of %1.")
                            .arg(shownTime(sample->made.at))
                      : tr("Until a unit is taught, whatever may be glow or reflection goes to review.");
    }

    void store(const bench::GoodUnit& unit, const std::vector<std::string>& reasons) {
        const auto units = std::ssize(teachUnit(setup().station, part(), unit).units);
        const QString next = units < bench::advisedTaughtUnits
                                 ? tr("Good unit %1 is taught. Take the next").arg(units)
                                 : tr("Good unit %1 is taught. That is enough").arg(units);
        setup().notice->present(Tone::Good, next,
                                reasons.empty()
                                    ? QString()
                                    : tr("The camera would have asked: %1").arg(shownBriefly(reasons.front(), 160)));
    }

    void teachSeated() {
        attempt(setup().notice, [&] {
            const auto result = std::make_shared<bench::CycleResult>();
            setup().perform(
                tr("Running the good unit"),
                [result, report = setup().prompter(),
                 place = static_cast<int>(teachingOf(setup().station, part(), true).units.size()),
                 conditions = sampleConditionsFor(setup().station, setup().driver.camera().address, part())](
                    bench::Rig& rig, const std::stop_token& stop) {
                    bench::seatGoodUnit(rig, place);
                    *result = bench::runCycle(rig, conditions, stop, report);
                },
                [this, result] {
                    const Specification& specification = *setup().driver.specification();
                    store(bench::goodUnitOf(specification, *result),
                          bench::reasonsOf(assess(specification, result->entry), result->entry));
                });
        });
    }

    void teachFromFiles() {
        const QStringList paths = askForPictures(this, tr("Pictures of this unit"));
        if (paths.isEmpty()) {
            return;
        }
        attempt(setup().notice, [&] {
            const auto specification =
                std::make_shared<Specification>(catalogueOf(setup().station).specification(part()));
            const auto unit = std::make_shared<bench::MeasuredUnit>();
            setup().perform(
                tr("Measuring…"),
                [unit, specification, files = withPaths({}, paths, *specification), gamma = chosenGamma(),
                 conditions = fileConditionsFor(setup().station, part())](bench::Rig& /*rig*/,
                                                                          const std::stop_token& stop) {
                    *unit = bench::measureUnit(*specification, files, bench::cameraOptions(*specification, {}, gamma),
                                               conditions);
                    if (stop.stop_requested()) {
                        throw bench::Cancelled();
                    }
                },
                [this, unit, specification] {
                    store(bench::goodUnitOf(*specification, *unit),
                          bench::reasonsOf(assess(*specification, unit->entry), unit->entry));
                });
        });
    }

    void startAgain() {
        if (askReason(
                this, tr("Start teaching %1 again").arg(qt(part())),
                tr("The units taught so far no longer serve. They stay on record."), tr("Start again"),
                [&](const std::string& reason) { clearReference(setup().station, part(), isSimulated(), reason); })) {
            setup().notice->hide();
            setup().refresh();
            setFocus();
        }
    }

    QComboBox* part_;
    QLabel* count_;
    QLabel* figures_;
    Banner* warning_;
    QPushButton* seated_;
    QPushButton* files_;
    QPushButton* again_;
    std::vector<PictureView*> slots_;
};

} // namespace

SetupStep* newTeachStep(Setup& setup) {
    return new TeachStep(setup);
}

} // namespace lotgate::gui
