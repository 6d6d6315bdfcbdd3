#include "app/gui/importing/mapping_panel.h"

#include "app/gui/importing/file_choices.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <QAbstractItemView>

namespace lotgate::gui {
namespace {

/// The first item leaves the answer to the file.
template <typename Enumeration>
std::optional<Enumeration> answerOf(int index) {
    return index > 0 ? std::optional(static_cast<Enumeration>(index - 1)) : std::nullopt;
}

void addEvenly(QBoxLayout* line, const QString& caption, QComboBox* list) {
    QWidget* const widget = captioned(caption, list);
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    list->view()->setMinimumWidth(300);
    list->setMaxVisibleItems(20);
    line->addWidget(widget, 1);
}

} // namespace

MappingPanel::MappingPanel(std::function<void()> changed)
    : changed_(std::move(changed)), sheet_(choices("sheet", {})), encoding_(FileChoices::newEncodings()),
      dateOrder_(choices("dateOrder", {tr("From the file"), tr("Day first"), tr("Month first"), tr("Year first")})),
      decimalMark_(choices("decimalMark", {tr("From the file"), tr("Point: 1,200.5"), tr("Comma: 1.200,5")})) {
    const QStringList captions{
        tr("Part"),           tr("Supplier"),     tr("Lot number"),        tr("Quantity"),        tr("Date received"),
        tr("Receipt number"), tr("Receipt line"), tr("Units in a carton"), tr("Unit of measure"), tr("Movement type"),
        tr("Status")};
    QBoxLayout* const upper = row({}, 8);
    QBoxLayout* const lower = row({}, 8);
    for (const receipts::Field each : receipts::allFields) {
        addColumnList(each, captions.at(static_cast<int>(each)), each <= receipts::Field::PackSize ? upper : lower);
    }
    addEvenly(lower, tr("Sheet"), sheet_);
    addEvenly(lower, tr("Encoding"), encoding_);
    addEvenly(lower, tr("Order of dates"), dateOrder_);
    addEvenly(lower, tr("Decimal mark"), decimalMark_);
    lower->addStretch(1);
    lower->addSpacing(8);
    setLayout(stack({upper, lower}, 6));

    connect(sheet_, &QComboBox::activated, this, [this] {
        chosen_.sheet = sheet_->currentText().toStdString();
        // Columns and rows were chosen by their numbers, which mean other things on another sheet.
        chosen_.columns.clear();
        takeInAllRows();
    });
    connect(encoding_, &QComboBox::activated, this, [this] { changed_(); });
    connect(dateOrder_, &QComboBox::activated, this, [this](int index) {
        chosen_.dateOrder = answerOf<table::DateOrder>(index);
        changed_();
    });
    connect(decimalMark_, &QComboBox::activated, this, [this](int index) {
        chosen_.decimalMark = answerOf<table::DecimalMark>(index);
        changed_();
    });
}

void MappingPanel::addColumnList(receipts::Field field, const QString& caption, QBoxLayout* line) {
    QComboBox* const list = choices("column-" + qt(nameOf(field)), {});
    list->setPlaceholderText(tr("Choose"));
    columns_[field] = list;
    addEvenly(line, caption, list);
    connect(list, &QComboBox::activated, this, [this, field](int index) {
        chosen_.columns[field] = index == 0 ? "" : std::to_string(index);
        changed_();
    });
}

void MappingPanel::takeInAllRows() {
    chosen_.rowsLeftOut.clear();
    changed_();
}

std::string MappingPanel::encoding() const {
    return encoding_->currentData().toString().toStdString();
}

void MappingPanel::toggleRow(int number) {
    if (chosen_.rowsLeftOut.erase(number) == 0) {
        chosen_.rowsLeftOut.insert(number);
    }
    changed_();
}

void MappingPanel::present(const Preview& preview) {
    QStringList headings{tr("None")};
    for (int index = 0; preview.layout && index < preview.layout->location.headings().width; ++index) {
        const QString heading = qt(shortened(preview.layout->location.headings()[index].text, 100)).simplified();
        headings << (heading.isEmpty() ? tr("Column %1").arg(index + 1) : heading);
    }
    for (const receipts::Field each : receipts::allFields) {
        QComboBox* const list = columns_[each];
        list->clear();
        list->setEnabled(preview.layout.has_value());
        if (preview.layout) {
            const auto column = preview.layout->columns[each];
            const bool isOpen = holds(receipts::neededFields, each) || !preview.layout->rivals[each].empty();
            list->addItems(headings);
            list->setCurrentIndex(column ? static_cast<int>(*column) + 1 : -static_cast<int>(isOpen));
            list->setToolTip("<p>" + list->currentText().toHtmlEscaped());
        }
    }
    sheet_->clear();
    if (preview.workbook) {
        for (const table::Sheet& each : preview.workbook->sheets) {
            sheet_->addItem(qt(each.name));
        }
    }
    sheet_->setEnabled(sheet_->count() > 1);
    sheet_->setCurrentIndex(
        sheet_->findText(qt(preview.layout ? preview.layout->location.sheet->name : chosen_.sheet)));
}

void MappingPanel::focusOn(const QString& list) {
    auto* target = findChild<QComboBox*>(list);
    for (const receipts::Field each : receipts::allFields) {
        target = target == nullptr && columns_[each]->currentIndex() < 0 ? columns_[each] : target;
    }
    if (target != nullptr) {
        target->setFocus();
    }
}

} // namespace lotgate::gui
