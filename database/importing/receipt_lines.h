#pragma once

#include "database/events.h"
#include "database/suppliers.h"
#include "inspection/lot/receipt_line.h"

#include <functional>

namespace lotgate::db {

/// Oldest first. `onProgress` is called every few thousand lots, and may throw.
std::vector<KnownLot> knownLots(Connection& connection, const std::function<void()>& onProgress);

struct ImportedLot {
    /// It must outlive the call.
    const ReceiptLine* source = nullptr;
    /// For the first event of a new lot's history.
    std::string detail;
    LotId id{};
};

/// Stores the lots of one import, many to a statement: preparing a statement costs more than running it.
class LotWriter {
public:
    /// More would pass the 999 parameters that an old SQLite allows.
    static constexpr std::size_t mostAtOnce = 90;

    /// Everything is stamped as the import's own event is.
    LotWriter(Connection& connection, EventId import) : connection_(connection), import_(import) {}

    /// As waiting lots, with their receipt lines. Gives each its id.
    void addLots(std::vector<ImportedLot>& lots);

    /// For lots that have their ids.
    void addReceiptLines(const std::vector<ImportedLot>& lots);

private:
    SupplierId supplierOf(const Receipt& receipt);

    Connection& connection_;
    EventId import_;
    std::map<std::string, SupplierId> suppliers_;
};

} // namespace lotgate::db
