#include "app/gui/suppliers/scorecard_view.h"

#include "app/gui/reports/request_dialog.h"
#include "app/gui/reports/saving.h"
#include "app/gui/suppliers/behind_dialog.h"
#include "app/gui/suppliers/sheet_view.h"
#include "app/reporting/reporting.h"
#include "reports/charts/chart.h"
#include "reports/supplier/scorecard_charts.h"
#include "reports/supplier/scorecard_sheets.h"

#include <QHeaderView>
#include <QShortcut>
#include <QTabBar>

#include <algorithm>
#include <array>

namespace lotgate::gui {
namespace {

constexpr std::size_t mostSwitchesShown = 30;

QWidget* holding(QLayout* layout, QWidget* focus = nullptr) {
    auto* const widget = new QWidget;
    widget->setLayout(layout);
    widget->setFocusProxy(focus);
    return widget;
}

Table* whole(Table* table, int rowHeight = 36) {
    table->ensurePolished();
    table->fitRows(rowHeight);
    return table;
}

void wrapRoomily(Table* table) {
    table->wrapText();
    table->verticalHeader()->setMinimumSectionSize(54);
}

/// It is deleted later, since the signal that led here may be its own.
void replaceContent(QBoxLayout* room, QWidget*& content, QWidget* fresh) {
    if (content != nullptr) {
        room->removeWidget(content);
        content->hide();
        content->deleteLater();
    }
    content = fresh;
    room->addWidget(fresh, 1);
    fresh->show();
}

Tone toneOfAverage(ClassAverage::Against against) {
    return std::array{Tone::Quiet, Tone::Good, Tone::Caution, Tone::Bad}.at(static_cast<std::size_t>(against));
}

} // namespace

ScorecardView::ScorecardView(Station& station, Banner* notice)
    : station_(station), notice_(notice), parts_(choices("part", {})), tabs_(new QTabBar), room_(stack({})) {
    tabs_->setObjectName("tabs");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setFocusPolicy(Qt::NoFocus);
    for (const QString& name : {tr("Summary"), tr("Trend"), tr("Pareto"), tr("p chart"), tr("Sizes"), tr("Map"),
                                tr("Severity"), tr("Requests")}) {
        const int index = tabs_->addTab(QString("%1 %2").arg(tabs_->count() + 1).arg(name));
        connect(new QShortcut(QKeySequence(QString("Alt+%1").arg(index + 1)), this), &QShortcut::activated, this,
                [this, index] {
                    tabs_->setCurrentIndex(index);
                    content_->setFocus();
                });
    }
    parts_->setMinimumWidth(140);
    parts_->setAccessibleName(tr("Part"));
    connect(new QShortcut(QKeySequence("Ctrl+T"), this), &QShortcut::activated, this, [this] {
        parts_->setCurrentIndex((parts_->currentIndex() + 1) % std::max(1, parts_->count()));
        showTab();
        content_->setFocus();
    });
    setLayout(stack({row({{tabs_, 1}, parts_}), {room_, 1}}, 6));
    connect(tabs_, &QTabBar::currentChanged, this, &ScorecardView::showTab);
    connect(parts_, &QComboBox::activated, this, &ScorecardView::showTab);
    showTab();
}

void ScorecardView::present(std::optional<Scorecard> scorecard) {
    const QString part = parts_->currentText();
    scorecard_ = std::move(scorecard);
    parts_->clear();
    parts_->addItem(tr("All parts"));
    for (std::size_t index = 0; scorecard_ && index < scorecard_->parts.size(); ++index) {
        parts_->addItem(qt(scorecard_->parts[index].part));
    }
    parts_->setCurrentText(part);
    showTab();
}

const SupplyFigures& ScorecardView::figures() const {
    return *sectionsOf(*scorecard_).at(parts_->currentIndex());
}

void ScorecardView::showTab() {
    const bool hadFocus = content_ != nullptr && content_->isAncestorOf(window()->focusWidget());
    replaceContent(room_, content_, scorecard_ ? newTab() : new QWidget);
    if (hadFocus) {
        content_->setFocus();
    }
}

QWidget* ScorecardView::newTab() {
    const auto tab = static_cast<Tab>(tabs_->currentIndex());
    switch (tab) {
    case Trend: {
        QWidget* const first = newChart(dppmTrendChart(figures()));
        return holding(row({{first, 1}, {newChart(lotsTrendChart(figures())), 1}}), first);
    }
    case Pareto:
        return newChart(paretoChart(figures()));
    case Control:
        return newChart(controlChart(figures()));
    case Sizes:
    case Map:
        return newChartsOfParts(tab);
    case Severity:
        return newSeverity();
    case Requests:
        return newRequests();
    case Summary:
        break;
    }
    return newSummary();
}

QWidget* ScorecardView::newSummary() const {
    QBoxLayout* const tiles = row({});
    for (const Headline& headline : headlinesOf(*scorecard_, figures())) {
        QLabel* const value = label(shown(headline.value), "title");
        value->setObjectName("headline " + qt(headline.title));
        tiles->addWidget(card(stack({label(shown(headline.title), "small"), value,
                                     paragraph(shown(headline.detail), "small"), Stretch{}},
                                    0)),
                         1);
    }
    QBoxLayout* const content = stack({tiles}, 8);
    if (!scorecard_->simulation.empty()) {
        auto* const warning = new Banner("simulation");
        content->addWidget(warning);
        warning->present(Tone::Caution, tr("Simulated"), shown(scorecard_->simulation));
    }
    QStringList changes;
    std::ranges::transform(figures().changes, std::back_inserter(changes),
                           [](const std::string& change) { return shown(change); });
    QLabel* const sentences = paragraph(changes.join(' '));
    sentences->setObjectName("changes");
    content->addWidget(sentences);
    if (figures().part.empty()) {
        const Sections sections = sectionsOf(*scorecard_);
        content->addWidget(whole(newSheetTable(totalsSheet({sections.begin() + 1, sections.end()})
                                                   .with({{"part"},
                                                          {"lots"},
                                                          {"rejected"},
                                                          {"acceptance_percent"},
                                                          {"units_inspected"},
                                                          {"defective_units"},
                                                          {"dppm"},
                                                          {"score"},
                                                          {"grade"}}),
                                               0)));
    }
    content->addWidget(whole(
        newSheetTable(classesSheet(figures()).with({{"part"},
                                                    {"title"},
                                                    {"inspected"},
                                                    {"average_percent", tr("Process average, %").toStdString()},
                                                    {"aql"},
                                                    {"against_aql"}}),
                      1, 5, [this](std::size_t line) { return toneOfAverage(figures().classes[line].against); })));
    if (figures().grade) {
        content->addWidget(whole(
            newSheetTable(gradeSheet({&figures()})
                              .with({{"measure", tr("Graded on").toStdString()}, {"basis"}, {"weight"}, {"score"}}),
                          1)));
    }
    for (const std::string_view definition : {dppmDefinition, lotsDefinition, averageDefinition, gradeDefinition}) {
        content->addWidget(paragraph(shown(definition), "small"));
    }
    content->addStretch(1);
    QWidget* const area = scrolling(content);
    area->setFocusPolicy(Qt::TabFocus);
    return area;
}

QWidget* ScorecardView::newSeverity() const {
    std::vector<Tone> tones;
    for (const PartStanding& standing : figures().standings) {
        for (const ClassState& state : standing.states) {
            tones.push_back(state.switching.discontinued() ? Tone::Bad : toneOf(state.switching.severity()));
        }
    }
    Table* const present = newSheetTable(
        severitySheet(figures()).with({{"part"}, {"title"}, {"severity", tr("Today").toStdString()}, {"next_switch"}}),
        3, 2, [&](std::size_t line) { return tones[line]; });
    Sheet switches = switchesSheet(figures()).with({{"date"}, {"part"}, {"title"}, {"reason"}});
    std::ranges::reverse(switches.rows);
    std::ranges::stable_sort(switches.rows, std::greater{},
                             [](const std::vector<Entry>& entries) { return std::get<Date>(entries[0]); });
    const bool cut = switches.rows.size() > mostSwitchesShown;
    switches.rows.resize(std::min(switches.rows.size(), mostSwitchesShown));
    wrapRoomily(present);
    if (switches.rows.empty()) {
        return holding(stack({{present, 1}, label(tr("No switch has occurred."), "muted")}), present);
    }
    switches.columns.back().heading =
        (cut ? tr("The last %1 switches").arg(mostSwitchesShown) : tr("Switch")).toStdString();
    Table* const history = newSheetTable(switches, 3);
    wrapRoomily(history);
    return holding(stack({{present, 1}, {history, 1}}), present);
}

QWidget* ScorecardView::newRequests() {
    std::vector<ActionRequest> requests = figures().requests;
    if (requests.empty()) {
        QLabel* const none =
            paragraph(tr("No corrective action request is open, and none was raised on a lot of this period. "
                         "A request is raised on the screen of a rejected lot."),
                      "muted");
        none->setAlignment(Qt::AlignCenter);
        return card(stack({none}));
    }
    const Date today = scorecard_->today;
    std::ranges::stable_sort(requests, {}, [](const ActionRequest& each) {
        const auto due = std::chrono::sys_days(each.content.due).time_since_epoch();
        return each.state == RequestState::Open ? std::pair(0, due) : std::pair(1, -due);
    });
    Table* const table = newSheetTable(
        requestsSheet(requests, today).with({{"request"}, {"status"}, {"due"}, {"part"}, {"lot"}, {"owner"}}), 5, 1,
        [&](std::size_t line) { return toneOf(requests[line], today); });
    table->selectRow(0);
    const auto onCurrent = [this, table, requests](const std::function<void(const ActionRequest&)>& action) {
        return [this, table, requests, action] { attempt(notice_, [&] { action(requests.at(table->currentRow())); }); };
    };
    const auto open = onCurrent([this](const ActionRequest& request) {
        if (openRequest(window(), station_, request.id)) {
            emit recordsChanged();
        }
    });
    const auto save = onCurrent([this](const ActionRequest& request) {
        saveWithDialog(station_, notice_, tr("Save the request"), nameOf(request.id) + ".pdf", FileKinds::Report,
                       [&](const std::filesystem::path& file, Language language) {
                           saveActionRequest(station_, request, file, language);
                       });
    });
    const auto toLot = onCurrent([this](const ActionRequest& request) { emit lotRequested(request.lot, {}); });
    connect(table, &Table::activated, this, open);
    return holding(stack({{table, 1},
                          row({Stretch{}, button(tr("Open the lot"), QKeySequence("Ctrl+O"), this, toLot),
                               button(tr("Save the request"), QKeySequence("Ctrl+P"), this, save),
                               button(tr("Open the request  (Enter)"), {}, this, open)})}),
                   table);
}

QWidget* ScorecardView::newChart(const ChartSpec& spec) {
    QLabel* const title = paragraph(shown(spec.title), "strong");
    QLabel* const caption = paragraph(shown(spec.caption), "small");
    if (spec.series.empty()) {
        caption->setAlignment(Qt::AlignCenter);
        return card(stack({title, {caption, 1}}));
    }
    QFont small = font();
    small.setPixelSize(13);
    auto* const chart = new Chart(spec, small, windowLanguage());
    chart->setObjectName("chart");
    chart->setMinimumSize(300, 200);
    chart->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QLabel* const pointed = label(tr("Click a bar or a point, or use the arrows and Enter."), "muted");
    pointed->setObjectName("pointed");
    pointed->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    chart->onPointed = [pointed](const ChartTarget& target) { pointed->setText(qt(target.title)); };
    chart->onChosen = [this](const ChartTarget& target) {
        if (const auto chosen = showWhatIsBehind(window(), station_, figures(), target.title, target.units)) {
            emit lotRequested(chosen->lot, chosen->unit == 0 ? std::nullopt : std::optional(chosen->unit));
        }
    };
    QFrame* const frame = card(stack({title, {chart, 1}, pointed, caption}, 2));
    frame->setFocusProxy(chart);
    return frame;
}

QWidget* ScorecardView::newChartsOfParts(Tab tab) {
    std::vector<ChartSpec> specs;
    for (const SupplyFigures& part : scorecard_->parts) {
        for (ChartSpec& spec : tab == Sizes ? sizeCharts(part) : std::vector{mapChart(part)}) {
            if (!spec.series.empty() && (figures().part.empty() || figures().part == part.part)) {
                spec.title = part.part + ". " + spec.title;
                specs.push_back(std::move(spec));
            }
        }
    }
    if (specs.size() <= 1) {
        return newChart(specs.empty() ? (tab == Sizes ? sizeCharts(figures()).front() : mapChart(figures()))
                                      : specs.front());
    }
    QComboBox* const which = choices("which", {});
    for (const ChartSpec& spec : specs) {
        which->addItem(shown(spec.title));
    }
    QBoxLayout* const room = stack({which}, 6);
    QWidget* const pane = holding(room, which);
    auto show = [this, room, specs, chart = static_cast<QWidget*>(nullptr)](int index) mutable {
        replaceContent(room, chart, newChart(specs.at(index)));
    };
    show(0);
    connect(which, &QComboBox::currentIndexChanged, pane, std::move(show));
    return pane;
}

} // namespace lotgate::gui
