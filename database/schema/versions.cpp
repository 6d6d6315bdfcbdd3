#include "database/schema/versions.h"

namespace lotgate::db {

void forbid(Migration& migration, const std::string& verb, const std::string& table) {
    migration.push_back("CREATE TRIGGER " + table + "_no_" + verb + " BEFORE " + verb + " ON " + table +
                        " BEGIN SELECT RAISE(ABORT, 'records are amended or voided, never overwritten'); END");
}

void keepForEver(Migration& migration, const std::vector<std::string>& tables) {
    for (const std::string& table : tables) {
        forbid(migration, "delete", table);
        forbid(migration, "update", table);
    }
}

std::vector<Migration> migrations() {
    return {lotsAndInspections(), benchEvidence(),  sharedSettings(), benchRecords(),
            supplierQuality(),    receiptSources(), trailAndPeople(), referencesAndSight()};
}

} // namespace lotgate::db
