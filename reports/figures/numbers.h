#pragma once

#include "inspection/lot/supply.h"
#include "reports/figures/statistics.h"

namespace lotgate {

/// A figure that is rounded once, so that every format shows the same digits.
class Rounded {
public:
    Rounded(double value, int places);

    double value() const { return value_; }
    int places() const { return places_; }

    /// With a point and no thousands marks, in every locale.
    std::string text() const;

    bool operator==(const Rounded&) const = default;

private:
    double value_;
    int places_;
};

/// With the digits that the standard prints: 0.65, 1.0, 10.
Rounded asPrinted(aql::Aql aql);

/// "13,636".
std::string groupedText(std::int64_t number);

/// "1 lot", "1,200 lots".
std::string groupedCount(std::int64_t count, std::string_view noun);

/// Defective parts per million, with the exact 95 % interval.
struct Dppm {
    std::int64_t value = 0;
    std::int64_t low = 0;
    std::int64_t high = 0;
};

/// From the totals, and never a mean of lots' rates. Absent if no unit was inspected.
std::optional<Dppm> dppmOf(const SupplyTotals& totals);

/// In percent. Absent if no lot was decided.
std::optional<Rounded> acceptanceOf(const SupplyTotals& totals);

void addLot(SupplyTotals& totals, const DecidedLot& lot);
SupplyTotals totalsOf(const std::vector<DecidedLot>& lots);

} // namespace lotgate
