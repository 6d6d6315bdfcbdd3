#pragma once

#include "database/connection.h"

namespace lotgate::db {

/// Gathers what a write transaction does to records, and chains it to the audit trail before it commits.
/// Rows are taken as the database gives them back, so no use case can forget one or enter it wrongly.
class Trail {
public:
    enum class Change { Added, Removed };

    explicit Trail(Connection& connection) : connection_(connection) {}

    /// It does nothing in a schema from before the trail.
    void setSchemaVersion(std::size_t version) { schemaVersion_ = version; }

    /// If this is an INSERT or a DELETE on an audited table, runs it and gives the rows that it added or removed.
    std::optional<std::vector<Record>> runIfItChangesRecords(const std::string& sql, const std::vector<Value>& values);

    void enter(Change change, const std::string& table, const Record& row);

    /// Enters every row as it stands, and says so in the history.
    void takeInEarlierRecords();

    /// Writes what has been gathered. Gives the transaction's last entry, if it made any.
    std::optional<TrailHead> seal();
    void discard() noexcept;

private:
    void writeEntry();

    Connection& connection_;
    std::size_t schemaVersion_ = 0;
    std::string records_;
    std::optional<TrailHead> written_;
};

} // namespace lotgate::db
