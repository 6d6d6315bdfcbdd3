#include "inspection/core/decimal.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <cmath>

namespace lotgate {

Decimal Decimal::parse(std::string_view text, std::string_view what) {
    const double value = parseReal(text, what);
    // A double holds 14 digits exactly enough to round back. The slack also takes in what a spreadsheet writes for
    // a computed cell, such as 0.30000000000000004.
    const double scaled = value * scale;
    if (std::abs(scaled - std::round(scaled)) > 1e-6 + std::abs(scaled) * 1e-15) {
        throw Refusal(
            phrase("%L1 %2 has more decimal places than are recorded: round it", what, inQuotes(trimmed(text))));
    }
    return Decimal(std::llround(scaled));
}

std::string Decimal::text(int leastPlaces) const {
    const std::int64_t size = std::abs(millionths_);
    std::string places = std::to_string(scale + (size % scale)).substr(1);
    while (std::ssize(places) > leastPlaces && places.ends_with('0')) {
        places.pop_back();
    }
    return (millionths_ < 0 ? "-" : "") + std::to_string(size / scale) + (places.empty() ? "" : ".") + places;
}

} // namespace lotgate
