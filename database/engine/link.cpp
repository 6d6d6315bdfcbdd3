#include "database/engine/link.h"

#include "database/faults.h"
#include "inspection/core/phrase.h"

#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>
#include <QVariant>
#include <sys/stat.h>

#include <algorithm>
#include <unordered_map>

namespace lotgate::db {
namespace {

enum class SqliteCode {
    Busy = 5,
    ReadOnly = 8,
    InputOutput = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotOne = 26
};

constexpr std::size_t mostPrepared = 500;

QVariant variantOf(const Value& value) {
    if (value.isNull()) {
        return {};
    }
    if (const Blob* const blob = value.blob()) {
        return QByteArray::fromStdString(blob->bytes);
    }
    if (value.isText()) {
        // A null QString would bind as NULL.
        return value.text().empty() ? QStringLiteral("") : QString::fromStdString(value.text());
    }
    return value.number<qlonglong>();
}

Value valueOf(const QVariant& variant) {
    if (variant.isNull()) {
        return {};
    }
    if (variant.typeId() == QMetaType::QByteArray) {
        return Blob{variant.toByteArray().toStdString()};
    }
    return variant.typeId() == QMetaType::QString ? Value(variant.toString().toStdString())
                                                  : Value(variant.toLongLong());
}

void bindAll(QSqlQuery& query, const std::vector<Value>& values, Engine engine) {
    for (int place = 0; place < std::ssize(values); ++place) {
        const Value& value = values[place];
        if (engine == Engine::Postgres && value.isText() && value.text().find('\0') != std::string::npos) {
            throw Refusal(phrase("PostgreSQL cannot store text with a NUL character in it"));
        }
        query.bindValue(place, variantOf(value));
    }
}

void visitRows(QSqlQuery& query, const RowVisitor& visit) {
    for (int columns = -1; query.isSelect() && query.next();) {
        if (visit) {
            columns = columns < 0 ? query.record().count() : columns;
            Record record;
            record.reserve(columns);
            for (int column = 0; column < columns; ++column) {
                record.push_back(valueOf(query.value(column)));
            }
            visit(std::move(record));
        }
    }
}

std::optional<std::pair<dev_t, ino_t>> identityOf(const std::string& file) {
    struct stat facts {};
    return stat(file.c_str(), &facts) == 0 ? std::optional(std::pair(facts.st_dev, facts.st_ino)) : std::nullopt;
}

/// Its first line: the rest may quote a record, and an account's record holds the hash of a secret.
std::string causeOf(const QSqlError& error) {
    const QString text = error.databaseText().isEmpty() ? error.driverText() : error.databaseText();
    return text.section('\n', 0, 0).simplified().toStdString();
}

/// The driver gives no code for these. A server that speaks another language gets the general words, with its own.
std::string failureToConnect(const std::string& location, const std::string& cause) {
    const auto says = [&](const char* words) { return cause.find(words) != std::string::npos; };
    if (says("no password supplied") || says("authentication failed")) {
        return phrase("the server refused the sign-in to %1, so check the user and the password: %2", location, cause);
    }
    if (says("database \"") && says("does not exist")) {
        return phrase("the server has no database for %1, so have it made there with createdb: %2", location, cause);
    }
    return phrase("cannot reach the database %1: %2", location, cause);
}

} // namespace

struct Link::State {
    /// Without any password.
    std::string location;
    /// Absolute. Empty for a server, and in memory.
    std::string file;
    std::optional<std::pair<dev_t, ino_t>> identity;
    QString name = QUuid::createUuid().toString();
    /// Preparing a statement takes longer than running it.
    std::unordered_map<std::string, QSqlQuery> prepared;
    bool spent = false;

    QSqlDatabase handle() const { return QSqlDatabase::database(name, false); }

