#pragma once

#include "database/connection.h"

namespace lotgate::db {

/// The audited tables and the trail as they stood at one moment, to be read through while others go on saving.
/// A reader of a file would hold up every writer. So there it notes how far each table reached, and reads up to that in
/// short turns, which works because nearly all tables are only appended to.
class Snapshot {
public:
    /// `progress` is told the share of the tables that have been read, and is called at least once a turn.
    explicit Snapshot(Connection& connection, Progress progress = {});

    /// Those that the database has, with the trail first, and each after those that it refers to.
    const std::vector<std::string>& tables() const { return tables_; }

    /// In the order of the first column, where that is a row's number. `visit` must not use the connection.
    void forEachRow(const std::string& table, const RowVisitor& visit);

private:
    Connection& connection_;
    Progress progress_;
    std::optional<Transaction> serverView_;
    std::vector<std::string> tables_;
    std::map<std::string, std::int64_t> lastRowOf_;
    std::map<std::string, std::vector<Record>> rowsOfChangingTables_;
};

} // namespace lotgate::db
