#include "reports/bench/gauge_report.h"

#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "reports/pdf/document.h"

#include <QPainter>

#include <algorithm>
#include <array>
#include <cmath>

namespace lotgate {
namespace {

std::string toPlaces(double value, int places) {
    return QString::number(value, 'f', places).toStdString();
}

std::string inMicrometres(double millimetres) {
    return toPlaces(1000 * millimetres, 2);
}

void addGaugeVerdict(pdf::Document& document, const GaugeRecord& record, const gauge::Analysis& analysis) {
    static constexpr std::array inks{palette::good, palette::caution, palette::bad};
    static constexpr std::array washes{palette::goodWash, palette::cautionWash, palette::badWash};
    const auto band = static_cast<std::size_t>(analysis.fitness);
    document.banner(qt(nameOf(analysis.fitness)).toUpper(),
                    gaugeHeadline(record.study, analysis) + " " +
                        phrase("Under 10 % is acceptable, and over 30 % is not."),
                    inks.at(band), washes.at(band));
    if (record.simulated) {
        document.paragraph({});
        document.banner(fixedPhrase("SIMULATED"),
                        fixedPhrase("These readings come from the simulated bench, and say nothing of a real camera."),
                        palette::caution, palette::cautionWash);
    }
    document.paragraph({});
    const Words measured =
        record.calibration
            ? Words::phrase("Spot diameters on %1, with the camera %2 and calibration %3", record.part, record.camera,
                            static_cast<long long>(*record.calibration))
            : Words::phrase("Spot diameters on %1, with the camera %2 and no calibration", record.part, record.camera);
    document.table({{"", 22}, {"", 78}},
                   {{{fixedPhrase("Measured"), record.camera.empty() ? fixedPhrase("Readings from a file") : measured}},
                    {{fixedPhrase("Design"), counted(std::ssize(analysis.defects), "defect") + ", " +
                                                 counted(std::ssize(analysis.appraisers), "appraiser") + ", " +
                                                 counted(analysis.trials, "trial")}},
                    {{fixedPhrase("Appraisers"), Words::asTyped(joined(analysis.appraisers, ", "))}},
                    {{fixedPhrase("Bias"), analysis.bias ? phrase("%1, at 95 %", biasText(*analysis.bias))
                                                         : fixedPhrase("Not known: no defect has a reference size")}},
                    {{fixedPhrase("Recorded"), Words::phrase("%1 by %2 at %3", readableText(record.made.at),
                                                             record.made.user, record.made.station)}}});
}

void addComponents(pdf::Document& document, const gauge::Study& study, const gauge::Analysis& analysis) {
    std::vector<pdf::Row> rows;
    for (const auto& [name, deviation] : {std::pair{fixedPhrase("Repeatability"), analysis.repeatability},
                                          {fixedPhrase("Reproducibility"), analysis.reproducibility},
                                          {"GRR", analysis.grr},
                                          {fixedPhrase("Between defects"), analysis.betweenDefects},
                                          {fixedPhrase("Total"), analysis.total}}) {
        rows.push_back({{name, inMicrometres(deviation), toPlaces(600 * deviation / study.tolerance.millimetres(), 1),
                         toPlaces(100 * deviation / analysis.total, 1),
                         toPlaces(100 * std::pow(deviation / analysis.total, 2), 2)}});
    }
    document.heading(fixedPhrase("Where the scatter comes from"));
    document.table({{fixedPhrase("Source"), 24},
                    {fixedPhrase("Deviation, µm"), 19, Qt::AlignRight},
                    {fixedPhrase("% of tolerance"), 19, Qt::AlignRight},
                    {fixedPhrase("% of variation"), 19, Qt::AlignRight},
                    {fixedPhrase("% of variance"), 19, Qt::AlignRight}},
                   rows);
    if (analysis.appraisers.size() == 1) {
        document.paragraph(
            fixedPhrase("With one appraiser, reproducibility is not assessed, and GRR is repeatability alone."),
            palette::caution);
    }
    document.paragraph(
        fixedPhrase(
            "The share of the tolerance is six standard deviations over it. Distinct categories are 1.41 times the "
            "deviation between defects over that of GRR."),
        palette::muted);
}

void addVarianceTable(pdf::Document& document, const gauge::Analysis& analysis) {
    std::vector<pdf::Row> rows;
    for (const auto& [name, source] : {std::pair{fixedPhrase("Defects"), analysis.ofDefects},
                                       {fixedPhrase("Appraisers"), analysis.ofAppraisers},
                                       {fixedPhrase("Interaction"), analysis.ofInteraction},
                                       {fixedPhrase("Repeats"), analysis.ofRepeats}}) {
        const std::string p = source.p.value_or(1) < 0.001 ? "< 0.001" : toPlaces(source.p.value_or(0), 3);
        rows.push_back(
            {{name, std::to_string(source.freedom), toPlaces(1e6 * source.sumOfSquares, 3),
              toPlaces(1e6 * source.meanSquare(), 3), source.f ? toPlaces(*source.f, 2) : "", source.p ? p : ""}});
    }
    document.heading(fixedPhrase("Analysis of variance"));
    document.table({{fixedPhrase("Source"), 16},
                    {fixedPhrase("Freedom"), 11, Qt::AlignRight},
                    {fixedPhrase("Sum of squares, µm²"), 24, Qt::AlignRight},
                    {fixedPhrase("Mean square, µm²"), 22, Qt::AlignRight},
                    {"F", 16, Qt::AlignRight},
                    {"p", 11, Qt::AlignRight}},
                   rows);
    document.paragraph(
        phrase("Crossed design with random effects, as in the AIAG manual, 4th edition.") + " " +
            (analysis.pooled
                 ? fixedPhrase("The interaction is not significant at 0.25, so it is pooled with the repeats.")
                 : fixedPhrase("The interaction is significant at 0.25, and counts in reproducibility.")),
        palette::muted);
}

void paintAppraiserMark(QPainter& painter, QPointF at, int appraiser) {
    static constexpr std::array inks{palette::accent, palette::caution, palette::good, palette::bad, palette::ink};
    painter.setPen(QPen(inks.at(appraiser % inks.size()), 1));
    painter.setBrush(Qt::NoBrush);
    QPolygonF shape;
    // Each has its own shape too, for a printer without colour.
    const int corners = appraiser == 0 ? 16 : appraiser + 2;
    for (int corner = 0; corner < corners; ++corner) {
        shape << at + QLineF::fromPolar(3.2, 90 + (360.0 * corner / corners)).p2();
    }
    painter.drawPolygon(shape);
}

void paintReadings(QPainter& painter, const QRectF& area, const gauge::Study& study, const gauge::Analysis& analysis) {
    const QRectF plot = area.adjusted(52, 26, -4, -22);
    std::vector<std::tuple<double, int, double>> points;
    double reach = 0;
    for (const gauge::Reading& reading : study.readings) {
        const auto defect = std::ranges::find(analysis.defects, reading.defect, &gauge::DefectSummary::name);
        const auto appraiser =
            static_cast<int>(std::ranges::find(analysis.appraisers, reading.appraiser) - analysis.appraisers.begin());
        const double off = reading.size.toDouble() - (defect->reference ? defect->reference->toDouble() : defect->mean);
        points.emplace_back(static_cast<double>(defect - analysis.defects.begin()), appraiser, 1000 * off);
        reach = std::max(reach, std::abs(1000 * off));
    }
    const double decade = std::pow(10, std::floor(std::log10(reach)));
    reach = std::ceil(reach / decade) * decade;
    const double column = plot.width() / static_cast<double>(analysis.defects.size());
    for (const double share : {-1.0, -0.5, 0.0, 0.5, 1.0}) {
        const double y = plot.center().y() - (share * plot.height() / 2);
        painter.setPen(QPen(share == 0 ? palette::muted : palette::rule, 0.7));
        painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y));
        painter.setPen(palette::muted);
        painter.drawText(QRectF(area.left(), y - 8, 47, 16), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(share * reach) + " µm");
    }
    for (int defect = 0; defect < std::ssize(analysis.defects); defect += 1 + static_cast<int>(20 / column)) {
        painter.drawText(QRectF(plot.left() + ((defect + 0.5) * column) - 20, plot.bottom() + 6, 40, 16),
                         Qt::AlignCenter, QString::number(defect + 1));
    }
    const auto appraisers = static_cast<double>(analysis.appraisers.size());
    for (const auto& [defect, appraiser, off] : points) {
        paintAppraiserMark(painter,
                           {plot.left() + ((defect + 0.2 + (0.6 * (appraiser + 0.5) / appraisers)) * column),
                            plot.center().y() - (off / reach * plot.height() / 2)},
                           appraiser);
    }
    const double legend = std::min(150.0, plot.width() / appraisers);
    for (int appraiser = 0; appraiser < std::ssize(analysis.appraisers); ++appraiser) {
        const QPointF at(plot.left() + 4 + (appraiser * legend), area.top() + 9);
        paintAppraiserMark(painter, at, appraiser);
        painter.drawText(QRectF(at + QPointF(8, -8), QSizeF(legend - 16, 16)), Qt::AlignVCenter,
                         qt(shortened(analysis.appraisers[appraiser], 20)));
    }
}

