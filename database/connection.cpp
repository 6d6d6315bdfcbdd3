#include "database/connection.h"

#include "database/audit/trail.h"
#include "database/engine/link.h"
#include "database/faults.h"
#include "database/migrations.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <QScopedValueRollback>

#include <thread>

namespace lotgate::db {

Connection::Connection(const std::string& location, IfAbsent ifAbsent) : Connection(location, Opening{ifAbsent}) {}

Connection::Connection(const std::string& location, Opening opening)
    : address_(location), location_(withoutPassword(location)), opening_(std::move(opening)),
      trail_(std::make_unique<Trail>(*this)) {
    if (location.empty()) {
        throw Refusal(phrase("the database's file name is empty"));
    }
    if (opening_.schema.empty()) {
        opening_.schema = migrations();
    }
    open();
    // Records that vanish must not be replaced by an empty database unseen.
    opening_.ifAbsent = IfAbsent::Refuse;
}

Connection::~Connection() = default;

Engine Connection::engine() const {
    return link_ ? link_->engine() : engineOf(address_);
}

void Connection::open() {
    const QScopedValueRollback opening(isOpening_, true);
    link_.reset();
    columns_.clear();
    try {
        std::error_code reportedByLink;
        const bool hasFile = engine() == Engine::Postgres || std::filesystem::exists(address_, reportedByLink);
        if (!hasFile && opening_.ifAbsent == IfAbsent::Create) {
            std::filesystem::create_directories(std::filesystem::absolute(address_).parent_path(), reportedByLink);
        }
        if (hasFile || opening_.ifAbsent == IfAbsent::Create) {
            link_ = std::make_unique<Link>(address_);
        }
        if (opening_.ifAbsent != IfAbsent::Create && (!link_ || Migrator(*this).storedVersion() == 0)) {
            useStandIn();
        }
        Migrator(*this).migrate();
    } catch (...) {
        link_.reset();
        throw;
    }
}

void Connection::useStandIn() {
    if (opening_.ifAbsent == IfAbsent::Refuse) {
        throw Refusal(phrase("there are no records at %1", location_));
    }
    link_ = std::make_unique<Link>("");
    columns_.clear();
}

void Connection::stream(const std::string& sql, const std::vector<Value>& values, const RowVisitor& visit) {
    if (isInTransaction() || isOpening_) {
        link_->run(sql, values, visit);
        return;
    }
    if (link_ && !link_->isSpent()) {
        bool hasVisited = false;
        try {
            link_->run(sql, values, [&](Record&& row) {
                hasVisited = true;
                if (visit) {
                    visit(std::move(row));
                }
            });
            return;
        } catch (const ConnectionLost&) {
            // It may have been lost long ago, and the server be back. Outside a transaction nothing is written.
            if (hasVisited) {
                throw;
            }
        }
    }
    open();
    link_->run(sql, values, visit);
}

std::vector<Record> Connection::run(const std::string& sql, const std::vector<Value>& values) {
    if (transaction_ == Kind::Write) {
        if (auto changed = trail_->runIfItChangesRecords(sql, values)) {
            return std::move(*changed);
        }
    }
    std::vector<Record> records;
    stream(sql, values, [&](Record&& row) { records.push_back(std::move(row)); });
    return records;
}

std::int64_t Connection::insert(const std::string& sql, const std::vector<Value>& values) {
    if (transaction_ != Kind::Write) {
        throw std::logic_error("a record can be added only in a write transaction");
    }
    return run(sql, values).at(0).at(0).number();
}

void Connection::update(const std::string& table, const Value& id, const std::string& assignments,
                        std::vector<Value> values) {
    const std::string columns = columnListOf(table);
    // What it was is entered too, or an edit from outside would be made good by the next one from inside.
    trail_->enter(Trail::Change::Removed, table,
                  run("SELECT " + columns + " FROM " + table + " WHERE id = ?", {id}).at(0));
    values.push_back(id);
    trail_->enter(Trail::Change::Added, table,
                  run("UPDATE " + table + " SET " + assignments + " WHERE id = ? RETURNING " + columns, values).at(0));
}

const std::vector<std::string>& Connection::columnsOf(const std::string& table) {
    if (!link_) {
        open();
    }
    auto found = columns_.find(table);
    return (found != columns_.end() ? found : columns_.emplace(table, link_->columnsOf(table)).first)->second;
}

std::string Connection::columnListOf(const std::string& table) {
    return '"' + joined(columnsOf(table), R"(", ")") + '"';
}

void Connection::begin(Kind kind) {
    if (isInTransaction()) {
        throw std::logic_error("a transaction is open already");
    }
    const bool onServer = engine() == Engine::Postgres;
    if (kind == Kind::Read) {
        stream(onServer ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" : "BEGIN");
    } else {
        // A writer takes its lock first. In SQLite, one that read and then asked could be refused without waiting.
        // On a server, each statement after the lock must see what was committed while it waited.
        stream(onServer ? "BEGIN ISOLATION LEVEL READ COMMITTED" : "BEGIN IMMEDIATE");
    }
    transaction_ = kind;
    if (kind == Kind::Write && onServer) {
        try {
            stream("SELECT pg_advisory_xact_lock(?)", {applicationId});
        } catch (...) {
            rollBack();
            throw;
        }
    }
}

void Connection::commit() {
    const std::optional<TrailHead> last = transaction_ == Kind::Write ? trail_->seal() : std::nullopt;
    try {
        stream("COMMIT");
        transaction_ = Kind::None;
    } catch (const ConnectionLost&) {
        rollBack();
        if (!last || !wasSaved(*last)) {
            throw;
        }
    }
}

bool Connection::wasSaved(const TrailHead& entry) {
    const auto deadline = std::chrono::steady_clock::now() + patience_;
    while (true) {
        try {
            // Once the lock is had, the lost transaction has ended one way or the other.
            const Transaction look(*this, Transaction::Mode::Write);
            return isInTrail(*this, entry);
        } catch (const Fault&) {
            if (std::chrono::steady_clock::now() >= deadline) {
                inDoubt_ = entry;
                throw InDoubt(phrase(
                    "the connection to %1 was lost in the moment of saving, so it is not known whether this was saved",
                    location_));
            }
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
        }
    }
}

void Connection::rollBack() noexcept {
    trail_->discard();
    try {
        if (isInTransaction()) {
            stream("ROLLBACK");
        }
        transaction_ = Kind::None;
    } catch (const std::exception&) {
        // After a full disk SQLite has rolled back by itself, and a server does when its connection is lost.
        transaction_ = Kind::None;
    }
}

Transaction::Transaction(Connection& connection, Mode mode) : connection_(connection) {
    connection_.begin(mode == Mode::Write ? Connection::Kind::Write : Connection::Kind::Read);
    if (mode == Mode::Read || !connection_.inDoubt_ || connection_.isOpening_) {
        return;
    }
    try {
        const bool saved = isInTrail(connection_, *connection_.inDoubt_);
        connection_.inDoubt_.reset();
        if (saved) {
            throw AlreadySaved(
                fixedPhrase("the connection is back, and what was being saved when it was lost is on record. "
                            "Nothing more was done"));
        }
    } catch (...) {
        connection_.rollBack();
        throw;
    }
}

Transaction::~Transaction() {
    if (!ended_) {
        connection_.rollBack();
    }
}

void Transaction::commit() {
    connection_.commit();
    ended_ = true;
}

} // namespace lotgate::db
