#pragma once

#include "database/events.h"
#include "database/suppliers.h"
#include "inspection/lot/receipt_line.h"

#include <functional>

namespace lotgate::db {

/// Oldest first. `onProgress` is called every few thousand lots, and may throw.
std::vector<KnownLot> knownLots(Connection& connection, const std::function<void()>& onProgress);

/// Stores the lots of one import.
class LotWriter {
public:
    /// Everything is stamped as the import's own event is.
    LotWriter(Connection& connection, EventId import) : connection_(connection), import_(import) {}

    /// As a waiting lot, with its receipt line. `detail` is for the first event of its history.
    LotId addLot(const ReceiptLine& source, const std::string& detail);

    void addReceiptLine(LotId lot, const ReceiptLine& source);

private:
    SupplierId supplierOf(const Receipt& receipt);

    Connection& connection_;
    EventId import_;
    std::map<std::string, SupplierId> suppliers_;
};

} // namespace lotgate::db
