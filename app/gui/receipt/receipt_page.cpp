#include "app/gui/receipt/receipt_page.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/common/table.h"
#include "app/gui/lot/lot_menu.h"
#include "app/gui/receipt/receipt_form.h"
#include "app/gui/scanning/scan_panel.h"
#include "app/station/inspecting.h"
#include "app/station/switching.h"
#include "inspection/core/errors.h"
#include "inspection/lot/wording.h"
#include "reports/drawing/oc_chart.h"

#include <QKeyEvent>

namespace lotgate::gui {

ReceiptPage::ReceiptPage(Station& station, std::optional<Lot> waiting)
    : Page("receiptPage", station), lot_(std::move(waiting)), form_(new ReceiptForm(station)),
      sample_(paragraph({}, "heading")),
      plans_(new Table("plans",
                       {tr("Class"), tr("AQL"), tr("Severity"), tr("Letter"), tr("Sample"), tr("Ac"), tr("Re")}, 0)),
      severity_(new Banner("severity")), chart_(new OcChart(nullptr, windowLanguage())),
      start_(primary(button(tr("Start inspection"), QKeySequence("Ctrl+S"), this, [this] { start(); }))) {
    QBoxLayout* const actions =
        row({button(tr("Back"), Qt::Key_Escape, this, [this] { emit lotsRequested(); }), Stretch{}});
    QString title = tr("New lot");
    if (lot_) {
        title = lot_->resubmissionOf ? tr("Lot %1, a resubmission of %2, is waiting")
                                           .arg(qt(nameOf(lot_->id)), qt(nameOf(*lot_->resubmissionOf)))
                                     : tr("Lot %1 is waiting").arg(qt(nameOf(lot_->id)));
        form_->setText(textOf(lot_->receipt));
        form_->setEnabled(false);
        actions->addWidget(new LotMenu(this, station, lot_->id, notice(), [this] { emit lotRequested(lot_->id, {}); }));
    } else {
        actions->addWidget(button(tr("Log for later"), QKeySequence("Ctrl+L"), this, [this] {
            if (log()) {
                emit lotsRequested();
            }
        }));
    }
    actions->addWidget(start_);
    auto* const scans = new ScanPanel(this, station, form_, notice());
    QFrame* const receipt = card(stack({label(tr("Receipt"), "heading"), scans, form_, Stretch{}, notice()}));
    scans->setVisible(!lot_);
    receipt->setFixedWidth(500);
    chart_->setMinimumHeight(170);
    keepRoomFor(chart_);
    setContent(stack({label(title, "title"),
                      {row({receipt, {card(stack({sample_, plans_, severity_, {chart_, 1}}, 8)), 1}}, 14), 1},
                      actions}));
    setFocusProxy(lot_ ? static_cast<QWidget*>(start_) : form_);
    setTabOrder(form_->findChild<QWidget*>("reference"), start_);
    connect(form_, &ReceiptForm::changed, this, [this] { showPlans(); });
    showPlans();
}

bool ReceiptPage::mayLeave() {
    const ReceiptText text = form_->text();
    return lot_ || (text.lotNumber.empty() && text.quantity.empty()) ||
           ask(this, tr("This lot is not logged yet"), tr("Leave, and lose what was typed?"),
               {tr("&Leave"), tr("Stay")}) == 0;
}

// Enter goes on to the next field, and from the pack size to the button, so that a lot can be keyed without Tab.
void ReceiptPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        Page::keyPressEvent(event);
    } else if (focusWidget()->objectName() == "packSize") {
        start_->setFocus();
    } else {
        focusNextChild();
    }
}

void ReceiptPage::showPlans() {
    std::vector<ClassPlan> plans;
    try {
        const ReceiptText text = form_->text();
        const Lot lot = lot_.value_or(
            Lot{.receipt = {text.part, text.supplier, {}, parseQuantity(text.quantity, fixedPhrase("quantity"))}});
        plans = plansOf(station(), lot);
        showSeverity(lot, plans);
    } catch (const Refusal& refusal) {
        const ReceiptText text = form_->text();
        text.part.empty() || text.quantity.empty() ? severity_->hide()
                                                   : severity_->present(Tone::Caution, sentence(refusal.what()));
    } catch (const std::exception& fault) {
        severity_->present(Tone::Bad, sentence(fault.what()));
    }
    TableRows rows;
    int sampleSize = 0;
    for (const ClassPlan& each : plans) {
        const aql::Plan& plan = each.plan;
        sampleSize = std::max(sampleSize, plan.sampleSize);
        rows.push_back({shown(each.defectClass.title),
                        qt(nameOf(each.defectClass.aql)),
                        {toneOf(each.severity), severityText(each.severity)},
                        shown(letterText(plan)),
                        plan.fullInspection ? tr("%1 (all)").arg(plan.sampleSize) : QString::number(plan.sampleSize),
                        plan.accept,
                        plan.reject});
    }
    sample_->setText(plans.empty() ? tr("Give the part and the quantity to see the sampling plan.")
                                   : tr("Units to draw: %1").arg(sampleSize));
    plans_->setRows(rows);
    plans_->fitRows(rows.size() > 3 ? 30 : 38);
    plans_->setVisible(!plans.empty());
    chart_->setCurves(curvesOf(plans));
    chart_->setVisible(!plans.empty());
}

void ReceiptPage::showSeverity(const Lot& lot, const std::vector<ClassPlan>& plans) {
    for (const ClassState& state : switchingStates(station(), {lot.receipt.supplier, lot.receipt.part})) {
        if (state.switching.discontinued()) {
            severity_->present(Tone::Bad, tr("No lot can start until corrective action is recorded under Switching."),
                               shown(state.defectClass.title + ". " + state.explanation));
            return;
        }
    }
    // Classes that switched together share one sentence.
    std::map<std::string, QStringList> classesByCause;
    Tone tone = Tone::Good;
    for (const ClassPlan& plan : plans) {
        if (plan.severity != aql::Severity::Normal) {
            classesByCause[plan.explanation] << qt(plan.defectClass.title);
            tone = std::max(tone, toneOf(plan.severity));
        }
    }
    QStringList causes;
    for (const auto& [cause, classes] : classesByCause) {
        causes << shown(classes.join(", ") + ". " + qt(cause));
    }
    if (causes.isEmpty()) {
        severity_->hide();
    } else {
        severity_->present(tone, causes.join('\n'));
    }
}

bool ReceiptPage::log() {
    attempt([&] {
        const auto twin = twinOf(station(), parseReceipt(station(), form_->text()));
        if (!twin ||
            ask(this, tr("This delivery may be logged already"),
                tr("Lot %1 has the same part, supplier, lot number, quantity and date.").arg(qt(nameOf(*twin))),
                {tr("&Log it as another lot"), tr("Cancel")}) == 0) {
            lot_ = receiveLot(station(), form_->text());
            form_->setEnabled(false);
        }
    });
    return lot_.has_value();
}

void ReceiptPage::start() {
    const bool wasWaiting = lot_.has_value();
    if (!wasWaiting && !log()) {
        return;
    }
    // A lot that is logged but cannot start opens as waiting, where the banner says why.
    if (attempt([&] { startLot(station(), lot_->id); }) || !wasWaiting) {
        emit lotRequested(lot_->id, {});
    }
}

} // namespace lotgate::gui
