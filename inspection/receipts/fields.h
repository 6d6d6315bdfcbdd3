#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

/// Goods-receipt files: which column is what, what each row says, and whether its lot is on record. It does no SQL.
namespace lotgate::receipts {

enum class Field { Part, Supplier, Lot, Quantity, Received, Receipt, Line, PackSize, Unit, Movement, Status };

inline constexpr std::array allFields{Field::Part,     Field::Supplier, Field::Lot,   Field::Quantity,
                                      Field::Received, Field::Receipt,  Field::Line,  Field::PackSize,
                                      Field::Unit,     Field::Movement, Field::Status};
inline constexpr std::array neededFields{Field::Part, Field::Supplier, Field::Lot, Field::Quantity};

/// A value for each field.
template <typename Value>
class ByField {
public:
    Value& operator[](Field field) { return values_.at(static_cast<std::size_t>(field)); }
    const Value& operator[](Field field) const { return values_.at(static_cast<std::size_t>(field)); }

    bool operator==(const ByField&) const = default;

private:
    std::array<Value, allFields.size()> values_{};
};

/// As on the command line: "part", "pack-size".
std::string_view nameOf(Field field);

/// Throws Refusal, listing the names.
Field parseField(std::string_view name);

/// How surely a heading names each field: 0 is the surest. Nothing for one that it does not name.
using Ranks = ByField<std::optional<int>>;
Ranks ranksOf(std::string_view heading);

/// Whether a unit of measure counts single modules, as "pcs", "ST" and "片" do and "box" does not.
bool countsPieces(std::string_view unit);

} // namespace lotgate::receipts