void addDefects(pdf::Document& document, const GaugeRecord& record, const gauge::Analysis& analysis) {
    const gauge::Study& study = record.study;
    // The bench names the spots that it measures. In a file of readings, the names are the user's.
    const auto wordsOf = [&](const std::string& name) {
        return record.camera.empty() ? Words::asTyped(name) : Words(name);
    };
    document.heading(fixedPhrase("Each reading against its defect's reference, or else its mean"));
    document.figure(58, [study, analysis](QPainter& painter, const QRectF& area) {
        paintReadings(painter, area, study, analysis);
    });
    std::vector<pdf::Row> rows;
    rows.reserve(analysis.defects.size());
    for (const gauge::DefectSummary& defect : analysis.defects) {
        rows.push_back({{std::to_string(rows.size() + 1), wordsOf(defect.name), toPlaces(defect.mean, 4),
                         inMicrometres(defect.deviation), defect.reference ? defect.reference->text(3) : "",
                         defect.bias ? biasText(*defect.bias) : ""}});
    }
    document.heading(fixedPhrase("The defects"));
    document.table({{fixedPhrase("No."), 6},
                    {fixedPhrase("Defect"), 26},
                    {fixedPhrase("Mean, mm"), 14, Qt::AlignRight},
                    {fixedPhrase("Deviation, µm"), 16, Qt::AlignRight},
                    {fixedPhrase("Reference, mm"), 17, Qt::AlignRight},
                    {fixedPhrase("Bias"), 21, Qt::AlignRight}},
                   rows);
}

