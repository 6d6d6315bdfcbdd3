#pragma once

#include <concepts>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

namespace lotgate {
struct Specification;
}

/// All SQL lives in this folder. Every function throws Fault when the database or the disk fails.
namespace lotgate::db {

struct Blob {
    std::string bytes;
};

/// A bound parameter or a result cell. Only whole numbers, text and bytes are stored, so nothing is ever rounded.
class Value {
public:
    Value() = default;
    Value(std::string text) : value_(std::move(text)) {}
    Value(std::string_view text) : value_(std::string(text)) {}
    Value(Blob blob) : value_(std::move(blob)) {}
    Value(const char* text) : value_(std::string(text)) {}

    template <std::integral Number>
    Value(Number number) : value_(static_cast<std::int64_t>(number)) {}

    /// For the id types. An enumeration with named values is stored by its name instead.
    template <typename Id>
    requires(std::is_enum_v<Id> && sizeof(Id) == sizeof(std::int64_t)) Value(Id id)
        : value_(static_cast<std::int64_t>(id)) {}

    template <typename Inner>
    Value(const std::optional<Inner>& inner) : Value(inner ? Value(*inner) : Value()) {}

    bool isNull() const { return std::holds_alternative<std::monostate>(value_); }
    bool isText() const { return std::holds_alternative<std::string>(value_); }
    const Blob* blob() const { return std::get_if<Blob>(&value_); }
    const std::string& text() const { return std::get<std::string>(value_); }

    template <typename Number = std::int64_t>
    Number number() const {
        return static_cast<Number>(std::get<std::int64_t>(value_));
    }

    template <typename Number = std::int64_t>
    std::optional<Number> optional() const {
        return isNull() ? std::nullopt : std::optional(number<Number>());
    }

private:
    std::variant<std::monostate, std::int64_t, std::string, Blob> value_;
};

using Record = std::vector<Value>;

enum class IfAbsent {
    Create,
    /// Behave as an empty database and leave no file, so that a question about a mistyped path creates nothing.
    UseEmpty
};

/// One connection, for one thread. It needs a QCoreApplication.
class Connection {
public:
    /// Opens a SQLite file and brings its schema up to date.
    /// Throws Refusal, leaving the file untouched, if it is not Lotgate's or comes from a newer version.
    Connection(const std::string& location, IfAbsent ifAbsent);
    ~Connection();
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;

    /// Binds the values to the statement's question marks, and gives all of its rows.
    std::vector<Record> run(const std::string& sql, const std::vector<Value>& values = {});

    /// Runs an INSERT, and gives the new row's id.
    std::int64_t insert(const std::string& sql, const std::vector<Value>& values);

    const std::string& location() const { return location_; }

    /// The frozen specifications read so far, by digest. They never change, and parsing one costs more than a lot.
    std::map<std::string, std::shared_ptr<const Specification>>& specifications() { return specifications_; }

private:
    struct Prepared;

    void open(const std::string& file);
    void close();

    std::string location_;
    std::string name_;
    std::unique_ptr<Prepared> prepared_;
    std::map<std::string, std::shared_ptr<const Specification>> specifications_;
};

/// Rolls back unless it is committed.
class Transaction {
public:
    enum class Mode { Read, Write };

    Transaction(Connection& connection, Mode mode);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit();

private:
    Connection& connection_;
    bool committed_ = false;
};

} // namespace lotgate::db
