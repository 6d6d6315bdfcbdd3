#include "app/gui/suppliers/suppliers_page.h"

#include "app/gui/common/table.h"
#include "app/gui/reports/saving.h"
#include "app/gui/reports/settings_dialog.h"
#include "app/gui/suppliers/period_picker.h"
#include "app/gui/suppliers/scorecard_view.h"
#include "app/reporting/reporting.h"
#include "inspection/core/text.h"
#include "reports/supplier/scorecard_report.h"

#include <QSignalBlocker>

namespace lotgate::gui {
namespace {

TableCell gradeCell(const std::optional<Grade>& grade) {
    if (!grade) {
        return SuppliersPage::tr("no data");
    }
    static const std::map<char, Tone> tones{
        {'A', Tone::Good}, {'B', Tone::Good}, {'C', Tone::Caution}, {'D', Tone::Bad}};
    return {grade->provisional ? Tone::Quiet : tones.at(grade->letter),
            qt(grade->letter + (" " + grade->score.text()))};
}

} // namespace

SuppliersPage::SuppliersPage(Station& station)
    : Page("suppliersPage", station), period_(new PeriodPicker(station.today())),
      suppliers_(new Table("suppliers", {"#", tr("Supplier"), tr("Grade")}, 1)),
      view_(new ScorecardView(station, notice())), overdue_(new Banner("overdue")),
      simulated_(new Banner("simulatedRanking")),
      empty_(paragraph(tr("A supplier appears here once a lot of theirs is logged."), "muted")),
      saveScorecard_(
          primary(button(tr("Save the scorecard"), QKeySequence("Ctrl+S"), this, [this] { saveTheScorecard(); }))),
      saveRanking_(button(tr("Save the ranking"), QKeySequence("Ctrl+R"), this, [this] { saveTheRanking(); })) {
    suppliers_->setFixedWidth(360);
    suppliers_->setLayout(stack({empty_}));
    empty_->setAlignment(Qt::AlignCenter);
    empty_->setMargin(20);
    QPushButton* const settings = button(tr("Settings"), QKeySequence("Ctrl+E"), this, [this] {
        bool changed = false;
        if (attempt([&] { changed = editReportSettings(window(), Page::station()); }) && changed) {
            refresh();
        }
    });
    auto* const side = new QWidget;
    side->setFixedWidth(suppliers_->width());
    side->setLayout(stack({{suppliers_, 1}, simulated_, overdue_}, 8));
    setContent(stack({row({label(tr("Suppliers"), "title"), Stretch{}, period_}),
                      notice(),
                      {row({side, {view_, 1}}, 14), 1},
                      row({label(tr("Alt+1 to 8: tabs. Ctrl+T: next part. Esc: the list."), "small"), Stretch{},
                           settings, saveRanking_, saveScorecard_})},
                     8));
    setFocusProxy(suppliers_);
    onKey(this, Qt::Key_Escape, [this] { suppliers_->setFocus(); });
    connect(period_, &PeriodPicker::changed, this, [this] { refresh(); });
    connect(suppliers_, &Table::itemSelectionChanged, this, [this] { attempt([this] { showSupplier(); }); });
    connect(view_, &ScorecardView::recordsChanged, this, [this] { refresh(); });
    connect(view_, &ScorecardView::lotRequested, this, &Page::lotRequested);
    refresh();
}

// Figures of an earlier period must never stay beside dates that were refused.
void SuppliersPage::refresh() {
    ranking_.reset();
    attempt([&] { ranking_ = rankingOf(station(), period_->period()); });
    TableRows rows;
    int selected = 0;
    for (std::size_t index = 0; ranking_ && index < ranking_->suppliers.size(); ++index) {
        const RankedSupplier& each = ranking_->suppliers[index];
        rows.push_back({each.rank ? QString::number(*each.rank) : QString(), each.name, gradeCell(each.grade)});
        selected = each.name == selected_ ? static_cast<int>(index) : selected;
    }
    {
        const QSignalBlocker quiet(suppliers_);
        suppliers_->setRows(rows);
        suppliers_->selectRow(selected);
    }
    empty_->setVisible(ranking_ && rows.empty());
    saveRanking_->setEnabled(ranking_.has_value());
    showSimulated();
    showOverdue();
    if (rows.empty()) {
        view_->present({});
        saveScorecard_->setEnabled(false);
    } else {
        attempt([this] { showSupplier(); });
    }
}

void SuppliersPage::showSimulated() {
    simulated_->hide();
    if (ranking_ && ranking_->restsOnSimulation()) {
        simulated_->present(Tone::Caution, tr("Ranked with simulated lots"),
                            qt(shortened(joined(ranking_->simulatedSuppliers(), "; "), 70)));
    }
}

void SuppliersPage::showOverdue() {
    int count = 0;
    std::vector<std::string> names;
    for (std::size_t index = 0; ranking_ && index < ranking_->suppliers.size(); ++index) {
        if (const RankedSupplier& each = ranking_->suppliers[index]; each.overdueRequests > 0) {
            count += each.overdueRequests;
            names.push_back(shortened(each.name, 30) + " (" + std::to_string(each.overdueRequests) + ")");
        }
    }
    overdue_->hide();
    if (count > 0) {
        overdue_->present(Tone::Bad, tr("Overdue requests: %1").arg(count), qt(shortened(joined(names, ", "), 150)));
    }
}

void SuppliersPage::showSupplier() {
    selected_ = ranking_->suppliers.at(suppliers_->currentRow()).name;
    saveScorecard_->setEnabled(false);
    try {
        view_->present(scorecardOf(station(), selected_, ranking_->period));
    } catch (...) {
        view_->present({});
        throw;
    }
    saveScorecard_->setEnabled(true);
}

// Each is worked out again first, since a file is dated when it is saved, and the screen may have been open for hours.
void SuppliersPage::saveTheScorecard() {
    refresh();
    if (const auto scorecard = view_->scorecard()) {
        attempt([&] {
            saveWithDialog(station(), notice(), tr("Save the scorecard"), scorecardFileName(*scorecard),
                           FileKinds::Report, [&](const std::filesystem::path& file, Language language) {
                               saveScorecard(station(), *scorecard, file, language);
                           });
        });
    }
}

void SuppliersPage::saveTheRanking() {
    refresh();
    if (const auto ranking = ranking_) {
        attempt([&] {
            saveWithDialog(station(), notice(), tr("Save the ranking"), "supplier-ranking.pdf", FileKinds::Report,
                           [&](const std::filesystem::path& file, Language language) {
                               saveRanking(station(), *ranking, file, language);
                           });
        });
    }
}

} // namespace lotgate::gui
