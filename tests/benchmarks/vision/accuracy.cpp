// Measures seeded units of every part under a harsh camera, and prints how near the truth the results are.
// usage: benchmark_vision_accuracy [FIRST_SEED [UNITS_OF_EACH [PART]]]

#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "tests/inspection/vision/render/parts.h"
#include "tests/inspection/vision/render/tally.h"

#include <iostream>

namespace {

using namespace lotgate;
using namespace lotgate::test;

struct Subject {
    std::string_view name;
    std::optional<Geometry> geometry;
    double mmPerPixel = 0;
};

constexpr std::array<Subject, 6> subjects{{{"WC2002A", wc2002a, 0.022},
                                           {"WC1602A", wc1602a, 0.018},
                                           {"WC0802D", wc0802d, 0.014},
                                           {"WG14432A", wg14432a, 0.018},
                                           {"T20B01", t20b01, 0.019},
                                           {"plain", {}, 0.017}}};

void report(const Subject& subject, int firstSeed, int units) {
    Tally tally;
    for (int seed = firstSeed; seed < firstSeed + units; ++seed) {
        try {
            tally.tryUnit(subject.geometry ? cleanUnit(*subject.geometry, seed) : cleanSurface({40, 33}),
                          subject.mmPerPixel, seed, 20);
        } catch (const Refusal& refusal) {
            std::cout << "  refused seed " << seed << ": " << refusal.what() << '\n';
        }
    }
    for (const std::string& defect : tally.missed) {
        std::cout << "  missed " << defect << '\n';
    }
    for (const std::string& finding : tally.falseCalls) {
        std::cout << "  false call " << finding << '\n';
    }
    std::cout << subject.name
              << cv::format(": found %d/%d, %d false calls in %d units; p95 error in um: size %.1f, line length %.0f, "
                            "line width %.1f; median uncertainty %.1f um; uncertainties cover %.1f %%\n",
                            tally.counted - static_cast<int>(tally.missed.size()), tally.counted,
                            static_cast<int>(tally.falseCalls.size()), tally.units,
                            1e3 * percentile(tally.diameterErrors, 0.95),
                            1e3 * percentile(tally.lineLengthErrors, 0.95),
                            1e3 * percentile(tally.lineWidthErrors, 0.95),
                            1e3 * percentile(tally.diameterUncertainties, 0.5), 100 * tally.coverage())
              << std::flush;
}

} // namespace

int main(int count, char** arguments) try {
    const auto number = [&](int index, std::string_view what, int otherwise) {
        return index < count ? static_cast<int>(parseWholeNumber(arguments[index], what, 0, 1'000'000)) : otherwise;
    };
    for (const Subject& subject : subjects) {
        if (count < 4 || subject.name == arguments[3]) {
            report(subject, number(1, "the first seed", 1000), number(2, "the number of units", 10));
        }
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
