#include "inspection/gauge/study.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace lotgate::gauge {
namespace {

constexpr double poolFrom = 0.25;
/// The manual's figure for the root of two.
constexpr double categoryFactor = 1.41;

using Values = std::vector<double>;

double meanOf(const Values& values) {
    return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

double squaresAboutMean(const Values& values) {
    const double mean = meanOf(values);
    return std::transform_reduce(values.begin(), values.end(), 0.0, std::plus{},
                                 [mean](double value) { return (value - mean) * (value - mean); });
}

double deviationOf(const Values& values) {
    return std::sqrt(squaresAboutMean(values) / static_cast<double>(values.size() - 1));
}

Bias biasOf(const Values& errors) {
    const auto count = static_cast<double>(errors.size());
    return {meanOf(errors),
            quantile(boost::math::students_t(count - 1), 0.975) * deviationOf(errors) / std::sqrt(count)};
}

std::vector<std::string> namesIn(const Study& study, std::string Reading::*member) {
    std::vector<std::string> names;
    for (const Reading& reading : study.readings) {
        if (!holds(names, reading.*member)) {
            names.push_back(reading.*member);
        }
    }
    return names;
}

void test(Source& source, const Source& against) {
    if (source.freedom > 0 && against.meanSquare() > 0) {
        source.f = source.meanSquare() / against.meanSquare();
        source.p = cdf(complement(boost::math::fisher_f(source.freedom, against.freedom), *source.f));
    }
}

/// The readings of each defect by each appraiser.
class Cells {
public:
    explicit Cells(const Study& study)
        : defects(namesIn(study, &Reading::defect)), appraisers(namesIn(study, &Reading::appraiser)) {
        if (defects.size() < 2) {
            throw Refusal(phrase("a gauge study needs at least two defects, and should have ten"));
        }
        for (const Reading& reading : study.readings) {
            values_[{reading.defect, reading.appraiser}].push_back(reading.size.toDouble());
        }
        for (const auto& [key, values] : values_) {
            trials = std::max(trials, static_cast<int>(values.size()));
        }
        for (const std::string& defect : defects) {
            for (const std::string& appraiser : appraisers) {
                const auto count = std::ssize(values_[{defect, appraiser}]);
                if (count < std::max(trials, 2)) {
                    throw Refusal(phrase("%1 has %L2 of the defect %3, but needs %4: each appraiser must read each "
                                         "defect equally often, and at least twice",
                                         inQuotes(appraiser), counted(count, "reading"), inQuotes(defect),
                                         std::max(trials, 2)));
                }
            }
        }
    }

    const Values& of(const std::string& defect, const std::string& appraiser) const {
        return values_.at({defect, appraiser});
    }

    Values of(const std::string& defect) const {
        Values all;
        for (const std::string& appraiser : appraisers) {
            std::ranges::copy(of(defect, appraiser), std::back_inserter(all));
        }
        return all;
    }

    std::vector<std::string> defects;
    std::vector<std::string> appraisers;
    int trials = 0;

private:
    std::map<std::pair<std::string, std::string>, Values> values_;
};

void fillTable(const Cells& cells, Analysis& analysis) {
    const auto defects = static_cast<int>(cells.defects.size());
    const auto appraisers = static_cast<int>(cells.appraisers.size());
    Values ofCells;
    Values ofDefects;
    Values ofAppraisers(appraisers);
    double withinCells = 0;
    bool repeatsDiffer = false;
    for (const std::string& defect : cells.defects) {
        ofDefects.push_back(meanOf(cells.of(defect)));
        for (int appraiser = 0; appraiser < appraisers; ++appraiser) {
            const Values& values = cells.of(defect, cells.appraisers[appraiser]);
            ofCells.push_back(meanOf(values));
            ofAppraisers[appraiser] += ofCells.back() / defects;
            withinCells += squaresAboutMean(values);
            repeatsDiffer = repeatsDiffer || std::ranges::min(values) < std::ranges::max(values);
        }
    }
    if (!repeatsDiffer) {
        throw Refusal(
            phrase("no reading differs from its repeats, so they are too coarse to show the gauge's scatter"));
    }
    analysis.ofDefects = {defects - 1, appraisers * cells.trials * squaresAboutMean(ofDefects)};
    analysis.ofAppraisers = {appraisers - 1, defects * cells.trials * squaresAboutMean(ofAppraisers)};
    analysis.ofInteraction = {(defects - 1) * (appraisers - 1),
                              std::max(0.0, (cells.trials * squaresAboutMean(ofCells)) -
                                                analysis.ofDefects.sumOfSquares - analysis.ofAppraisers.sumOfSquares)};
    analysis.ofRepeats = {defects * appraisers * (cells.trials - 1), withinCells};
}

void splitVariance(const Cells& cells, Analysis& analysis) {
    test(analysis.ofInteraction, analysis.ofRepeats);
    analysis.pooled = analysis.ofInteraction.p.value_or(1) > poolFrom;
    const Source both{analysis.ofInteraction.freedom + analysis.ofRepeats.freedom,
                      analysis.ofInteraction.sumOfSquares + analysis.ofRepeats.sumOfSquares};
    const Source& error = analysis.pooled ? both : analysis.ofRepeats;
    const Source& against = analysis.pooled ? both : analysis.ofInteraction;
    test(analysis.ofDefects, against);
    test(analysis.ofAppraisers, against);
    const auto component = [&](const Source& source, const Source& below, std::size_t levels) {
        return std::max(0.0, (source.meanSquare() - below.meanSquare()) / cells.trials / static_cast<double>(levels));
    };
    analysis.repeatability = std::sqrt(error.meanSquare());
    analysis.reproducibility =
        std::sqrt(component(analysis.ofAppraisers, against, cells.defects.size()) + component(against, error, 1));
    analysis.betweenDefects = std::sqrt(component(analysis.ofDefects, against, cells.appraisers.size()));
    analysis.grr = std::hypot(analysis.repeatability, analysis.reproducibility);
    analysis.total = std::hypot(analysis.grr, analysis.betweenDefects);
}

void summariseDefects(const Study& study, const Cells& cells, Analysis& analysis) {
    Values biases;
    for (const std::string& name : cells.defects) {
        Values values = cells.of(name);
        DefectSummary& defect = analysis.defects.emplace_back(DefectSummary{name, meanOf(values), deviationOf(values)});
        if (const auto reference = study.references.find(name); reference != study.references.end()) {
            std::ranges::for_each(values, [&](double& value) { value -= reference->second.toDouble(); });
            defect.reference = reference->second;
            defect.bias = biasOf(values);
            analysis.bias = defect.bias;
            biases.push_back(defect.bias->mean);
        }
    }
    // Readings of one defect share its own bias, so it is the defects that are independent.
    if (biases.size() > 1) {
        analysis.bias = biasOf(biases);
    }
}

} // namespace

Analysis analyse(const Study& study) {
    if (study.tolerance <= Length{}) {
        throw Refusal(phrase("the tolerance must be more than 0 mm"));
    }
    if (study.readings.size() > mostReadings) {
        throw Refusal(phrase("a gauge study takes at most %L1", counted(mostReadings, "reading")));
    }
    const Cells cells(study);
    Analysis analysis{.appraisers = cells.appraisers, .trials = cells.trials};
    fillTable(cells, analysis);
    splitVariance(cells, analysis);
    summariseDefects(study, cells, analysis);
    analysis.percentOfTolerance = 100 * 6 * analysis.grr / study.tolerance.millimetres();
    analysis.percentOfVariation = 100 * analysis.grr / analysis.total;
    analysis.distinctCategories =
        static_cast<int>(std::clamp(categoryFactor * analysis.betweenDefects / analysis.grr, 1.0, 1e6));
    if (analysis.percentOfTolerance <= 30) {
        analysis.fitness = analysis.percentOfTolerance < 10 ? Fitness::Acceptable : Fitness::Marginal;
    }
    return analysis;
}

std::string_view nameOf(Fitness fitness) {
    static constexpr std::array names{fixedPhrase("acceptable"), fixedPhrase("marginal"), fixedPhrase("unacceptable")};
    return names.at(static_cast<std::size_t>(fitness));
}

} // namespace lotgate::gauge
