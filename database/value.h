#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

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

using RowVisitor = std::function<void(Record&&)>;

} // namespace lotgate::db
