#include "app/gui/common/table.h"
#include "app/gui/setup/setup_step.h"
#include "app/station/bench/calibrations.h"
#include "app/station/bench/gauging.h"
#include "inspection/lot/wording.h"
#include "reports/bench/gauge_report.h"

#include <QTabWidget>

namespace lotgate::gui {
namespace {

class RecordsStep : public SetupStep {
public:
    explicit RecordsStep(Setup& shared)
        : SetupStep(shared, {tr("Records"), false}),
          calibrations_(new Table(
              "calibrations",
              {tr("No."), tr("Made"), tr("Due"), tr("Station"), tr("Camera"), tr("Part"), tr("mm a pixel")}, 4)),
          lotsCaption_(label({}, "strong")),
          lots_(new Table(
              "calibratedLots",
              {tr("Record"), tr("State"), tr("Part"), tr("Lot number"), tr("Supplier"), tr("Units measured")}, 4)),
          studies_(new Table("studies", {tr("No."), tr("Made"), tr("Part"), tr("Camera"), tr("Result")}, 4)),
          report_(button(tr("Save its report"), QKeySequence("Ctrl+S"), this, [this] { saveReport(); })) {
        auto* const tabs = new QTabWidget;
        tabs->setDocumentMode(true);
        const auto addTab = [&](const QString& name, QLayout* content) {
            auto* const page = new QWidget;
            content->setContentsMargins(0, 8, 0, 0);
            page->setLayout(content);
            tabs->addTab(page, name);
        };
        addTab(tr("Calibrations"), stack({{calibrations_, 1}, lotsCaption_, {lots_, 1}}, 6));
        addTab(tr("Gauge studies"), stack({{studies_, 1}, row({Stretch{}, report_})}));
        setLayout(stack({tabs}));
        connect(calibrations_, &Table::itemSelectionChanged, this, [this] { showLots(); });
        connect(lots_, &Table::activated, this,
                [this](const QModelIndex& index) { setup().openLot(lotsShown_.at(index.row()).id); });
        setFocusProxy(calibrations_);
    }

    void refresh() override {
        calibrationsShown_ = calibrationsOf(setup().station);
        TableRows rows;
        for (const bench::Calibration& each : calibrationsShown_) {
            const bool overdue = setup().station.today() > each.due;
            rows.push_back(
                {static_cast<std::int64_t>(each.id),
                 isoText(localDate(each.made.at)),
                 {overdue ? Tone::Caution : Tone::Good, qt(isoText(each.due)) + (overdue ? tr(", overdue") : "")},
                 each.made.station,
                 each.camera.empty() ? tr("Files") : qt(each.camera),
                 each.part.empty() ? tr("Any") : qt(each.part),
                 bench::rounded(each.optics.mmPerPixel(), 1e-6)});
        }
        calibrations_->setRows(rows);
        calibrations_->selectRow(0);
        showLots();

        studiesShown_ = gaugeStudiesOf(setup().station);
        rows.clear();
        for (const GaugeRecord& each : studiesShown_) {
            rows.push_back({static_cast<std::int64_t>(each.id), isoText(localDate(each.made.at)), each.part,
                            each.camera.empty() ? tr("Files") : qt(each.camera),
                            shown(gaugeHeadline(each.study, gauge::analyse(each.study)))});
        }
        studies_->setRows(rows);
        studies_->selectRow(0);
        report_->setEnabled(!rows.empty());
    }

private:
    void showLots() {
        const int line = calibrations_->currentRow();
        lotsShown_ = line < 0 ? std::vector<db::CalibratedLot>{}
                              : lotsMeasuredUnder(setup().station, calibrationsShown_.at(line).id);
        TableRows rows;
        for (const db::CalibratedLot& lot : lotsShown_) {
            rows.push_back({nameOf(lot.id),
                            {toneOf(lot.state), stateText(lot.state)},
                            lot.part,
                            lot.lotNumber,
                            lot.supplier,
                            lot.units});
        }
        lots_->setRows(rows);
        lotsCaption_->setText(
            line < 0
                ? tr("No camera has been calibrated yet.")
                : tr("Lots measured under %1: %2").arg(shown(calibrationsShown_.at(line).name())).arg(rows.size()));
    }

    void saveReport() { saveGaugeReport(setup(), studiesShown_.at(std::max(0, studies_->currentRow()))); }

    Table* calibrations_;
    QLabel* lotsCaption_;
    Table* lots_;
    Table* studies_;
    QPushButton* report_;
    std::vector<bench::Calibration> calibrationsShown_;
    std::vector<db::CalibratedLot> lotsShown_;
    std::vector<GaugeRecord> studiesShown_;
};

} // namespace

SetupStep* newRecordsStep(Setup& setup) {
    return new RecordsStep(setup);
}

} // namespace lotgate::gui
