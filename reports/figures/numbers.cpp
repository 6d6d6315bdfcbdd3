#include "reports/figures/numbers.h"

#include <array>
#include <charconv>
#include <cmath>

namespace lotgate {

Rounded::Rounded(double value, int places)
    : value_(std::round(value * std::pow(10, places)) / std::pow(10, places)), places_(places) {}

std::string Rounded::text() const {
    std::array<char, 48> digits{};
    return {digits.begin(), std::to_chars(digits.begin(), digits.end(), value_, std::chars_format::fixed, places_).ptr};
}

Rounded asPrinted(aql::Aql aql) {
    const std::string_view name = nameOf(aql);
    const std::size_t point = name.find('.');
    return {aql::percentOf(aql), point == std::string_view::npos ? 0 : static_cast<int>(name.size() - point - 1)};
}

std::string groupedText(std::int64_t number) {
    std::string text = std::to_string(number);
    for (auto place = std::ssize(text) - 3; place > (number < 0 ? 1 : 0); place -= 3) {
        text.insert(place, ",");
    }
    return text;
}

std::string groupedCount(std::int64_t count, std::string_view noun) {
    return groupedText(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::optional<Dppm> dppmOf(const SupplyTotals& totals) {
    const Proportion defective{totals.defectiveUnits, totals.unitsInspected};
    const auto interval = exactInterval(defective);
    if (!interval) {
        return std::nullopt;
    }
    const auto perMillion = [](double fraction) { return std::llround(fraction * 1e6); };
    // In whole numbers, so that an exact half always rounds up.
    return Dppm{((2'000'000 * defective.count) + defective.of) / (2 * defective.of), perMillion(interval->low),
                perMillion(interval->high)};
}

std::optional<Rounded> acceptanceOf(const SupplyTotals& totals) {
    const auto percent = Proportion{100 * totals.accepted(), totals.lots}.value();
    return percent ? std::optional(Rounded(*percent, 2)) : std::nullopt;
}

void addLot(SupplyTotals& totals, const DecidedLot& lot) {
    ++totals.lots;
    totals.rejected += lot.verdict == Verdict::Rejected ? 1 : 0;
    totals.unitsInspected += lot.inspected;
    totals.defectiveUnits += lot.defective;
    totals.simulatedLots += lot.simulated ? 1 : 0;
}

SupplyTotals totalsOf(const std::vector<DecidedLot>& lots) {
    SupplyTotals totals;
    for (const DecidedLot& lot : lots) {
        addLot(totals, lot);
    }
    return totals;
}

} // namespace lotgate
