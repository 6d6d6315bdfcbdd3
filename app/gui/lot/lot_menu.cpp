#include "app/gui/lot/lot_menu.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/common/table.h"
#include "app/gui/importing/findings_dialog.h"
#include "app/gui/lot/history_table.h"
#include "app/gui/receipt/receipt_form.h"
#include "app/gui/reports/saving.h"
#include "app/reporting/reporting.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "reports/lot_report.h"

#include <QCheckBox>
#include <QMenu>
#include <QShortcut>

#include <algorithm>
#include <limits>

namespace lotgate::gui {

LotMenu::LotMenu(QWidget* page, Station& station, LotId id, Banner* notice, std::function<void()> changed)
    : station_(station), id_(id), notice_(notice), changed_(std::move(changed)) {
    const QKeySequence key("Ctrl+M");
    setCaption(this, tr("More"), key);
    setFocusPolicy(Qt::NoFocus);
    connect(new QShortcut(key, this), &QShortcut::activated, this, &QPushButton::showMenu);
    auto* const actions = new QMenu(this);
    const auto add = [&](const QString& text, const char* shortcut, void (LotMenu::*action)()) {
        page->addAction(actions->addAction(text, QKeySequence(shortcut), this,
                                           [this, action] { attempt(notice_, [&] { (this->*action)(); }); }));
    };
    add(tr("&Units to pull"), "Ctrl+K", &LotMenu::showPullList);
    add(tr("&History"), "Ctrl+H", &LotMenu::showHistory);
    add(tr("Save the &report…"), "Ctrl+P", &LotMenu::saveReport);
    add(tr("Save the &label…"), "Ctrl+G", &LotMenu::saveStatusLabel);
    add(tr("&Import findings…"), "Ctrl+Shift+I", &LotMenu::importFindings);
    add(tr("&Correct the receipt…"), "", &LotMenu::correct);
    add(tr("&Void the lot…"), "", &LotMenu::makeVoid);
    setMenu(actions);
}

void LotMenu::saveReport() {
    saveWithDialog(station_, notice_, tr("Save the report"), reportFileName(station_.lot(id_)), FileKinds::Report,
                   [this](const std::filesystem::path& file, Language language) {
                       saveLotReport(station_, station_.lot(id_), file, language);
                   });
}

void LotMenu::saveStatusLabel() {
    saveWithDialog(station_, notice_, tr("Save the label"), "label-" + reportFileName(station_.lot(id_)),
                   FileKinds::Label, [this](const std::filesystem::path& file, Language language) {
                       saveLabel(station_, station_.lot(id_), file, language);
                   });
}

void LotMenu::showPullList() {
    const Lot lot = station_.lot(id_);
    if (!lot.inspection) {
        throw Refusal(phrase("the sample is drawn when inspection starts"));
    }
    TableRows rows;
    for (const int unit : lot.pullOrder()) {
        rows.push_back({shownAsTitle(lot.placeOf(unit)), unit,
                        lot.unit(unit) != nullptr ? TableCell(Tone::Good, tr("Yes")) : TableCell(QString())});
    }
    auto* const table = new Table("pullList", {tr("Pull"), tr("Mark it as unit"), tr("Inspected")}, 0);
    table->setRows(rows);
    showSheet(window(), tr("Units to pull: %1").arg(lot.sampleSize()),
              tr("Drawn at random, and listed as they lie. Inspect them by their unit numbers, because each class "
                 "counts only its first units. The report has the draw too."),
              table, {660, 640});
}

void LotMenu::showHistory() {
    auto events = db::latestEvents(station_.connection(), id_, std::numeric_limits<int>::max());
    std::ranges::reverse(events);
    const QString title = lotTitle(station_.lot(id_));
    auto* const table = new HistoryTable(HistoryTable::Scope::OneLot);
    auto* const everyUnit = new QCheckBox(tr("With the entry of each &unit"));
    const auto present = [table, events](bool withUnits) {
        auto listed = events;
        std::erase_if(listed, [&](const db::LoggedEvent& each) {
            return each.event.kind == Event::Kind::UnitRecorded && !withUnits;
        });
        table->present(listed);
    };
    connect(everyUnit, &QCheckBox::toggled, table, present);
    present(false);
    auto* const content = new QWidget;
    content->setLayout(stack({{table, 1}, everyUnit}));
    content->setFocusProxy(table);
    showSheet(window(), tr("History"), title, content, {1180, 620});
}

void LotMenu::importFindings() {
    if (FindingsDialog::run(window(), station_, id_)) {
        changed_();
    }
}

void LotMenu::correct() {
    FormDialog dialog(window(), tr("Correct the receipt"),
                      tr("Once inspection has started, the part, supplier and quantity are fixed."));
    auto* const form = new ReceiptForm(station_);
    const Lot lot = station_.lot(id_);
    form->setText(textOf(lot.receipt));
    form->freezeFor(lot);
    dialog.add(form);
    const QLineEdit* const reason = dialog.addField(tr("Reason"), "reason");
    if (dialog.run(tr("Correct"), [&] { correctReceipt(station_, id_, form->text(), textOf(reason)); })) {
        changed_();
    }
}

void LotMenu::makeVoid() {
    if (askReason(window(), tr("Void lot %1?").arg(qt(nameOf(id_))),
                  tr("Its record stays, but it counts for nothing, switching included. This cannot be undone."),
                  tr("Void the lot"), [&](const std::string& reason) { voidLot(station_, id_, reason); })) {
        changed_();
    }
}

QString lotTitle(const Lot& lot) {
    return LotMenu::tr("%1 · %2 · lot %3 · %4")
        .arg(qt(nameOf(lot.id)), qt(lot.receipt.part), qt(shortened(lot.receipt.lotNumber, 40)),
             qt(shortened(lot.receipt.supplier, 48)));
}

} // namespace lotgate::gui
