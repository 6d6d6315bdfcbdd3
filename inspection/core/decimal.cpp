#include "inspection/core/decimal.h"

#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace lotgate {

Decimal Decimal::parse(std::string_view text, std::string_view what) {
    const std::string_view written = trimmed(text);
    const std::string name(what);
    if (written.empty()) {
        throw Refusal(name + " is empty");
    }
    std::string number(written.substr(written.starts_with('+') ? 1 : 0));
    std::ranges::replace(number, ',', '.');

    double value = 0;
    const char* const end = number.data() + number.size();
    const auto [stop, error] = std::from_chars(number.data(), end, value);
    if (error == std::errc::invalid_argument || stop != end || std::isnan(value)) {
        throw Refusal(name + " must be a number, not " + inQuotes(written));
    }
    if (error != std::errc{} || std::abs(value) >= 1e8) {
        throw Refusal(name + " " + inQuotes(written) + " is out of all range");
    }
    // A double holds 14 digits exactly enough to round back. The slack also takes in what a spreadsheet writes for
    // a computed cell, such as 0.30000000000000004.
    const double scaled = value * scale;
    if (std::abs(scaled - std::round(scaled)) > 1e-6 + std::abs(scaled) * 1e-15) {
        throw Refusal(name + " " + inQuotes(written) + " has more decimal places than are recorded: round it");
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
