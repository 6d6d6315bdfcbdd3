#include "database/audit/trail.h"
#include "database/backup/backup.h"
#include "database/engine/dialect.h"
#include "database/migrations.h"
#include "database/schema/versions.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

namespace lotgate::db {

void requireKnownVersion(const Connection& connection, std::size_t stored, std::size_t newest) {
    if (stored > newest) {
        throw Refusal(
            phrase("%1 comes from a newer Lotgate (schema %2; this one reads up to %3), and was left untouched",
                   connection.location(), stored, newest));
    }
}

std::size_t Migrator::storedVersion() {
    const Record facts =
        connection_
            .run(connection_.engine() == Engine::Sqlite
                     ? "SELECT application_id, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id"
                     : "SELECT CASE obj_description(to_regclass('schema_versions'), 'pg_class') WHEN 'Lotgate' THEN " +
                           std::to_string(applicationId) +
                           " ELSE 0 END, (SELECT count(*) FROM pg_tables WHERE schemaname = current_schema())")
            .at(0);
    if (facts[0].number() == 0 && facts[1].number() == 0) {
        return 0;
    }
    if (facts[0].number() != applicationId) {
        throw Refusal(phrase("%1 is not a Lotgate database, and was left untouched", connection_.location()));
    }
    const auto version =
        connection_.run("SELECT max(version) FROM schema_versions").at(0).at(0).optional<std::size_t>();
    if (!version) {
        throw Fault(
            phrase("the database %1 has lost the number of its schema. Restore a backup", connection_.location()));
    }
    requireKnownVersion(connection_, *version, connection_.opening_.schema.size());
    return *version;
}

void Migrator::apply(const std::string& statement) {
    for (const std::string& each : schemaStatementsFor(connection_, statement)) {
        connection_.run(each);
    }
    connection_.columns_.clear();
}

void Migrator::markAsOurs() {
    apply("CREATE TABLE schema_versions (version INTEGER PRIMARY KEY, program TEXT NOT NULL) STRICT");
    if (connection_.engine() == Engine::Sqlite) {
        apply("PRAGMA application_id = " + std::to_string(applicationId));
        return;
    }
    apply("COMMENT ON TABLE schema_versions IS 'Lotgate'");
    if (const std::string encoding = connection_.run("SHOW server_encoding").at(0).at(0).text();
        encoding != "UTF8" && encoding != "SQL_ASCII") {
        throw Refusal(phrase("%1 is encoded as %2, and Lotgate needs UTF8", connection_.location(), encoding));
    }
}

void Migrator::migrate() {
    const std::vector<Migration>& all = connection_.opening_.schema;
    Trail& trail = *connection_.trail_;
    std::size_t version = storedVersion();
    if (version < all.size()) {
        if (version > 0 && connection_.opening_.backsUpBeforeMigrating) {
            backUpBeforeMigrating(connection_, {all.begin(), all.begin() + static_cast<std::ptrdiff_t>(version)});
        }
        Transaction transaction(connection_, Transaction::Mode::Write);
        // Another program may have migrated it while this one waited for the lock.
        version = storedVersion();
        trail.setSchemaVersion(version);
        if (version == 0) {
            markAsOurs();
        }
        while (version < all.size()) {
            for (const std::string& statement : all[version]) {
                apply(statement);
            }
            connection_.run("INSERT INTO schema_versions VALUES (?, ?)", {++version, LOTGATE_VERSION});
            trail.setSchemaVersion(version);
            if (version == firstVersionWithTrail) {
                trail.takeInEarlierRecords();
            }
        }
        transaction.commit();
    }
    trail.setSchemaVersion(version);
}

} // namespace lotgate::db
