#include "app/gui/importing/item_codes_dialog.h"

#include "app/gui/common/table.h"
#include "app/station/specifications.h"
#include "inspection/core/errors.h"

namespace lotgate::gui {

ItemCodesDialog::ItemCodesDialog(QWidget* parent, Station& station, const std::string& code)
    : QDialog(parent), station_(station), isForOneCode_(!code.empty()), code_(field("itemCode")),
      part_(choices("itemPart", {})), table_(new Table("itemCodes", {tr("Item code"), tr("Part")}, 0)),
      notice_(new Banner("itemNotice")) {
    setWindowTitle(tr("Item codes"));
    code_->setText(qt(code));
    // None is chosen at first: a wrong one would have every later delivery judged by another part's limits.
    part_->setPlaceholderText(tr("Choose, or type its number"));
    for (const Part& part : catalogueOf(station).parts()) {
        part_->addItem(qt(part.number) + ": " + shown(part.title), qt(part.number));
    }
    QPushButton* const confirm = primary(button(tr("Map  (Enter)"), {}, this, [this] { map(); }));
    QBoxLayout* const content = stack(
        {label(tr("Item codes"), "heading"),
         paragraph(tr("Map your own code for a part once. Every file and label that has it then gives that part.")),
         row({{captioned(tr("Item code or GTIN"), code_), 2}, {captioned(tr("Part"), part_), 3}}),
         notice_,
         {table_, 1},
         row({button(tr("Withdraw the selected code"), {}, this, [this] { withdraw(); }), Stretch{}, confirm,
              button(tr("Close"), Qt::Key_Escape, this, [this] { reject(); })})},
        12);
    content->setContentsMargins(22, 18, 22, 18);
    setLayout(content);
    confirm->setDefault(true);
    (isForOneCode_ ? static_cast<QWidget*>(part_) : code_)->setFocus();
    resize(780, 520);
    attempt(notice_, [this] { list(); });
}

bool ItemCodesDialog::run() {
    exec();
    return changed_;
}

void ItemCodesDialog::list() {
    codes_ = itemCodesOf(station_);
    TableRows rows;
    for (const receipts::ItemCode& each : codes_) {
        rows.push_back({each.code, each.part});
    }
    table_->setRows(rows);
    table_->clearSelection();
}

void ItemCodesDialog::map() {
    attempt(notice_, [this] {
        if (part_->currentIndex() < 0) {
            throw Refusal(phrase("choose the part"));
        }
        mapItemCode(station_, textOf(code_), part_->currentData().toString().toStdString());
        changed_ = true;
        list();
        code_->clear();
        part_->setCurrentIndex(-1);
        isForOneCode_ ? accept() : code_->setFocus();
    });
}

void ItemCodesDialog::withdraw() {
    attempt(notice_, [this] {
        if (table_->selectedItems().isEmpty()) {
            throw Refusal(phrase("select a code in the list first"));
        }
        unmapItemCode(station_, codes_.at(table_->currentRow()).code);
        changed_ = true;
        list();
    });
}

} // namespace lotgate::gui
