#include "inspection/vision/numeric/statistics.h"

#include <array>
#include <numbers>

namespace lotgate::vision {
namespace {

constexpr int reach = 6;
constexpr int stepsInUnit = 256;
using Table = std::array<double, 2 * reach * stepsInUnit + 2>;

template <typename Function>
Table tabulate(Function function) {
    Table table{};
    for (std::size_t index = 0; index < table.size(); ++index) {
        table[index] = function(static_cast<double>(index) / stepsInUnit - reach);
    }
    return table;
}

double lookUp(const Table& table, double z) {
    // Written so that a NaN from a fit that has run away lands inside the table.
    const double place = ((z > -reach ? std::min<double>(z, reach) : -reach) + reach) * stepsInUnit;
    const auto index = static_cast<int>(place);
    return table[index] + (place - index) * (table[index + 1] - table[index]);
}

} // namespace

double normalCdf(double z) {
    static const Table table = tabulate([](double x) { return std::erfc(-x / std::numbers::sqrt2) / 2; });
    return lookUp(table, z);
}

double normalPdf(double z) {
    static const Table table =
        tabulate([](double x) { return std::exp(-x * x / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2; });
    return lookUp(table, z);
}

} // namespace lotgate::vision
