#include "database/connection.h"

#include "database/migrations.h"
#include "inspection/core/errors.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>
#include <QVariant>

#include <algorithm>
#include <filesystem>
#include <unordered_map>

namespace lotgate::db {
namespace {

constexpr int sqliteNotADatabase = 26;
constexpr std::size_t mostPrepared = 500;

QSqlDatabase handleOf(const std::string& name) {
    return QSqlDatabase::database(QString::fromStdString(name), false);
}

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

[[noreturn]] void fail(const std::string& location, const QSqlError& error) {
    if (error.nativeErrorCode().toInt() == sqliteNotADatabase) {
        throw Refusal(location + " is not a Lotgate database, and was left untouched");
    }
    const QString cause = error.databaseText().isEmpty() ? error.driverText() : error.databaseText();
    throw Fault("database " + location + ": " + cause.toStdString());
}

} // namespace

/// Preparing a statement takes longer than running it.
struct Connection::Prepared {
    std::unordered_map<std::string, QSqlQuery> bySql;
};

Connection::Connection(const std::string& location, IfAbsent ifAbsent)
    : location_(location), name_(QUuid::createUuid().toString().toStdString()),
      prepared_(std::make_unique<Prepared>()) {
    if (location.find("://") != std::string::npos) {
        throw Refusal("this version keeps its records in a SQLite file, and cannot use a database server");
    }
    if (location.empty()) {
        throw Refusal("the database's file name is empty");
    }
    // An absolute path is never taken for one of SQLite's special names, such as ":memory:".
    const std::filesystem::path file = std::filesystem::absolute(location);
    const bool standIn = ifAbsent == IfAbsent::UseEmpty && !std::filesystem::exists(file);
    if (!standIn) {
        std::error_code reportedByOpen;
        std::filesystem::create_directories(file.parent_path(), reportedByOpen);
    }
    try {
        open(standIn ? ":memory:" : file.string());
    } catch (...) {
        close();
        throw;
    }
}

Connection::~Connection() {
    close();
}

void Connection::open(const std::string& file) {
    QSqlDatabase handle = QSqlDatabase::addDatabase("QSQLITE", QString::fromStdString(name_));
    handle.setDatabaseName(QString::fromStdString(file));
    handle.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
    if (!handle.open()) {
        // The driver's own text for this is "out of memory", whatever the cause.
        throw Fault("cannot open the database " + location_ + ": check that its folder exists and can be written");
    }
    // The rollback journal is kept: the window and the command line may both write, and WAL is reported to corrupt
    // under two writers before SQLite 3.51.3.
    run("PRAGMA synchronous = EXTRA");
    run("PRAGMA foreign_keys = ON");
    // Without this, INSERT OR REPLACE would get round the triggers that forbid deleting.
    run("PRAGMA recursive_triggers = ON");
    migrate(*this, migrations());
}

void Connection::close() {
    prepared_->bySql.clear();
    handleOf(name_).close();
    QSqlDatabase::removeDatabase(QString::fromStdString(name_));
}

std::vector<Record> Connection::run(const std::string& sql, const std::vector<Value>& values) {
    // It is put back only after it has run to its end.
    auto kept = prepared_->bySql.extract(sql);
    QSqlQuery query = kept ? std::move(kept.mapped()) : QSqlQuery(handleOf(name_));
    if (!kept) {
        query.setForwardOnly(true);
        if (!query.prepare(QString::fromStdString(sql))) {
            fail(location_, query.lastError());
        }
    } else if (query.boundValues().size() != std::ssize(values)) {
        throw Fault("a statement was given the wrong number of values: " + sql);
    }
    for (const Value& value : values) {
        query.addBindValue(variantOf(value));
    }
    if (!query.exec()) {
        fail(location_, query.lastError());
    }
    std::vector<Record> records;
    const int columns = query.record().count();
    while (query.next()) {
        Record& record = records.emplace_back();
        for (int column = 0; column < columns; ++column) {
            record.push_back(valueOf(query.value(column)));
        }
    }
    // next() also returns false when reading a row fails.
    if (query.lastError().isValid()) {
        fail(location_, query.lastError());
    }
    // A statement holds on to its last values, which must not be a picture.
    if (prepared_->bySql.size() < mostPrepared && std::ranges::none_of(values, &Value::blob)) {
        query.finish();
        prepared_->bySql.emplace(sql, std::move(query));
    }
    return records;
}

std::int64_t Connection::insert(const std::string& sql, const std::vector<Value>& values) {
    return run(sql + " RETURNING id", values).at(0).at(0).number();
}

Transaction::Transaction(Connection& connection, Mode mode) : connection_(connection) {
    // A writer takes its lock first. One that read and then asked for it could be refused without waiting.
    connection_.run(mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
}

Transaction::~Transaction() {
    try {
        if (!committed_) {
            connection_.run("ROLLBACK");
        }
    } catch (const std::exception&) {
        // After a full disk or an I/O error SQLite has rolled back by itself, and refuses to do it again.
        return;
    }
}

void Transaction::commit() {
    connection_.run("COMMIT");
    committed_ = true;
}

} // namespace lotgate::db