    [[noreturn]] void failInFile(const QSqlError& error) {

        // The low byte of an extended code is its kind.
        switch (static_cast<SqliteCode>(error.nativeErrorCode().toInt() % 256)) {
        case SqliteCode::NotOne:
            throw Refusal(phrase("%1 is not a Lotgate database, and was left untouched", location));
        case SqliteCode::Corrupt:
            throw Damaged(phrase("the database %1 is damaged (%2). Restore a backup", location, causeOf(error)));
        case SqliteCode::Busy:
            throw Fault(phrase("the database %1 is kept busy by another program", location));
        case SqliteCode::Full:
            throw Fault(phrase("the disk of the database %1 is full", location));
        case SqliteCode::InputOutput:
            throw Fault(phrase("the disk of the database %1 failed, or is full", location));
        case SqliteCode::ReadOnly:
        case SqliteCode::CannotOpen:
            // A file that was read-only when it was opened stays so.
            spent = !file.empty();
            throw Fault(phrase("the database %1 cannot be written: it or its folder is read-only, or the disk is full",
                               location));
        }
        throw Fault(phrase("the database %1: %2", location, causeOf(error)));
    }

    [[noreturn]] void failOnServer(const QSqlError& error) {
        // libpq's own errors have no SQLSTATE. These are the server's for a connection that it ends.
        const QString code = error.nativeErrorCode();
        if (code.isEmpty() || code.startsWith("08") || code.startsWith("57P") || code == "25P03") {
            spent = true;
            throw ConnectionLost(phrase("the connection to %1 is lost: %2", location, causeOf(error)));
        }
        throw Fault(code == "55P03" ? phrase("the database %1 is kept busy by another station", location)
                                    : phrase("the database %1: %2", location, causeOf(error)));
    }
};

Link::Link(const std::string& location)
    : engine_(engineOf(location)), state_(std::make_unique<State>(State{withoutPassword(location)})) {
    try {
        engine_ == Engine::Sqlite ? openFile() : openServer(location);
    } catch (...) {
        close();
        throw;
    }
}

Link::~Link() {
    close();
}

void Link::openFile() {
    // An absolute path is never taken for one of SQLite's special names.
    state_->file = state_->location.empty() ? "" : std::filesystem::absolute(state_->location).string();
    QSqlDatabase handle = QSqlDatabase::addDatabase("QSQLITE", state_->name);
    handle.setDatabaseName(state_->file.empty() ? ":memory:" : QString::fromStdString(state_->file));
    handle.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
    if (!handle.open()) {
        // The driver's own text for this is "out of memory", whatever the cause.
        throw Fault(
            phrase("cannot open the database %1: check that its folder exists and can be written", state_->location));
    }
    state_->identity = identityOf(state_->file);
    // The rollback journal is kept: the window and the command line may both write, and WAL is reported to corrupt
    // under two writers before SQLite 3.51.3.
    run("PRAGMA synchronous = EXTRA");
    run("PRAGMA foreign_keys = ON");
    // Without this, INSERT OR REPLACE would get round the triggers that forbid deleting.
    run("PRAGMA recursive_triggers = ON");
    // In kilobytes. A year's scorecard goes over the same pages several times, and the usual 2 MB holds few of them.
    run("PRAGMA cache_size = -65536");
}

void Link::openServer(const std::string& location) {
    auto parameters = serverParameters(location);
    // So that a dead network is known in seconds, and not after TCP's usual quarter of an hour.
    parameters.insert({{"connect_timeout", "4"},
                       {"keepalives_idle", "4"},
                       {"keepalives_interval", "2"},
                       {"keepalives_count", "3"},
                       {"tcp_user_timeout", "10000"},
                       {"application_name", "Lotgate"}});
    if (!QSqlDatabase::isDriverAvailable("QPSQL")) {
        throw Fault(phrase("Qt's driver for PostgreSQL is missing: install libqt6sql6-psql"));
    }
    QSqlDatabase handle = QSqlDatabase::addDatabase("QPSQL", state_->name);
    // The driver would make a space of any semicolon among the options.
    handle.setPassword(QString::fromStdString(parameters["password"]));
    parameters.erase("password");
    QStringList options;
    for (const auto& [name, value] : parameters) {
        options << QString::fromStdString(name) + "='" +
                       QString::fromStdString(value).replace('\\', R"(\\)").replace('\'', R"(\')") + "'";
    }
    handle.setConnectOptions(options.join(' '));
    if (!handle.open()) {
        throw ConnectionLost(failureToConnect(state_->location, causeOf(handle.lastError())));
    }
    // A station that drops off the network while it saves holds up the others only until it counts as idle.
    // Plans are kept for the life of a link, and one that scans a table while it is small would go on doing so.
    run(R"(SELECT set_config(name, value, false) FROM (VALUES
        ('idle_in_transaction_session_timeout', '15s'), ('lock_timeout', '25s'), ('synchronous_commit',
            replace(current_setting('synchronous_commit'), 'off', 'on')),
        ('enable_seqscan', 'off'), ('jit', 'off'), ('bytea_output', 'hex'), ('client_min_messages', 'error'))
        AS settings (name, value))");
}

