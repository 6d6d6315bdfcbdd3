#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

namespace lotgate {

/// An exact number with six decimal places. Limits are compared in it, because binary fractions misplace a value
/// that lies on a limit.
class Decimal {
public:
    static constexpr std::int64_t scale = 1'000'000;

    constexpr Decimal() = default;
    static constexpr Decimal fromMillionths(std::int64_t millionths) { return Decimal(millionths); }
    static constexpr Decimal whole(std::int64_t value) { return Decimal(value * scale); }

    /// As parseReal, and also refuses a seventh decimal place.
    static Decimal parse(std::string_view text, std::string_view what);

    constexpr std::int64_t millionths() const { return millionths_; }
    constexpr double toDouble() const { return static_cast<double>(millionths_) / scale; }

    /// Every significant digit, and at least `leastPlaces` after the point.
    std::string text(int leastPlaces = 0) const;

    constexpr auto operator<=>(const Decimal&) const = default;

private:
    constexpr explicit Decimal(std::int64_t millionths) : millionths_(millionths) {}

    std::int64_t millionths_ = 0;
};

} // namespace lotgate
