#pragma once

#include <cstdint>
#include <vector>

namespace lotgate::aql {

/// Which units to pull: distinct positions from 1 to the lot size, in draw order.
/// Every first part of the list is itself a simple random sample, so each class can take its first n.
/// A seed gives the same list with every compiler and library.
std::vector<std::int64_t> drawSample(std::int64_t lotSize, int sampleSize, std::uint64_t seed);

/// Both count from 1.
struct CartonPlace {
    std::int64_t carton = 0;
    std::int64_t place = 0;

    bool operator==(const CartonPlace&) const = default;
};

CartonPlace cartonPlaceOf(std::int64_t position, std::int64_t packSize);

} // namespace lotgate::aql
