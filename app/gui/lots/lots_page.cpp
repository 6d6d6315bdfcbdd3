#include "app/gui/lots/lots_page.h"

#include "app/gui/common/table.h"
#include "app/gui/importing/import_dialog.h"
#include "app/gui/scanning/scan_panel.h"
#include "app/gui/settings/language_choice.h"
#include "inspection/core/errors.h"
#include "inspection/lot/status_label.h"
#include "inspection/lot/wording.h"

#include <QButtonGroup>
#include <QShortcut>
#include <QTimer>

namespace lotgate::gui {
namespace {

constexpr int mostShown = 300;

std::vector<LotState> statesOfFilter(int filter) {
    using enum LotState;
    return std::vector<std::vector<LotState>>{{}, {Waiting}, {InProgress}, {Accepted, Rejected}, {Void}}.at(filter);
}

QString progressText(const db::LotSummary& lot) {
    switch (lot.state) {
    case LotState::Waiting:
        return LotsPage::tr("Not started");
    case LotState::InProgress:
        return LotsPage::tr("%1 of %2 units").arg(lot.inspected).arg(lot.sampleSize);
    case LotState::Void:
        return {};
    default:
        return lot.hasDisposition ? LotsPage::tr("Done") : LotsPage::tr("Needs a disposition");
    }
}

} // namespace

LotsPage::LotsPage(Station& station)
    : Page("lotsPage", station),
      search_(field("search", tr("Search by lot, part, supplier or reference, or scan a label"))),
      filters_(new QButtonGroup(this)),
      table_(new Table("lots",
                       {tr("Record"), tr("State"), tr("Part"), tr("Lot number"), tr("Supplier"), tr("Quantity"),
                        tr("Received"), tr("Progress")},
                       4)),
      empty_(paragraph({}, "muted")), count_(label({}, "small")), welcome_(new QWidget),
      pendingSearch_(new QTimer(this)) {
    QBoxLayout* const tools = row({{search_, 1}}, 8);
    const QStringList names{tr("All"), tr("Waiting"), tr("In progress"), tr("Judged"), tr("Void")};
    for (int index = 0; index < names.size(); ++index) {
        QPushButton* const filter =
            button(names[index], QKeySequence(QString("Alt+%1").arg(index + 1)), this, [this] { refresh(); });
        filter->setCheckable(true);
        filter->setFocusPolicy(Qt::NoFocus);
        filters_->addButton(filter, index);
        tools->addWidget(filter);
    }
    filters_->button(0)->setChecked(true);
    empty_->setAlignment(Qt::AlignCenter);
    QPushButton* const demo =
        button(tr("Try the simulated bench"), QKeySequence("Ctrl+T"), this, [this] { emit demoRequested(); });
    welcome_->setLayout(
        stack({row({Stretch{}, demo, Stretch{}}), 30, row({Stretch{}, newLanguageChoice(), Stretch{}})}));
    table_->setLayout(stack({Stretch{}, empty_, welcome_, Stretch{}}));
    table_->setFocusPolicy(Qt::NoFocus);
    search_->setMaxLength(100);

    QPushButton* const newLot =
        primary(button(tr("New lot"), QKeySequence("Ctrl+N"), this, [this] { emit newLotRequested(); }));
    QPushButton* const importFile = button(tr("Import"), QKeySequence("Ctrl+I"), this, [this] {
        ImportDialog::run(this, this->station(), notice(), [this] { refresh(); });
    });
    QPushButton* const open = button(tr("Open  (Enter)"), {}, this, [this] { openCurrent(); });
    setContent(stack({row({label(tr("Lots"), "title"), Stretch{}, importFile, newLot}),
                      tools,
                      notice(),
                      {table_, 1},
                      row({count_, Stretch{}, open})}));

    // The focus stays in the search field, and the arrow keys work the list from there.
    setFocusProxy(search_);
    for (const auto& [key, rows] :
         {std::pair{Qt::Key_Down, 1}, {Qt::Key_Up, -1}, {Qt::Key_PageDown, 10}, {Qt::Key_PageUp, -10}}) {
        connect(new QShortcut(key, this), &QShortcut::activated, this, [this, step = rows] { move(step); });
    }
    // A scanner types faster than a large database is searched, so keys that are waiting share one search.
    pendingSearch_->setSingleShot(true);
    connect(pendingSearch_, &QTimer::timeout, this, [this] { refresh(); });
    connect(search_, &QLineEdit::textChanged, pendingSearch_, qOverload<>(&QTimer::start));
    connect(search_, &QLineEdit::returnPressed, this, [this] { openCurrent(); });
    connect(table_, &Table::doubleClicked, this, [this] { openCurrent(); });
    ScanPanel::openLabelsAsNewLots(this, search_);
    onKey(this, Qt::Key_Escape, [this] { search_->clear(); });
    refresh();
}

void LotsPage::refresh() {
    attempt([&] { lots_ = station().lots({statesOfFilter(filters_->checkedId()), textOf(search_), mostShown}); });
    TableRows rows;
    for (const db::LotSummary& lot : lots_) {
        const Receipt& receipt = lot.receipt;
        const QString again = lot.resubmissionOf ? tr(" (resubmitted %1)").arg(qt(nameOf(*lot.resubmissionOf))) : "";
        rows.push_back({nameOf(lot.id),
                        {toneOf(lot.state), stateText(lot.state)},
                        receipt.part,
                        qt(receipt.lotNumber) + again,
                        receipt.supplier,
                        receipt.quantity,
                        isoText(receipt.received),
                        progressText(lot)});
    }
    table_->setRows(rows);
    table_->selectRow(0);
    const bool unfiltered = filters_->checkedId() == 0 && search_->text().isEmpty();
    empty_->setText(unfiltered ? tr("No lots yet. When one arrives, choose New lot or Import.")
                               : tr("No lot matches."));
    empty_->setVisible(lots_.empty());
    welcome_->setVisible(lots_.empty() && unfiltered);
    count_->setText(lots_.size() == mostShown ? tr("The newest %1 are shown. Search to find older ones.").arg(mostShown)
                                              : tr("Lots shown: %1").arg(lots_.size()));
}

void LotsPage::finishSearch() {
    if (pendingSearch_->isActive()) {
        pendingSearch_->stop();
        refresh();
    }
}

void LotsPage::move(int rows) {
    finishSearch();
    table_->selectRow(std::max(0, std::min(table_->currentRow() + rows, table_->rowCount() - 1)));
}

void LotsPage::openCurrent() {
    // A scanned label opens its lot whatever the filter is, and whatever the field held before.
    if (const auto code = labelCodeIn(textOf(search_))) {
        search_->clear();
        finishSearch();
        attempt([&] {
            if (station().lots({.search = code->text()}).empty()) {
                throw Refusal(phrase("the label %1 is not of a lot in this database", code->text()));
            }
            emit lotRequested(code->lot, {});
        });
        return;
    }
    finishSearch();
    if (table_->currentRow() >= 0) {
        emit lotRequested(lots_.at(table_->currentRow()).id, {});
    }
}

} // namespace lotgate::gui
