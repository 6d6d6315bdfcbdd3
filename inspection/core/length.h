#pragma once

#include "inspection/core/decimal.h"

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

namespace lotgate {

/// A length or a coordinate in whole micrometres.
class Length {
public:
    constexpr Length() = default;
    static constexpr Length fromMicrometres(std::int64_t micrometres) { return Length(micrometres); }

    /// The nearest whole micrometre, for values that were measured or clicked rather than typed.
    static Length nearest(double millimetres);

    /// Reads millimetres (`0.15`, `0,150`, `0.15 mm`) or micrometres (`150 µm`), the same in every locale.
    /// Throws Refusal, naming `what`. A fraction of a micrometre is refused, as rounding it could cross a limit.
    static Length parse(std::string_view text, std::string_view what);

    constexpr std::int64_t micrometres() const { return micrometres_; }
    constexpr double millimetres() const { return static_cast<double>(micrometres_) / 1000; }
    constexpr Decimal exactMillimetres() const { return Decimal::fromMillionths(micrometres_ * 1000); }

    /// Millimetres without the unit: "0.15", "0.151", "3.00".
    std::string text() const { return exactMillimetres().text(2); }

    constexpr Length operator+(Length other) const { return Length(micrometres_ + other.micrometres_); }
    constexpr Length operator-(Length other) const { return Length(micrometres_ - other.micrometres_); }
    constexpr auto operator<=>(const Length&) const = default;

private:
    constexpr explicit Length(std::int64_t micrometres) : micrometres_(micrometres) {}

    std::int64_t micrometres_ = 0;
};

} // namespace lotgate
