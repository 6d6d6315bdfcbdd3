#pragma once

#include "database/audit/head.h"
#include "database/engine/location.h"
#include "database/value.h"

#include <chrono>
#include <memory>

namespace lotgate {
struct Specification;
}

/// All SQL lives in this folder, and runs on SQLite and on PostgreSQL. Every function throws Fault when the database
/// or the disk fails.
namespace lotgate::db {

class Link;
class Trail;

/// The statements that take the schema from one version to the next.
using Migration = std::vector<std::string>;

enum class IfAbsent {
    Create,
    /// Behave as an empty database and leave no trace, so that a question about a mistyped path creates nothing.
    UseEmpty,
    Refuse
};

/// Told how far a long job is, from 0 to 100. It may throw to call the job off.
using Progress = std::function<void(int percent)>;

/// One connection, for one thread. It needs a QCoreApplication. Between transactions it mends itself: it connects
/// again after a loss, and opens the file again if that was replaced or was read-only.
class Connection {
public:
    struct Opening {
        IfAbsent ifAbsent = IfAbsent::Create;
        /// Empty for today's.
        std::vector<Migration> schema;
        /// False only for a scratch copy.
        bool backsUpBeforeMigrating = true;
    };

    /// Opens a SQLite file or a server's database, and brings its schema up to date after taking a backup.
    /// Throws Refusal, leaving it untouched, if it is not Lotgate's or comes from a newer version.
    Connection(const std::string& location, IfAbsent ifAbsent);
    Connection(const std::string& location, Opening opening);
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    /// Binds the values to the statement's question marks, and gives all of its rows.
    /// In a write transaction, whatever an INSERT or a DELETE does to records enters the audit trail.
    std::vector<Record> run(const std::string& sql, const std::vector<Value>& values = {});

    /// Runs an INSERT into a table whose first column is `id`, and gives the new row's.
    std::int64_t insert(const std::string& sql, const std::vector<Value>& values);

    /// The only UPDATE that the audit trail covers. `assignments` is as after SET.
    void update(const std::string& table, const Value& id, const std::string& assignments, std::vector<Value> values);

    /// Row by row, and past the audit trail: for reading a whole table, and for copying one.
    void stream(const std::string& sql, const std::vector<Value>& values = {}, const RowVisitor& visit = {});

    /// Empty if there is no such table.
    const std::vector<std::string>& columnsOf(const std::string& table);

    /// In place of "*". QSQLITE overruns its buffer when a kept statement gains a column through another's migration.
    std::string columnListOf(const std::string& table);

    Engine engine() const;
    /// Without any password.
    const std::string& location() const { return location_; }
    /// With any password: only for opening another connection.
    const std::string& address() const { return address_; }
    bool isInTransaction() const { return transaction_ != Kind::None; }

    /// How long a commit whose answer was lost keeps asking the server what became of it.
    void setPatience(std::chrono::milliseconds patience) { patience_ = patience; }

    /// The frozen specifications read so far, by digest. They never change, and parsing one costs more than a lot.
    std::map<std::string, std::shared_ptr<const Specification>>& specifications() { return specifications_; }

private:
    friend class Transaction;
    friend class Migrator;
    enum class Kind { None, Read, Write };

    void open();
    void useStandIn();
    void begin(Kind kind);
    void commit();
    void rollBack() noexcept;
    bool wasSaved(const TrailHead& entry);

    std::string address_;
    std::string location_;
    Opening opening_;
    std::unique_ptr<Link> link_;
    std::unique_ptr<Trail> trail_;
    Kind transaction_ = Kind::None;
    bool isOpening_ = false;
    /// The last entry of a commit whose fate is not known.
    std::optional<TrailHead> inDoubt_;
    std::chrono::milliseconds patience_ = std::chrono::seconds(8);
    std::map<std::string, std::vector<std::string>> columns_;
    std::map<std::string, std::shared_ptr<const Specification>> specifications_;
};

/// Rolls back unless it is committed. A reader sees one state of the records. Writers take turns, across all
/// stations, so each sees all that was saved before it.
class Transaction {
public:
    enum class Mode { Read, Write };

    Transaction(Connection& connection, Mode mode);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    /// Throws InDoubt if it cannot be known whether it was done.
    void commit();

private:
    Connection& connection_;
    bool ended_ = false;
};

} // namespace lotgate::db
