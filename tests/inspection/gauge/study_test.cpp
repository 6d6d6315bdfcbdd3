#include "inspection/gauge/readings_file.h"
#include "tests/support/files.h"
#include "tests/support/refusal.h"

#include <rapidcheck/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>

namespace lotgate::test {
namespace {

/// For each appraiser, each trial's reading of each defect, in hundredths.
gauge::Study studyOf(const std::vector<std::vector<std::vector<int>>>& appraisers, double tolerance = 1) {
    gauge::Study study{.tolerance = Length::nearest(tolerance)};
    for (std::size_t appraiser = 0; appraiser < appraisers.size(); ++appraiser) {
        for (const std::vector<int>& trial : appraisers[appraiser]) {
            for (std::size_t defect = 0; defect < trial.size(); ++defect) {
                study.readings.push_back({std::to_string(defect + 1), std::to_string(appraiser),
                                          Decimal::fromMillionths(10'000LL * trial[defect])});
            }
        }
    }
    return study;
}

// The worked example of AIAG, "Measurement Systems Analysis", 4th edition, chapter III, section B.
gauge::Study publishedStudy() {
    return studyOf({{{29, -56, 134, 47, -80, 2, 59, -31, 226, -136},
                     {41, -68, 117, 50, -92, -11, 75, -20, 199, -125},
                     {64, -58, 127, 64, -84, -21, 66, -17, 201, -131}},
                    {{8, -47, 119, 1, -56, -20, 47, -63, 180, -168},
                     {25, -122, 94, 103, -120, 22, 55, 8, 212, -162},
                     {7, -68, 134, 20, -128, 6, 83, -34, 219, -150}},
                    {{4, -138, 88, 14, -146, -29, 2, -46, 177, -149},
                     {-11, -113, 109, 20, -107, -67, 1, -56, 145, -177},
                     {-15, -96, 67, 11, -145, -49, 21, -49, 187, -216}}},
                   8);
}

TEST(GaugeStudy, GivesThePublishedTableAndComponents) {
    const gauge::Analysis analysis = gauge::analyse(publishedStudy());
    EXPECT_NEAR(analysis.ofDefects.sumOfSquares, 88.3619, 1e-4);
    EXPECT_NEAR(analysis.ofAppraisers.sumOfSquares, 3.1673, 1e-4);
    EXPECT_NEAR(analysis.ofInteraction.sumOfSquares, 0.3590, 1e-4);
    EXPECT_NEAR(analysis.ofRepeats.sumOfSquares, 2.7589, 1e-4);
    EXPECT_EQ(std::tuple(analysis.ofDefects.freedom, analysis.ofAppraisers.freedom, analysis.ofInteraction.freedom,
                         analysis.ofRepeats.freedom),
              std::tuple(9, 2, 18, 60));
    EXPECT_TRUE(analysis.pooled);
    EXPECT_NEAR(std::pow(analysis.repeatability, 2), 0.039973, 1e-6);
    EXPECT_NEAR(std::pow(analysis.reproducibility, 2), 0.051455, 1e-6);
    EXPECT_NEAR(std::pow(analysis.betweenDefects, 2), 1.08645, 1e-5);
    EXPECT_NEAR(analysis.percentOfVariation, 27.86, 0.005);
    EXPECT_EQ(analysis.distinctCategories, 4);
    EXPECT_NEAR(analysis.percentOfTolerance, 600 * std::sqrt(0.039973 + 0.051455) / 8, 0.001);
    EXPECT_EQ(analysis.fitness, gauge::Fitness::Marginal);
}

// The cells' means are 2, 12, 8 and 14, and each cell's two readings lie 1 either side.
// So the mean squares are 128, 32, 8 and 2, and the interaction's F is 4, with p = 0.116.
TEST(GaugeStudy, CountsASignificantInteractionInReproducibility) {
    const gauge::Analysis analysis = gauge::analyse(studyOf({{{100, 1100}, {300, 1300}}, {{700, 1300}, {900, 1500}}}));
    EXPECT_FALSE(analysis.pooled);
    EXPECT_NEAR(*analysis.ofInteraction.p, 0.1161, 1e-4);
    EXPECT_NEAR(*analysis.ofDefects.f, 128.0 / 8, 1e-9);
    EXPECT_NEAR(std::pow(analysis.repeatability, 2), 2, 1e-9);
    EXPECT_NEAR(std::pow(analysis.reproducibility, 2), ((32 - 8) / 4.0) + ((8 - 2) / 2.0), 1e-9);
    EXPECT_NEAR(std::pow(analysis.betweenDefects, 2), (128 - 8) / 4.0, 1e-9);
    EXPECT_EQ(analysis.fitness, gauge::Fitness::Unacceptable);
}

TEST(GaugeStudy, OneAppraiserGivesRepeatabilityAndBias) {
    gauge::Study study = studyOf({{{580, 900}, {600, 910}, {620, 890}, {600, 900}}}, 100);
    EXPECT_FALSE(gauge::analyse(study).bias);
    study.references["1"] = Decimal::parse("5.9", "");
    const gauge::Analysis analysis = gauge::analyse(study);
    EXPECT_EQ(analysis.reproducibility, 0);
    EXPECT_NEAR(analysis.repeatability, std::sqrt((0.08 + 0.02) / 6), 1e-9);
    EXPECT_NEAR(analysis.bias->mean, 0.1, 1e-9);
    // Student's t for three degrees of freedom is 3.182.
    EXPECT_NEAR(analysis.bias->margin, 3.182 * std::sqrt(0.08 / 3) / 2, 1e-4);
    EXPECT_EQ(analysis.fitness, gauge::Fitness::Acceptable);
}

RC_GTEST_PROP(GaugeStudy, NeitherTheOrderOfTheReadingsNorAnOffsetMatters, (unsigned seed, short offset)) {
    gauge::Study study = publishedStudy();
    std::ranges::shuffle(study.readings, std::mt19937(seed));
    for (gauge::Reading& reading : study.readings) {
        reading.size = Decimal::fromMillionths(reading.size.millionths() + (1000LL * offset));
    }
    RC_ASSERT(std::abs(gauge::analyse(study).percentOfVariation - 27.86) < 0.005);
}

TEST(GaugeStudy, RefusesAStudyThatCouldMislead) {
    gauge::Study gap = publishedStudy();
    gap.readings.pop_back();
    EXPECT_REFUSED(gauge::analyse(gap), "\"2\" has 2 readings of the defect \"10\", but needs 3");
    EXPECT_REFUSED(gauge::analyse(studyOf({{{1, 2}}})), "at least twice");
    EXPECT_REFUSED(gauge::analyse(studyOf({{{1}, {2}}})), "at least two defects");
    EXPECT_REFUSED(gauge::analyse(studyOf({{{10, 20}, {10, 20}, {10, 20}}})), "too coarse");
    EXPECT_REFUSED(gauge::analyse(studyOf({{{1, 2}, {2, 3}}}, 0)), "tolerance");
}

TEST(GaugeStudy, ReadsAFileOfReadings) {
    const ScratchFolder folder;
    const auto read = [&](const char* text) { return gauge::readReadingsFile(folder.write("study.csv", text)); };
    const gauge::Study study = read("Appraiser;size_mm;Defect;reference_mm\nA;0,1234;01;0,12\nA;0,125;01;\n");
    EXPECT_EQ(study.readings.front(), (gauge::Reading{"01", "A", Decimal::fromMillionths(123'400)}));
    EXPECT_EQ(study.references.at("01"), Decimal::fromMillionths(120'000));
    EXPECT_REFUSED(read("defect,appraiser\n1,A\n"), "size_mm");
    EXPECT_REFUSED(read("defect,appraiser,size_mm\n1,A,big\n"), "row 2");
    EXPECT_REFUSED(read("defect,appraiser,size_mm,reference_mm\n1,A,1,1\n1,A,1,2\n"), "differs from an earlier row");
}

} // namespace
} // namespace lotgate::test
