#include "app/bench/procedures/gauge_run.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/common/number_field.h"
#include "app/gui/common/table.h"
#include "app/gui/setup/setup_step.h"
#include "app/station/bench/gauging.h"
#include "app/station/bench/running.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "reports/bench/gauge_report.h"

#include <algorithm>

namespace lotgate::gui {
namespace {

class GaugeStep : public SetupStep {
public:
    explicit GaugeStep(Setup& shared)
        : SetupStep(shared, {tr("Gauge study")}), appraisers_(field("appraisers")), units_(field("units")),
          trials_(field("trials")), tolerance_(new NumberField("tolerance", NumberField::Kind::Length, tr("mm"))),
          plan_(new QWidget), turn_(new Banner("turn", "heading")),
          defects_(new Table(
              "defects",
              {tr("Spot, by unit and place in mm"), tr("Readings"), tr("Mean, mm"), tr("Reference size, for the bias")},
              3)),
          go_(primary(button({}, QKeySequence("Ctrl+T"), this, [this] { goOn(); }))),
          drop_(button(tr("Begin again"), {}, this, [this] { drop(); })) {
        appraisers_->setText("A, B, C");
        units_->setText("1");
        trials_->setText("3");
        tolerance_->setText("0.10");
        plan_->setLayout(
            stack({paragraph(tr("Each appraiser seats the same units again and again, and the camera sizes their "
                                "spots. Have about ten spots in all, across the sizes that the standard counts.")),
                   row({{captioned(tr("Appraisers, with commas between them"), appraisers_), 3},
                        {captioned(tr("Units"), units_), 1},
                        {captioned(tr("Trials"), trials_), 1},
                        {captioned(tr("Tolerance, mm"), tolerance_), 1}})}));
        defects_->setFocusPolicy(Qt::NoFocus);
        defects_->setSelectionMode(Table::NoSelection);
        setLayout(stack({plan_, turn_, {defects_, 100}, Stretch{}, row({drop_, Stretch{}, go_})}));
        setFocusProxy(go_);
    }

    void refresh() override {
        const auto turn = run_ ? run_->nextTurn() : std::nullopt;
        plan_->setVisible(!run_);
        drop_->setVisible(run_.has_value());
        defects_->setVisible(run_ && run_->turnsTaken() > 0);
        turn_->hide();
        QString action = tr("Begin");
        if (turn) {
            action = tr("Measure it");
            turn_->present(
                Tone::Active, tr("%1: seat unit %2 afresh, and press Space").arg(qt(turn->appraiser)).arg(turn->unit),
                tr("Trial %1. This is turn %2 of %3.").arg(turn->trial).arg(run_->turnsTaken() + 1).arg(run_->turns()));
        } else if (saved_) {
            action = tr("Save the report");
            const gauge::Analysis analysis = gauge::analyse(saved_->study);
            turn_->present(
                std::array{Tone::Good, Tone::Caution, Tone::Bad}.at(static_cast<std::size_t>(analysis.fitness)),
                shown(gaugeHeadline(saved_->study, analysis)),
                sentence(std::string(nameOf(analysis.fitness)) +
                         (analysis.bias ? ". " + phrase("Bias %L1", biasText(*analysis.bias)) : "")));
        } else if (run_) {
            action = tr("Store the study");
            turn_->present(Tone::Active, tr("All readings are taken"),
                           tr("Type the sizes that a measuring microscope gives, if you have them."));
        }
        setCaption(go_, action, QKeySequence("Ctrl+T"));
    }

    bool isDone() const override {
        const auto studies = gaugeStudiesOf(setup().station);
        return findBy(studies, &GaugeRecord::camera, setup().driver.camera().address) != nullptr;
    }

    bool hasUnsavedWork() const override { return run_ && run_->turnsTaken() > 0 && !saved_; }

private:
    void goOn() {
        if (saved_) {
            saveGaugeReport(setup(), *saved_);
            return;
        }
        attempt(setup().notice, [&] {
            if (!run_) {
                run_.emplace(
                    bench::parseGaugePlan(textOf(appraisers_), textOf(units_), textOf(trials_), textOf(tolerance_)));
            } else if (run_->nextTurn()) {
                measure();
            } else {
                store();
            }
        });
        setup().refresh();
        setFocus();
    }

    void drop() {
        if (!hasUnsavedWork() ||
            ask(this, tr("The gauge study is not saved"), tr("Begin again, and lose its readings?"),
                {tr("&Begin again"), tr("Stay")}) == 0) {
            run_.reset();
            saved_.reset();
            references_.clear();
            defects_->setRowCount(0);
            refresh();
        }
    }

    void measure() {
        const auto run = std::make_shared<bench::GaugeRun>(*run_);
        setup().perform(
            tr("Measuring"),
            [run, report = setup().prompter(), seating = setup().station.randomSeed() + run_->turnsTaken(),
             conditions = sampleConditionsFor(setup().station, setup().driver.camera().address, setup().part())](
                bench::Rig& rig, const std::stop_token& stop) {
                run->takeTurn(rig, conditions, seating, stop, report);
            },
            [this, run] {
                run_ = *run;
                showDefects();
            });
    }

    void showDefects() {
        const gauge::Study& study = run_->record().study;
        std::vector<std::string> names;
        std::map<std::string, std::pair<int, double>> sums;
        for (const gauge::Reading& reading : study.readings) {
            if (sums[reading.defect].first++ == 0) {
                names.push_back(reading.defect);
            }
            sums[reading.defect].second += reading.size.toDouble();
        }
        TableRows rows;
        for (const std::string& name : names) {
            const auto [count, sum] = sums.at(name);
            rows.push_back({shown(name), count, QString::number(sum / count, 'f', 4), QString()});
        }
        defects_->setRows(rows);
        for (int line = static_cast<int>(references_.size()); line < std::ssize(names); ++line) {
            auto* const reference = new NumberField("reference", NumberField::Kind::Reading, tr("optional, in mm"));
            reference->setText(study.references.contains(names[line]) ? qt(study.references.at(names[line]).text())
                                                                      : QString());
            reference->setMaximumWidth(200);
            defects_->setCellWidget(line, 3, reference);
            references_.emplace_back(names[line], reference);
        }
    }

    void store() {
        GaugeRecord record = run_->record();
        record.study.references.clear();
        for (const auto& [name, reference] : references_) {
            if (!trimmed(textOf(reference)).empty()) {
                record.study.references[name] =
                    Decimal::parse(textOf(reference), phrase("the reference size of %L1", name));
            }
        }
        saved_ = saveGaugeStudy(setup().station, record);
        std::ranges::for_each(references_, [](const auto& each) { each.second->setEnabled(false); });
    }

    QLineEdit* appraisers_;
    QLineEdit* units_;
    QLineEdit* trials_;
    QLineEdit* tolerance_;
    QWidget* plan_;
    Banner* turn_;
    Table* defects_;
    QPushButton* go_;
    QPushButton* drop_;
    std::vector<std::pair<std::string, QLineEdit*>> references_;
    std::optional<bench::GaugeRun> run_;
    std::optional<GaugeRecord> saved_;
};

} // namespace

SetupStep* newGaugeStep(Setup& setup) {
    return new GaugeStep(setup);
}

} // namespace lotgate::gui
