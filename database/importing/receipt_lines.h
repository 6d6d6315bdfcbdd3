#pragma once

#include "database/events.h"
#include "database/suppliers.h"
#include "inspection/lot/receipt_line.h"

#include <functional>

namespace lotgate::db {

/// Oldest first. `onProgress` is called every few thousand lots, and may throw.
std::vector<KnownLot> knownLots(Connection& connection, const std::function<void()>& onProgress);

/// Stores the lots of one import, many to a statement: a round trip for each would hold up a server's other stations.
class LotWriter {
public:
    /// Everything is stamped as the import's own event is.
    LotWriter(Connection& connection, EventId import);

    /// As a waiting lot, with its receipt line. `detail` is for the first event of its history.
    LotId addLot(const ReceiptLine& source, const std::string& detail);

    void addReceiptLine(LotId lot, const ReceiptLine& source);

    /// Must follow the last.
    void finish();

private:
    SupplierId supplierOf(const Receipt& receipt);

    Connection& connection_;
    EventId import_;
    Record stamp_;
    std::int64_t lastLot_;
    /// The values of the rows that are not stored yet.
    std::vector<Record> lots_;
    std::vector<Record> events_;
    std::vector<Record> lines_;
    std::map<std::string, SupplierId> suppliers_;
};

} // namespace lotgate::db
