#include "database/audit/snapshot.h"

#include "database/audit/tables.h"

#include <algorithm>
#include <limits>

namespace lotgate::db {
namespace {

int rowsInTurn(const std::string& table) {
    if (table == "images") {
        return 4;
    }
    return table == "audit_trail" ? 200 : 5000;
}

bool changesInPlace(const std::string& name) {
    const AuditedTable* const table = auditedTable(name);
    return table != nullptr && (table->kind == AuditedTable::Kind::Updated || table->kind == AuditedTable::Kind::Memos);
}

} // namespace

Snapshot::Snapshot(Connection& connection, Progress progress)
    : connection_(connection), progress_(std::move(progress)), tables_{"audit_trail"} {
    serverView_.emplace(connection_, Transaction::Mode::Read);
    std::ranges::transform(auditedTables(), std::back_inserter(tables_), &AuditedTable::name);
    std::erase_if(tables_, [&](const std::string& table) { return connection_.columnsOf(table).empty(); });
    if (connection_.engine() == Engine::Postgres) {
        return;
    }
    for (const std::string& table : tables_) {
        if (changesInPlace(table)) {
            rowsOfChangingTables_[table] =
                connection_.run("SELECT " + connection_.columnListOf(table) + " FROM " + table + " ORDER BY rowid");
        } else {
            lastRowOf_[table] = connection_.run("SELECT max(rowid) FROM " + table).at(0).at(0).optional().value_or(0);
        }
    }
    serverView_.reset();
}

void Snapshot::forEachRow(const std::string& table, const RowVisitor& visit) {
    const auto percent =
        static_cast<int>(100 * (std::ranges::find(tables_, table) - tables_.begin()) / std::ssize(tables_));
    const auto visitAndReport = [&, visited = 0, turn = rowsInTurn(table)](Record&& row) mutable {
        if (progress_ && visited++ % turn == 0) {
            progress_(percent);
        }
        visit(std::move(row));
    };
    const RowVisitor each = visitAndReport;
    if (serverView_) {
        connection_.stream("SELECT " + connection_.columnListOf(table) + " FROM " + table + " ORDER BY 1", {}, each);
        return;
    }
    if (changesInPlace(table)) {
        for (const Record& row : rowsOfChangingTables_.at(table)) {
            each(Record(row));
        }
        return;
    }
    std::int64_t first = std::numeric_limits<std::int64_t>::min();
    for (bool more = true; more;) {
        auto rows = connection_.run("SELECT " + connection_.columnListOf(table) + ", rowid FROM " + table +
                                        " WHERE rowid BETWEEN ? AND ? ORDER BY rowid LIMIT ?",
                                    {first, lastRowOf_.at(table), rowsInTurn(table)});
        more = !rows.empty() && rows.back().back().number() < lastRowOf_.at(table);
        first = more ? rows.back().back().number() + 1 : first;
        for (Record& row : rows) {
            row.pop_back();
            each(std::move(row));
        }
    }
}

} // namespace lotgate::db