void Link::close() {
    // SQLite wants its statements ended first. QPSQL would tell the server of each, and complain if it is gone.
    if (engine_ == Engine::Sqlite) {
        state_->prepared.clear();
    }
    QSqlDatabase::removeDatabase(state_->name);
    state_->prepared.clear();
}

void Link::run(const std::string& sql, const std::vector<Value>& values, const RowVisitor& visit) {
    const bool onServer = engine_ == Engine::Postgres;
    if (onServer && (state_->spent || !state_->handle().isOpen())) {
        state_->failOnServer(QSqlError(fixedPhrase("the server has closed it")));
    }
    // A server can prepare only queries, and a statement without values may be none.
    const bool direct = onServer && values.empty();
    auto found = state_->prepared.find(sql);
    std::optional<QSqlQuery> passing;
    const bool isNew = found == state_->prepared.end();
    if (isNew) {
        passing.emplace(state_->handle());
        passing->setForwardOnly(true);
        passing->setNumericalPrecisionPolicy(QSql::LowPrecisionInt64);
    }
    QSqlQuery* query = isNew ? &*passing : &found->second;
    const auto check = [&](bool succeeded) {
        if (!succeeded) {
            onServer ? state_->failOnServer(query->lastError()) : state_->failInFile(query->lastError());
        }
    };
    if (isNew && !direct) {
        check(query->prepare(QString::fromStdString(sql)));
        if (state_->prepared.size() < mostPrepared) {
            query = &state_->prepared.emplace(sql, std::move(*passing)).first->second;
        }
    }
    // Until it is finished a statement holds its lock, and it would hold on to a picture after that.
    const auto finish = qScopeGuard([&] {
        query->finish();
        for (int place = 0; place < std::ssize(values); ++place) {
            if (values[place].blob() != nullptr) {
                query->bindValue(place, {});
            }
        }
    });
    // A value that is left out would keep what it was the last time.
    if (!direct && std::ranges::count(sql, '?') != std::ssize(values)) {
        throw Fault(phrase("a statement was given the wrong number of values: %1", sql));
    }
    bindAll(*query, values, engine_);
    check(direct ? query->exec(QString::fromStdString(sql)) : query->exec());
    visitRows(*query, visit);
    // next() also returns false when reading a row fails.
    check(!query->lastError().isValid());
}

std::vector<std::string> Link::columnsOf(const std::string& table) {
    std::vector<std::string> names;
    run(engine_ == Engine::Sqlite ? "SELECT name FROM pragma_table_info(?)"
                                  : "SELECT attname::text FROM pg_attribute WHERE attrelid = to_regclass(?) "
                                    "AND attnum > 0 AND NOT attisdropped ORDER BY attnum",
        {table}, [&](const Record& row) { names.push_back(row[0].text()); });
    return names;
}

bool Link::isSpent() const {
    return state_->spent || (!state_->file.empty() && identityOf(state_->file) != state_->identity);
}

} // namespace lotgate::db
