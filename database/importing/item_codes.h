#pragma once

#include "database/events.h"

namespace lotgate::db {

struct StoredItemCode {
    std::string code;
    /// The form in which codes are compared.
    std::string key;
    /// Nothing withdraws the code.
    std::optional<std::string> part;
};

void addItemCode(Connection& connection, const StoredItemCode& itemCode, EventId event);

/// Those in force, by key.
std::vector<StoredItemCode> itemCodes(Connection& connection);

} // namespace lotgate::db
