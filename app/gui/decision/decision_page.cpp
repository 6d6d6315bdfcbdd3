#include "app/gui/decision/decision_page.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/common/table.h"
#include "app/gui/decision/disposition_form.h"
#include "app/gui/lot/lot_menu.h"
#include "app/gui/reports/supplier_actions.h"
#include "app/station/deciding.h"
#include "app/station/receiving.h"
#include "app/station/switching.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

#include <QCheckBox>

#include <algorithm>

namespace lotgate::gui {

DecisionPage::DecisionPage(Station& station, Lot lot)
    : Page("decisionPage", station), lot_(std::move(lot)), disposition_(new DispositionForm) {
    auto* const verdict = new Banner("verdict", "title");
    auto* const switches = new Banner("switches");
    Table* const classes = newClasses();
    QFrame* const side = card(stack({disposition_, Stretch{}, notice()}));
    side->setFixedWidth(410);
    QBoxLayout* const results = stack({verdict, classes, switches, {newUnits(), 1}}, 8);
    if (lot_.state == LotState::Rejected) {
        results->addWidget(new SupplierActions(station, lot_.id, notice()));
    }
    setContent(stack({paragraph(lotTitle(lot_), "heading"), {row({{results, 1}, side}, 14), 1}, newActions()}, 8));
    classes->fitRows(classes->rowCount() > 3 ? 30 : 40);
    classes->setVisible(lot_.inspection.has_value());
    showVerdict(verdict);
    if (const auto caused = switchesCausedBy(station, lot_); !caused.empty()) {
        switches->present(Tone::Caution,
                          shown(caused.front()) + (caused.size() > 1 ? tr(" More under Switching.") : ""));
    }
    disposition_->setVisible(lot_.decision.has_value());
    if (lot_.decision) {
        disposition_->setLot(lot_);
        setFocusProxy(disposition_);
    }
    connect(disposition_, &DispositionForm::submitted, this, [this] { dispose(); });
}

void DecisionPage::showVerdict(Banner* banner) {
    QString detail =
        lot_.decision ? shown(verdictExplanation(lot_)) + "\n" +
                            tr("Decided %1 by %2.").arg(shownTime(lot_.decision->made.at), qt(lot_.decision->made.user))
                      : tr("Reason: %1.").arg(qt(findBy(lot_.history, &Event::kind, Event::Kind::Voided)->reason));
    if (simulatedUnits(lot_) > 0) {
        detail += " " + tr("The fixture was simulated for %1.").arg(shown(counted(simulatedUnits(lot_), "unit")));
    }
    if (lot_.resubmissionOf) {
        detail += " " + tr("A resubmission of %1.").arg(qt(nameOf(*lot_.resubmissionOf)));
    }
    for (const LotId again : lot_.resubmissions) {
        detail += " " + tr("Resubmitted as %1.").arg(qt(nameOf(again)));
    }
    banner->present(toneOf(lot_.state), shown(stateText(lot_.state)), detail);
}

Table* DecisionPage::newClasses() const {
    auto* const table = new Table(
        "classes", {tr("Class"), tr("Severity"), tr("Inspected"), tr("Ac"), tr("Re"), tr("Defectives"), tr("Result")},
        0);
    TableRows rows;
    for (const ClassCount& count : countsOf(lot_)) {
        const aql::Plan& plan = count.plan.plan;
        rows.push_back({shown(count.plan.defectClass.title),
                        shown(severityText(count.plan.severity)),
                        tr("%1 of %2").arg(count.inspected).arg(plan.sampleSize),
                        plan.accept,
                        plan.reject,
                        count.defectives(),
                        {toneOf(count.outcome), outcomeText(count.outcome)}});
    }
    table->setRows(rows);
    return table;
}

QWidget* DecisionPage::newUnits() {
    TableRows rows;
    for (const UnitRecord& unit : lot_.units) {
        if (unit.findings.empty()) {
            continue;
        }
        std::vector<std::string> lines;
        std::ranges::transform(unit.verdict.reasons, std::back_inserter(lines), &Reason::text);
        for (std::size_t index = 0; unit.verdict.conforms() && index < unit.findings.size(); ++index) {
            lines.push_back(lot_.inspection->specification->criterion(unit.findings[index].criterion).title + ": " +
                            unit.verdict.findings[index].value);
        }
        if (constexpr std::size_t mostLines = 3; lines.size() > mostLines) {
            lines[mostLines - 1] = tr("and %1 more").arg(lines.size() - mostLines + 1).toStdString();
            lines.resize(mostLines);
        }
        for (std::string& line : lines) {
            line = shownBriefly(line, 170).toStdString();
        }
        rows.push_back(
            {unit.number,
             unit.verdict.conforms() ? TableCell(Tone::Good, tr("Conforms")) : TableCell(Tone::Bad, tr("Set aside")),
             joined(lines, "\n")});
        unitOfRow_.push_back(unit.number);
    }
    if (rows.empty()) {
        QLabel* const none = label(tr("No unit had a finding."), "muted");
        none->setAlignment(Qt::AlignCenter);
        return card(stack({none}));
    }
    units_ = new Table("units", {tr("Unit"), tr("Result"), tr("Findings")}, 2);
    units_->wrapText();
    units_->setRows(rows);
    connect(units_, &Table::activated, this, [this] { review(); });
    return units_;
}

QLayout* DecisionPage::newActions() {
    auto* const menu = new LotMenu(this, station(), lot_.id, notice(), [this] { emit lotRequested(lot_.id, {}); });
    QBoxLayout* const actions =
        row({button(tr("Back"), Qt::Key_Escape, this, [this] { emit lotsRequested(); }), Stretch{}, menu});
    if (lot_.decision) {
        actions->addWidget(button(tr("Review or amend units"), QKeySequence("Ctrl+R"), this, [this] { review(); }));
    }
    if (lot_.state == LotState::Rejected) {
        actions->addWidget(button(tr("Resubmit"), QKeySequence("Ctrl+B"), this, [this] { resubmit(); }));
    }
    if (lot_.decision) {
        actions->addWidget(
            button(tr("Label  (Ctrl+G)"), {}, this, [this, menu] { attempt([&] { menu->saveStatusLabel(); }); }));
    }
    if (lot_.inspection) {
        actions->addWidget(primary(button(tr("Save the report"), QKeySequence("Ctrl+S"), this,
                                          [this, menu] { attempt([&] { menu->saveReport(); }); })));
    }
    return actions;
}

void DecisionPage::dispose() {
    attempt([&] {
        if (!lot_.disposition || lot_.disposition->quantities != disposition_->quantities() ||
            !disposition_->reason().empty()) {
            lot_ = disposeLot(station(), lot_.id, disposition_->quantities(), disposition_->reason());
            disposition_->setLot(lot_);
        }
    });
}

void DecisionPage::review() {
    if (lot_.decision) {
        emit lotRequested(lot_.id, units_ == nullptr ? 1 : unitOfRow_.at(std::max(0, units_->currentRow())));
    }
}

void DecisionPage::resubmit() {
    FormDialog dialog(this, tr("Resubmit the lot"),
                      tr("This logs a new inspection, linked to this one. This lot stays rejected, and the new one "
                         "does not count towards switching."));
    const QLineEdit* const reason = dialog.addField(tr("What was done to the lot"), "reason");
    QLineEdit* const quantity = dialog.addField(tr("Quantity"), "quantity");
    quantity->setPlaceholderText(tr("all that is left"));
    auto* const tightened = new QCheckBox(tr("Use tightened inspection"));
    dialog.add(tightened);
    LotId again{};
    if (dialog.run(tr("Resubmit"), [&] {
            again = resubmitLot(station(), lot_.id, {textOf(quantity), tightened->isChecked(), textOf(reason)}).id;
        })) {
        emit lotRequested(again, {});
    }
}

} // namespace lotgate::gui
