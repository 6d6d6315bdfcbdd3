#include "database/migrations.h"

#include "inspection/core/errors.h"

namespace lotgate::db {
namespace {

/// "LOTG", in the file's header.
constexpr std::int64_t applicationId = 0x4C4F5447;

std::size_t checkedVersion(Connection& connection, std::size_t newest) {
    const auto single = [&](const char* sql) { return connection.run(sql).at(0).at(0).number(); };
    const std::int64_t owner = single("PRAGMA application_id");
    if (owner == 0 && single("SELECT count(*) FROM sqlite_schema") == 0) {
        return 0;
    }
    if (owner != applicationId) {
        throw Refusal(connection.location() + " is not a Lotgate database, and was left untouched");
    }
    const auto version = static_cast<std::size_t>(single("SELECT max(version) FROM schema_versions"));
    if (version > newest) {
        throw Refusal(connection.location() + " comes from a newer Lotgate (schema " + std::to_string(version) +
                      "; this one reads up to " + std::to_string(newest) + "), and was left untouched");
    }
    return version;
}

} // namespace

void migrate(Connection& connection, const std::vector<Migration>& all) {
    {
        const Transaction look(connection, Transaction::Mode::Read);
        if (checkedVersion(connection, all.size()) == all.size()) {
            return;
        }
    }
    Transaction transaction(connection, Transaction::Mode::Write);
    // Another program may have migrated it while this one waited for the lock.
    std::size_t version = checkedVersion(connection, all.size());
    if (version == 0) {
        connection.run("PRAGMA application_id = " + std::to_string(applicationId));
        connection.run("CREATE TABLE schema_versions (version INTEGER PRIMARY KEY, program TEXT NOT NULL) STRICT");
    }
    for (; version < all.size(); ++version) {
        for (const std::string& statement : all[version]) {
            connection.run(statement);
        }
        connection.run("INSERT INTO schema_versions VALUES (?, ?)", {version + 1, LOTGATE_VERSION});
    }
    transaction.commit();
}

} // namespace lotgate::db
