#include "reports/supplier/scorecard_report.h"

#include "reports/charts/chart.h"
#include "reports/figures/period.h"
#include "reports/output_file.h"
#include "reports/pdf/sheet_table.h"
#include "reports/sheets/formats.h"
#include "reports/supplier/scorecard_charts.h"
#include "reports/supplier/scorecard_sheets.h"

#include <QPainter>

#include <algorithm>

namespace lotgate {
namespace {

using pdf::addSheet;
using pdf::Document;

constexpr std::size_t mostLotsPrinted = 60;
constexpr std::size_t mostSwitchesPrinted = 10;
constexpr std::size_t mostEndedRequestsPrinted = 8;

void paintHeadline(QPainter& painter, const QRectF& box, const Headline& headline, Language language) {
    const QFont body = painter.font();
    const QRectF inner = box.adjusted(12, 8, -8, -4);
    painter.fillRect(box, palette::wash);
    painter.setPen(palette::muted);
    painter.drawText(inner, Qt::AlignTop, inLanguage(language, qt(headline.title)));
    QFont large = body;
    large.setPixelSize(26);
    large.setBold(true);
    painter.setFont(large);
    painter.setPen(palette::ink);
    painter.drawText(inner.adjusted(0, 16, 0, 0), Qt::AlignTop, inLanguage(language, qt(headline.value)));
    painter.setFont(body);
    painter.setPen(palette::muted);
    painter.drawText(inner.adjusted(0, 50, 0, 0), Qt::TextWordWrap, inLanguage(language, qt(headline.detail)));
}

void addHeadlines(Document& document, const Scorecard& scorecard, const SupplyFigures& figures) {
    document.figure(25, [headlines = headlinesOf(scorecard, figures),
                         language = document.language()](QPainter& painter, const QRectF& area) {
        constexpr double gap = 8;
        const double step = (area.width() + gap) / static_cast<double>(headlines.size());
        QRectF box(area.topLeft(), QSizeF(step - gap, area.height()));
        for (const Headline& headline : headlines) {
            paintHeadline(painter, box, headline, language);
            box.translate(step, 0);
        }
    });
}

/// Side by side, under the first one's title unless another is given.
void addCharts(Document& document, const std::vector<ChartSpec>& charts, double height, const std::string& title = {}) {
    document.heading(title.empty() ? charts.front().title : title);
    const std::string& caption = charts.front().caption;
    if (charts.front().series.empty()) {
        document.paragraph(caption, palette::muted);
        return;
    }
    document.keepTogether(height + 16);
    document.figure(height, [charts, language = document.language()](QPainter& painter, const QRectF& area) {
        QRectF box(area.topLeft(), QSizeF(area.width() / static_cast<double>(charts.size()), area.height()));
        for (const ChartSpec& spec : charts) {
            Chart(spec, painter.font(), language).paintOn(painter, box);
            box.translate(box.width(), 0);
        }
    });
    document.paragraph(caption, palette::muted);
}

void addChanges(Document& document, const SupplyFigures& figures) {
    document.heading(fixedPhrase("Since the period before"));
    for (const std::string& sentence : figures.changes) {
        document.paragraph(sentence);
    }
}

void addTrendsAndDefects(Document& document, const SupplyFigures& figures) {
    addCharts(document, {dppmTrendChart(figures), lotsTrendChart(figures)}, 58, fixedPhrase("Monthly trend"));
    // In a lower chart, QtCharts would drop the title of the axis.
    addCharts(document, {paretoChart(figures)},
              24 + (5 * static_cast<double>(std::clamp<std::size_t>(figures.pareto.size(), 4, 10))));
    addCharts(document, {controlChart(figures)}, 64);
}

void keepLastRows(Sheet& sheet, std::size_t count) {
    sheet.rows.erase(sheet.rows.begin(),
                     sheet.rows.end() - static_cast<std::ptrdiff_t>(std::min(count, sheet.rows.size())));
}

void addClasses(Document& document, const SupplyFigures& figures) {
    document.heading(fixedPhrase("Process average"));
    addSheet(document, classesSheet(figures),
             {{"title", 19},
              {"inspected", 10},
              {"defectives", 10},
              {"average_percent", 11},
              {"aql", 6},
              {"low_percent", 10},
              {"high_percent", 9},
              {"against_aql", 22}},
             [&](std::size_t row) { return figures.classes[row].against == ClassAverage::Against::Above; });
    document.paragraph(averageDefinition, palette::muted);
    const Sheet severities = severitySheet(figures);
    document.heading(fixedPhrase("Severity today"));
    addSheet(document, severities, {{"title", 19}, {"severity", 13}, {"next_switch", 65}}, [&](std::size_t row) {
        return figures.standings.front().states[row].switching.severity() == aql::Severity::Tightened;
    });
    Sheet switches = switchesSheet(figures);
    if (switches.rows.empty()) {
        document.paragraph(fixedPhrase("Inspection started on normal, and no switch has occurred."), palette::muted);
    }
    const std::string heading =
        switches.rows.size() > mostSwitchesPrinted ? phrase("The last %1 switches", mostSwitchesPrinted) : "";
    keepLastRows(switches, mostSwitchesPrinted);
    addSheet(document, switches, {{"date", 11}, {"title", 19}, {"reason", 67, heading}});
}

void addRequests(Document& document, const Scorecard& scorecard) {
    std::vector<ActionRequest> requests = scorecard.all.requests;
    const auto ended = std::ranges::stable_partition(
        requests, [](const ActionRequest& each) { return each.state == RequestState::Open; });
    const auto leftOut = std::max<std::int64_t>(0, std::ssize(ended) - std::int64_t{mostEndedRequestsPrinted});
    requests.erase(ended.begin(), ended.begin() + leftOut);
    document.heading(fixedPhrase("Corrective action requests"));
    if (requests.empty()) {
        document.paragraph(fixedPhrase("None is open, and none was raised on a lot of this period."), palette::muted);
    } else if (leftOut > 0) {
        document.paragraph(Words::phrase("Not shown: %L1 that ended.", groupedCount(leftOut, "earlier request")),
                           palette::muted);
    }
    addSheet(document, requestsSheet(requests, scorecard.today),
             {{"request", 10}, {"part", 13}, {"lot", 22}, {"owner", 22}, {"due", 12}, {"status", 21}},
             [&](std::size_t row) { return requests[row].daysOverdue(scorecard.today) > 0; });
}

void addLotList(Document& document, const SupplyFigures& figures) {
    Sheet lots = lotsSheet(figures);
    const auto isRejected = [&](const Entry& verdict) { return entryText(verdict) == nameOf(Verdict::Rejected); };
    if (lots.rows.size() > mostLotsPrinted) {
        std::vector<std::vector<Entry>> notable;
        for (std::size_t index = 0; index < figures.lots.size(); ++index) {
            if (figures.lots[index].verdict == Verdict::Rejected || figures.pChart.lots[index].signal != Signal::None) {
                notable.push_back(std::move(lots.rows[index]));
            }
        }
        lots.rows = std::move(notable);
        const std::string all = groupedCount(figures.totals.lots, "lot");
        const std::string count = groupedText(std::ssize(lots.rows));
        const std::string listed = lots.rows.size() > mostLotsPrinted
                                       ? phrase("Of %L1, %2 were rejected or gave a signal; the last %3 are listed.",
                                                all, count, mostLotsPrinted)
                                       : phrase("Of %L1, %2 were rejected or gave a signal.", all, count);
        document.paragraph(listed + " " + phrase("The scorecard's XLSX and CSV list every lot."), palette::muted);
    }
    keepLastRows(lots, mostLotsPrinted);
    addSheet(document, lots,
             {{"id", 8.5},
              {"received", 11},
              {"part", 12},
              {"lot", 19},
              {"quantity", 10},
              {"inspected", 10.5},
              {"defective", 10},
              {"verdict", 9.5},
              {"signal", 15}},
             [&](std::size_t row) { return isRejected(lots.at(row, "verdict")); });
}

void addPartsTable(Document& document, const Scorecard& scorecard) {
    const Sections sections = sectionsOf(scorecard);
    document.heading(fixedPhrase("Parts"));
    addSheet(document, totalsSheet({sections.begin() + 1, sections.end()}),
             {{"part", 12},
              {"lots", 7},
              {"rejected", 9},
              {"acceptance_percent", 12, fixedPhrase("Accepted, %")},
              {"units_inspected", 10, fixedPhrase("Inspected")},
              {"defective_units", 9.5, fixedPhrase("Defective")},
              {"dppm", 9.5},
              {"dppm_low", 10, fixedPhrase("95 % from")},
              {"dppm_high", 9.5, fixedPhrase("95 % to")},
              {"score", 8},
              {"grade", 7}});
}

void addPartPages(Document& document, const Scorecard& scorecard, const SupplyFigures& figures) {
    const PartStanding& standing = figures.standings.front();
    // The only part with lots has the supplier's own figures, which need not stand twice.
    const bool hasOwnFigures = !figures.lots.empty() && figures.lots.size() < scorecard.all.lots.size();
    document.keepTogether(hasOwnFigures ? 200 : 75);
    document.section(Words::asTyped(standing.part + ": ").then(standing.title));
    if (hasOwnFigures) {
        addHeadlines(document, scorecard, figures);
        addChanges(document, figures);
    }
    addClasses(document, figures);
    if (hasOwnFigures) {
        addTrendsAndDefects(document, figures);
    }
    if (!figures.lots.empty()) {
        for (const ChartSpec& sizes : sizeCharts(figures)) {
            addCharts(document, {sizes}, 52);
        }
        addCharts(document, {mapChart(figures)}, 72);
    }
}

} // namespace

void writeScorecard(const Scorecard& scorecard, const Letterhead& letterhead, Instant printed,
                    const std::filesystem::path& file) {
    if (formatOf(file) != Format::Pdf) {
        writeWorkbook(scorecardWorkbook(scorecard, letterhead, printed), file);
        return;
    }
    const Words subject = Words::phrase("%1, lots received %L2", scorecard.supplier, periodText(scorecard.period));
    const SupplyFigures& all = scorecard.all;
    Document document(Words::phrase("Supplier scorecard: %L1", subject), printedText(subject, printed),
                      letterhead.simulatedIf(!scorecard.simulation.empty()));
    document.title(fixedPhrase("Supplier scorecard"), subject);
    addHeadlines(document, scorecard, all);
    if (!scorecard.simulation.empty()) {
        document.paragraph(scorecard.simulation, palette::caution);
    }
    document.paragraph(Words(dppmDefinition).then(" ").then(lotsDefinition), palette::muted);
    addChanges(document, all);
    addPartsTable(document, scorecard);
    if (all.grade) {
        document.heading(fixedPhrase("Grade"));
        addSheet(document, gradeSheet({&all}), {{"measure", 20}, {"basis", 60}, {"weight", 10}, {"score", 10}});
        document.paragraph(gradeDefinition, palette::muted);
    }
    addRequests(document, scorecard);
    if (!all.lots.empty()) {
        addTrendsAndDefects(document, all);
    }
    for (const SupplyFigures& part : scorecard.parts) {
        addPartPages(document, scorecard, part);
    }
    if (!all.lots.empty()) {
        document.keepTogether(50);
        document.section(fixedPhrase("Lots of all parts"));
        addLotList(document, all);
    }
    document.save(file);
}

std::string scorecardFileName(const Scorecard& scorecard) {
    const Period& period = scorecard.period;
    return "scorecard-" + safeFileName(scorecard.supplier).toStdString() +
           (period.from ? "-" + isoText(*period.from) : "") + (period.to ? "-to-" + isoText(*period.to) : "") + ".pdf";
}

} // namespace lotgate
