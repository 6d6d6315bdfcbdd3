#include "database/audit/trail.h"

#include "database/audit/lines.h"
#include "database/events.h"
#include "database/migrations.h"
#include "database/schema/versions.h"
#include "inspection/core/phrase.h"

#include <QSysInfo>

#include <utility>

namespace lotgate::db {
namespace {

/// A large import makes several entries, so that none needs much memory.
constexpr std::size_t mostBytesInEntry = 200'000;

std::string enteredColumns(Connection& connection, const AuditedTable& table) {
    return table.kind == AuditedTable::Kind::Pictures ? "digest" : connection.columnListOf(table.name);
}

} // namespace

std::optional<std::vector<Record>> Trail::runIfItChangesRecords(const std::string& sql,
                                                                const std::vector<Value>& values) {
    constexpr std::size_t verbLength = std::string_view("INSERT INTO ").size();
    const bool inserts = sql.starts_with("INSERT INTO ");
    if (!inserts && !sql.starts_with("DELETE FROM ")) {
        return std::nullopt;
    }
    const std::string name = sql.substr(verbLength, sql.find_first_of(" \n(", verbLength) - verbLength);
    const AuditedTable* const table = auditedTable(name);
    if (table == nullptr) {
        return std::nullopt;
    }
    std::vector<Record> rows;
    connection_.stream(sql + " RETURNING " + enteredColumns(connection_, *table), values,
                       [&](Record&& row) { rows.push_back(std::move(row)); });
    for (const Record& row : rows) {
        enter(inserts ? Change::Added : Change::Removed, name, row);
    }
    return rows;
}

void Trail::enter(Change change, const std::string& table, const Record& row) {
    if (schemaVersion_ < firstVersionWithTrail) {
        return;
    }
    const AuditedTable& audited = *auditedTable(table);
    TrailLine{change == Change::Added, table, keyOf(audited, connection_.columnsOf(table), row),
              rowDigestOf(audited, row)}
        .appendTo(records_);
    if (records_.size() > mostBytesInEntry) {
        writeEntry();
    }
}

// Only a file can have records from before the trail, so it is safe to write while reading.
void Trail::takeInEarlierRecords() {
    std::int64_t count = 0;
    for (const AuditedTable& table : auditedTables()) {
        if (!connection_.columnsOf(table.name).empty()) {
            connection_.stream("SELECT " + enteredColumns(connection_, table) + " FROM " + table.name, {},
                               [&](const Record& row) {
                                   enter(Change::Added, table.name, row);
                                   ++count;
                               });
        }
    }
    if (count > 0) {
        addEvent(connection_, {},
                 {Event::Kind::TrailBegun,
                  {std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now()), "Lotgate",
                   QSysInfo::machineHostName().toStdString()},
                  phrase("The audit trail begins. The %1 rows from before it were taken in as they stood", count)});
    }
}

void Trail::writeEntry() {
    TrailHead head = written_.value_or(TrailHead{});
    if (!written_) {
        head = headOf(connection_);
        // Another station may have been upgraded since this one connected.
        requireKnownVersion(
            connection_, connection_.run("SELECT max(version) FROM schema_versions").at(0).at(0).number<std::size_t>(),
            schemaVersion_);
    }
    head = {head.number + 1, entryDigestOf(head.digest, head.number + 1, records_)};
    connection_.stream("INSERT INTO audit_trail VALUES (?, ?, ?)",
                       {head.number, std::exchange(records_, {}), head.digest});
    written_ = head;
}

std::optional<TrailHead> Trail::seal() {
    if (!records_.empty()) {
        writeEntry();
    }
    return std::exchange(written_, {});
}

void Trail::discard() noexcept {
    records_.clear();
    written_.reset();
}

} // namespace lotgate::db
