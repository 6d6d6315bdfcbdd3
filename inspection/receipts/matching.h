#pragma once

#include "inspection/receipts/entries.h"

#include <functional>

namespace lotgate::receipts {

/// The form in which two spellings of one supplier are equal.
using SupplierKey = std::function<std::string(const std::string& name)>;

/// Marks each new entry whose lot is on record as present, and each that contradicts a recorded or an earlier receipt
/// line as bad. One lot answers for one entry, so two equal rows with no line numbers are two lots, and stay two.
void matchKnownLots(Import& import, const std::vector<KnownLot>& known, const SupplierKey& supplierKey);

} // namespace lotgate::receipts
