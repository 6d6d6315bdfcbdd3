#include "inspection/vision/thresholds.h"

#include <array>
#include <charconv>
#include <string_view>

namespace lotgate::vision {
namespace {

struct NamedThreshold {
    std::string_view name;
    double value = 0;
};

constexpr auto namedThresholds = std::to_array<NamedThreshold>({
    {"certain-score", thresholds.certainScore},
    {"faint-score", thresholds.faintScore},
    {"doubtful-flicker", thresholds.doubtfulFlicker},
    {"sure-flicker", thresholds.sureFlicker},
    {"least-like-share", thresholds.leastLikeShare},
    {"noticeable-colour-shift", thresholds.noticeableColourShift},
    {"most-colour-grade", thresholds.mostColourGrade},
    {"most-proportion-error", thresholds.mostProportionError},
});
static_assert(namedThresholds.size() * sizeof(double) == sizeof(Thresholds), "name every threshold here");

} // namespace

std::string thresholdsText() {
    std::string text;
    for (const auto& [name, value] : namedThresholds) {
        // Unlike printf, this does not depend on the locale.
        std::array<char, 32> digits{};
        const char* const end = std::to_chars(digits.begin(), digits.end(), value).ptr;
        text.append(name).append("=").append(digits.cbegin(), end).append("\n");
    }
    return text;
}

} // namespace lotgate::vision
