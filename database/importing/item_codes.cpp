#include "database/importing/item_codes.h"

namespace lotgate::db {

void addItemCode(Connection& connection, const StoredItemCode& itemCode, EventId event) {
    connection.run("INSERT INTO item_codes (code, code_key, part, event_id) VALUES (?, ?, ?, ?)",
                   {itemCode.code, itemCode.key, itemCode.part, event});
}

std::vector<StoredItemCode> itemCodes(Connection& connection) {
    std::vector<StoredItemCode> codes;
    for (const Record& row :
         connection.run("SELECT code, code_key, part FROM item_codes WHERE part IS NOT NULL AND id IN "
                        "(SELECT max(id) FROM item_codes GROUP BY code_key) ORDER BY code_key")) {
        codes.push_back({row[0].text(), row[1].text(), row[2].text()});
    }
    return codes;
}

} // namespace lotgate::db