void addAllReadings(pdf::Document& document, const gauge::Study& study, const gauge::Analysis& analysis) {
    std::map<std::pair<std::string, std::string>, std::vector<std::string>> cells;
    for (const gauge::Reading& reading : study.readings) {
        cells[{reading.defect, reading.appraiser}].push_back(toPlaces(reading.size.toDouble(), 5));
    }
    std::vector<pdf::Row> rows;
    for (std::size_t index = 0; index < analysis.defects.size(); ++index) {
        for (const std::string& appraiser : analysis.appraisers) {
            rows.push_back({{std::to_string(index + 1), Words::asTyped(appraiser),
                             joined(cells.at({analysis.defects[index].name, appraiser}), "    ")}});
        }
    }
    document.heading(fixedPhrase("The readings"));
    document.table({{fixedPhrase("No."), 6}, {fixedPhrase("Appraiser"), 26}, {fixedPhrase("Each trial, mm"), 68}},
                   rows);
}

} // namespace

std::string gaugeHeadline(const gauge::Study& study, const gauge::Analysis& analysis) {
    const std::string percent = toPlaces(analysis.percentOfTolerance, 1);
    return analysis.distinctCategories == 1 ? phrase("GRR is %1 % of the %2 mm tolerance, with 1 distinct category.",
                                                     percent, study.tolerance.text())
                                            : phrase("GRR is %1 % of the %2 mm tolerance, with %3 distinct categories.",
                                                     percent, study.tolerance.text(), analysis.distinctCategories);
}

std::string biasText(const gauge::Bias& bias) {
    return (bias.mean > 0 ? "+" : "") + inMicrometres(bias.mean) + " ± " + inMicrometres(bias.margin) + " µm";
}

void writeGaugeReport(const GaugeRecord& record, const Letterhead& letterhead, const std::filesystem::path& file) {
    if (asciiLower(file.extension().string()) != ".pdf") {
        throw Refusal(fixedPhrase("a gauge study is written as a PDF, so the file's name must end in .pdf"));
    }
    const gauge::Analysis analysis = gauge::analyse(record.study);
    const Words name = Words::phrase("Gauge study %1", static_cast<long long>(record.id));
    pdf::Document document(name, name, letterhead.simulatedIf(record.simulated));
    document.title(name, fixedPhrase("Bias, repeatability and reproducibility"));
    addGaugeVerdict(document, record, analysis);
    addComponents(document, record.study, analysis);
    addVarianceTable(document, analysis);
    addDefects(document, record, analysis);
    addAllReadings(document, record.study, analysis);
    document.save(file);
}

} // namespace lotgate
