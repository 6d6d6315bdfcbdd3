#include "aql/draw.h"

#include <limits>
#include <random>
#include <stdexcept>
#include <unordered_map>

namespace lotgate::aql {
namespace {

// The C++ standard fixes mt19937_64's output but not uniform_int_distribution's, so the range is cut here.
std::int64_t below(std::int64_t bound, std::mt19937_64& random) {
    const auto range = static_cast<std::uint64_t>(bound);
    const std::uint64_t unbiased = std::numeric_limits<std::uint64_t>::max() / range * range;
    std::uint64_t value = random();
    while (value >= unbiased) {
        value = random();
    }
    return static_cast<std::int64_t>(value % range);
}

} // namespace

std::vector<std::int64_t> drawSample(std::int64_t lotSize, int sampleSize, std::uint64_t seed) {
    if (sampleSize < 0 || sampleSize > lotSize) {
        throw std::invalid_argument("a sample cannot be larger than its lot");
    }
    // A Fisher-Yates shuffle that stops after the sample and stores only the places that it has disturbed.
    std::mt19937_64 random(seed);
    std::unordered_map<std::int64_t, std::int64_t> moved;
    const auto unitAt = [&](std::int64_t place) { return moved.contains(place) ? moved.at(place) : place; };
    std::vector<std::int64_t> positions;
    for (std::int64_t drawn = 0; drawn < sampleSize; ++drawn) {
        const std::int64_t place = drawn + below(lotSize - drawn, random);
        positions.push_back(unitAt(place) + 1);
        moved[place] = unitAt(drawn);
    }
    return positions;
}

CartonPlace cartonPlaceOf(std::int64_t position, std::int64_t packSize) {
    if (position < 1 || packSize < 1) {
        throw std::invalid_argument("a position and a pack size must be at least 1");
    }
    return {((position - 1) / packSize) + 1, ((position - 1) % packSize) + 1};
}

} // namespace lotgate::aql
