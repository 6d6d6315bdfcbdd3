#include "aql/risk.h"
#include "tests/support/files.h"
#include "tests/support/refusal.h"

#include <rapidcheck/gtest.h>

#include <cmath>

namespace lotgate::aql {
namespace {

using Curve = OperatingCharacteristic;

int numberAfter(const std::string& key, const std::string& plan, int otherwise) {
    const auto place = plan.find(key);
    return place == std::string::npos ? otherwise : std::stoi(plan.substr(place + key.size()));
}

double figureFor(std::map<std::string, std::string> row) {
    // A figure that is given as n times p holds for any sample size.
    const int sampleSize = numberAfter("n=", row["plan"], 1000);
    const auto lotSize = row["lot_size"].empty() ? std::nullopt : std::optional(std::stoll(row["lot_size"]));
    const Curve curve(sampleSize, numberAfter("ac=", row["plan"], 0), parseModel(row["model"]), lotSize);
    const double input = row["input"].empty() ? 0 : std::stod(row["input"]);
    const std::map<std::string, std::function<double()>> figures{
        {"percent_at_pa", [&] { return 100 * *curve.qualityAt(input); }},
        {"np_at_pa", [&] { return sampleSize * *curve.qualityAt(input); }},
        {"aoql_factor_y", [&] { return sampleSize * curve.outgoingQualityLimit().outgoing; }},
        {"pa_at_p", [&] { return curve.acceptance(input); }},
        {"reject_prob_at_p", [&] { return 1 - curve.acceptance(input); }},
        {"aoq", [&] { return curve.outgoingQuality(input); }},
        {"aoq_percent", [&] { return 100 * curve.outgoingQuality(input); }},
        {"ati", [&] { return curve.averageTotalInspection(input); }},
        {"aoql_percent", [&] { return 100 * curve.outgoingQualityLimit().outgoing; }},
        {"percent_at_aoql", [&] { return 100 * curve.outgoingQualityLimit().incoming; }}};
    return figures.at(row["kind"])();
}

TEST(Risk, MatchesEveryPublishedFigureForASinglePlan) {
    const auto file = test::sharedPath("sampling/published_figures.csv");
    SKIP_WITHOUT(file);
    int figures = 0;
    for (auto row : test::rowsOf(file)) {
        if (row["plan"].find(';') != std::string::npos) {
            continue;
        }
        SCOPED_TRACE(row["kind"] + " " + row["plan"] + " " + row["input"]);
        const double figure = figureFor(row);
        const auto point = row["published"].find('.');
        const auto places = point == std::string::npos ? 0 : row["published"].size() - point - 1;
        // Several sources cut off the last digit instead of rounding it.
        EXPECT_NEAR(figure, std::stod(row["published"]), std::pow(10.0, -static_cast<double>(places)));
        EXPECT_NEAR(figure, std::stod(row["recomputed"]), 1e-4 * figure);
        ++figures;
    }
    EXPECT_EQ(figures, 79);
}

TEST(Risk, AnAcceptanceNumberOfZeroHasClosedForms) {
    const RiskFigures figures = riskFigures(Plan{'G', 'F', 20, 0, 1}, Aql::Aql0_65, 200, Model::Binomial);
    EXPECT_NEAR(figures.producersRisk, 1 - std::pow(0.9935, 20), 1e-12);
    EXPECT_NEAR(*figures.limitingQuality, 1 - std::pow(0.1, 1.0 / 20), 1e-12);
    EXPECT_NEAR(figures.outgoingQualityLimit, 0.9 / 21 * std::pow(20.0 / 21, 20), 1e-10);
    EXPECT_NEAR(figures.inspectionAtAql, 200 - (180 * std::pow(0.9935, 20)), 1e-9);
    EXPECT_NEAR(Curve(20, 0, Model::Poisson).acceptance(0.05), std::exp(-1), 1e-12);
}

TEST(Risk, HypergeometricMatchesCountingByHand) {
    // Of the 120 ways to draw 3 from 10 with 4 defective, 20 hold none and 60 hold one.
    const Curve curve(3, 1, Model::Hypergeometric, 10);
    EXPECT_NEAR(curve.acceptance(0.4), 80.0 / 120, 1e-12);
    EXPECT_NEAR(curve.outgoingQuality(0.4), ((20.0 * 4) + (60.0 * 3)) / 120 / 10, 1e-12);
    EXPECT_NEAR(curve.outgoingQualityLimit().incoming, 0.4, 1e-12);
    // 7 defectives are accepted 22 times in 120, and 8 are accepted 8 times.
    EXPECT_NEAR(*curve.limitingQuality(), 0.8, 1e-12);
    EXPECT_EQ(curve.acceptance(0.1), 1);
    EXPECT_EQ(curve.acceptance(0.9), 0);
}

TEST(Risk, ReducedInspectionAcceptsUpToOneBelowRe) {
    EXPECT_NEAR(Curve(Plan{'H', 'H', 20, 0, 2}, Model::Binomial).acceptance(0.1),
                std::pow(0.9, 20) + (20 * 0.1 * std::pow(0.9, 19)), 1e-12);
}

TEST(Risk, ImpossibleQuestionsAreRefused) {
    EXPECT_REFUSED(Curve(20, 0, Model::Hypergeometric), "lot size");
    EXPECT_REFUSED(Curve(20, 0, Model::Binomial, 19), "lot size");
    EXPECT_REFUSED(Curve(20, 0, Model::Binomial).acceptance(1.01), "percent");
    EXPECT_REFUSED(Curve(20, 0, Model::Poisson).acceptance(std::nan("")), "percent");
}

RC_GTEST_PROP(Risk, WorseLotsAreNeverAcceptedMoreOftenNorPassTheOutgoingLimit, ()) {
    const auto lotSize = *rc::gen::inRange<std::int64_t>(1, 3000);
    const Plan plan = planFor(lotSize, Level::II, *rc::gen::elementOf(allAqls()), *rc::gen::elementOf(allSeverities()));
    const Curve curve(plan, *rc::gen::element(Model::Binomial, Model::Poisson, Model::Hypergeometric), lotSize);
    const double quality = *rc::gen::inRange(0, 990) / 1000.0;
    RC_ASSERT(curve.acceptance(quality + 0.01) <= curve.acceptance(quality) + 1e-12);
    RC_ASSERT(curve.outgoingQuality(quality) <= curve.outgoingQualityLimit().outgoing + 1e-7);
}

} // namespace
} // namespace lotgate::aql
