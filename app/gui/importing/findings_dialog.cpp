#include "app/gui/importing/findings_dialog.h"

#include "app/gui/common/table.h"
#include "app/gui/importing/background_job.h"
#include "app/gui/importing/file_choices.h"
#include "app/station/specifications.h"
#include "app/station/switching.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/judge.h"
#include "inspection/table/reader.h"
#include "inspection/table/unsettled.h"

#include <QFileInfo>

namespace lotgate::gui {

struct FindingsDialog::Judged {
    FindingsFile file;
    std::map<int, std::vector<Finding>> findings;
    std::map<int, UnitVerdict> verdicts;
    /// Only where the user has to choose one.
    std::vector<std::string> sheets;

    void read(const Specification& specification, const std::string& path, const FindingsFileChoices& chosen,
              int lastUnit) {
        try {
            file = readFindings(specification, path, chosen);
        } catch (const table::Unsettled& unsettled) {
            if (unsettled.question() == table::Question::Sheet) {
                for (const table::Sheet& sheet : table::readWorkbook(path, {}).sheets) {
                    sheets.push_back(sheet.name);
                }
            }
            throw;
        }
        for (const UnitFindings& unit : file.units) {
            std::ranges::copy(unit.findings, std::back_inserter(findings[unitNumberOf(unit, 1, lastUnit)]));
        }
        for (const auto& [unit, each] : findings) {
            verdicts[unit] = judge(specification, each);
        }
    }
};

bool FindingsDialog::run(QWidget* parent, Station& station, LotId id) {
    Lot lot = station.lot(id);
    requireState(lot, {LotState::Waiting, LotState::InProgress}, fixedPhrase("take findings from a file"));
    const QString file = FileChoices::askForFile(parent, tr("Import findings"));
    return !file.isEmpty() && FindingsDialog(parent, station, std::move(lot), file).exec() == Accepted;
}

FindingsDialog::FindingsDialog(QWidget* parent, Station& station, Lot lot, const QString& file)
    : QDialog(parent), station_(station), lot_(std::move(lot)), file_(file.toStdString()),
      specification_(lot_.inspection
                         ? lot_.inspection->specification
                         : std::make_shared<Specification>(catalogueOf(station).specification(lot_.receipt.part))),
      inspected_(field("inspected")), sheet_(choices("sheet", {})), encoding_(FileChoices::newEncodings()),
      notice_(new Banner("importNotice")), units_(new Table("findingUnits", {tr("Unit"), tr("Verdict"), tr("Why")}, 2)),
      job_(new BackgroundJob),
      record_(primary(button(tr("Record"), QKeySequence("Ctrl+S"), this, [this] { record(); }))) {
    for (const ClassPlan& plan : plansOf(station, lot_)) {
        sampleSize_ = std::max(sampleSize_, plan.plan.sampleSize);
    }
    setWindowTitle(tr("Import findings"));
    // It starts empty: whatever stood in it would pass units as clean on nobody's word.
    inspected_->setPlaceholderText(tr("The sample has %1").arg(sampleSize_));
    sheet_->setEnabled(false);
    units_->wrapText();
    record_->setObjectName("import");
    QPushButton* const cancel = button(tr("Cancel"), Qt::Key_Escape, this, [this] { reject(); });
    QPushButton* const again = button(tr("Read again"), QKeySequence("Ctrl+R"), this, [this] { read(); });
    for (QPushButton* const each : {again, record_, cancel}) {
        each->setAutoDefault(false);
    }
    const QString name = fontMetrics().elidedText(QFileInfo(file).fileName(), Qt::ElideMiddle, 420);
    QBoxLayout* const content =
        stack({label(tr("Import findings for lot %1 from %2").arg(qt(nameOf(lot_.id)), name), "heading"),
               row({{captioned(tr("Units inspected, from unit 1 on"), inspected_), 1},
                    Stretch{},
                    {captioned(tr("Sheet"), sheet_), 1},
                    {captioned(tr("Encoding"), encoding_), 1}}),
               notice_,
               {units_, 1},
               row({again, {job_, 1}, record_, cancel})});
    content->setContentsMargins(18, 12, 18, 12);
    setLayout(content);
    resize(1100, 660);
    inspected_->setFocus();
    connect(inspected_, &QLineEdit::textChanged, this, [this] { showSummary(); });
    for (const QComboBox* const list : {sheet_, encoding_}) {
        connect(list, &QComboBox::activated, this, [this] { read(); });
    }
    read();
}

void FindingsDialog::read() {
    judged_.reset();
    record_->setEnabled(false);
    const auto next = std::make_shared<Judged>();
    const FindingsFileChoices chosen{encoding_->currentData().toString().toStdString(),
                                     sheet_->currentText().toStdString()};
    const auto work = [next, chosen, specification = specification_, file = file_,
                       last = sampleSize_](const table::Progress&) { next->read(*specification, file, chosen, last); };
    job_->start(work, [this, next](const std::exception_ptr& thrown) {
        if (!next->sheets.empty() && sheet_->count() == 0) {
            for (const std::string& name : next->sheets) {
                sheet_->addItem(qt(name));
            }
            sheet_->setCurrentIndex(-1);
            sheet_->setEnabled(true);
        }
        judged_ = thrown ? nullptr : next;
        thrown ? showFaults(thrown) : showUnits();
    });
}

void FindingsDialog::showUnits() {
    TableRows rows;
    for (const std::string& warning : judged_->file.warnings) {
        rows.push_back({QString(), {Tone::Caution, tr("Check")}, shown(warning)});
    }
    for (const auto& [unit, verdict] : judged_->verdicts) {
        std::vector<std::string> sentences = verdict.notes;
        for (const Reason& reason : verdict.reasons) {
            sentences.push_back(reason.text());
        }
        const QString within = tr("Findings within their limits: %1").arg(verdict.findings.size());
        rows.push_back(
            {unit,
             verdict.conforms() ? TableCell(Tone::Good, tr("Conforms")) : TableCell(Tone::Bad, tr("Nonconforming")),
             sentences.empty() ? within : shown(joined(sentences, "\n"))});
    }
    units_->setRows(rows);
    showSummary();
}

void FindingsDialog::showFaults(const std::exception_ptr& thrown) {
    TableRows rows;
    try {
        std::rethrow_exception(thrown);
    } catch (const table::Unsettled&) {
        findChild<QComboBox*>(FileChoices::explain(notice_, file_, thrown))->setFocus();
    } catch (const std::invalid_argument& refusal) {
        for (const QString& line : FileChoices::brief(refusal.what(), file_).split('\n')) {
            rows.push_back({QString(), {Tone::Bad, tr("Bad")}, line});
        }
        notice_->present(Tone::Bad, tr("Nothing can be recorded until the file is mended."));
    } catch (const std::exception&) {
        FileChoices::explain(notice_, file_, thrown);
    }
    units_->setRows(rows);
}

void FindingsDialog::showSummary() {
    if (!judged_) {
        return;
    }
    const auto& verdicts = judged_->verdicts;
    const auto failing = std::ranges::count_if(verdicts, [](const auto& each) { return !each.second.conforms(); });
    const QString counts = tr("Units with findings: %1. Nonconforming: %2.").arg(verdicts.size()).arg(failing);
    const int least = verdicts.empty() ? 1 : verdicts.rbegin()->first;
    try {
        const auto inspected = static_cast<int>(parseWholeNumber(textOf(inspected_), "it", least, sampleSize_));
        int clean = 0;
        for (int unit = 1; unit <= inspected; ++unit) {
            clean += lot_.unit(unit) == nullptr && !verdicts.contains(unit) ? 1 : 0;
        }
        const QString kept =
            lot_.units.empty() ? "" : tr(" Recorded already, and left as they are: %1.").arg(lot_.inspected());
        notice_->present(judged_->file.warnings.empty() ? Tone::Good : Tone::Caution, counts,
                         tr("Units without a row, to be recorded as clean: %1.").arg(clean) + kept);
        record_->setEnabled(true);
    } catch (const Refusal&) {
        notice_->present(Tone::Active, counts,
                         tr("Type how many units were inspected, from %1 to %2.").arg(least).arg(sampleSize_));
        record_->setEnabled(false);
    }
}

void FindingsDialog::record() {
    const auto action = [this] {
        const auto inspected =
            static_cast<int>(parseWholeNumber(textOf(inspected_), fixedPhrase("the units inspected"), 1, sampleSize_));
        // What was shown is what is recorded, even if the file has changed since.
        recordUnitsFrom(station_, lot_.id, inspected, [this](const Specification&) { return judged_->file.units; });
    };
    if (attempt(notice_, action)) {
        accept();
    }
}

} // namespace lotgate::gui
