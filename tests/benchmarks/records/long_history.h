#pragma once

#include "app/station/station.h"

#include <filesystem>

namespace lotgate::test {

constexpr int lotsInBlock = 500;
constexpr const char* largestSupplier = "Supplier 1";

/// A clock that stands on the last day of the history.
Surroundings atEndOfHistory();

/// Writes five years of lots, a multiple of lotsInBlock, from six suppliers of which the largest has 40 %.
/// One block goes through the product's own use cases, unit by unit, and its rows are then copied.
void writeLongHistory(const std::filesystem::path& file, int lots);

} // namespace lotgate::test
