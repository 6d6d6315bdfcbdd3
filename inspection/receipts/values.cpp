#include "inspection/receipts/values.h"

#include "aql/plan.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/receipts/fields.h"
#include "inspection/table/spelling.h"

#include <algorithm>

namespace lotgate::receipts {
namespace {

/// As for a lot that is keyed in.
constexpr std::size_t longestIdentifier = 120;

void requireValue(const table::Cell& cell, std::string_view what) {
    if (cell.empty()) {
        throw Refusal(std::string(what) + " is empty");
    }
    const bool isError =
        cell.text.starts_with('#') &&
        (table::isAmong(table::keyOf(cell.text), "na value ref div0 name num null spill nv wert bezug") ||
         cell.text.starts_with("###"));
    if (cell.kind == table::CellKind::Error || isError) {
        throw Refusal(std::string(what) + " is a spreadsheet's error: " + inQuotes(cell.text));
    }
}

/// "2.611E+19". "12E3" is a lot number like any other: no spreadsheet writes an exponent without its sign.
bool isInExponentForm(std::string_view text) {
    return (text.find("E+") != std::string_view::npos || text.find("e+") != std::string_view::npos) &&
           (table::plainNumber(text, table::DecimalMark::Point) || table::plainNumber(text, table::DecimalMark::Comma));
}

} // namespace

std::string_view unwrapped(std::string_view text) {
    const bool wrapped = text.size() >= 3 && text.starts_with("=\"") && text.ends_with('"');
    return wrapped ? trimmed(text.substr(2, text.size() - 3)) : text;
}

std::string identifierIn(const table::Cell& cell, std::string_view what) {
    requireValue(cell, what);
    const bool isFraction = cell.isNumber() && cell.text.find('.') != std::string_view::npos &&
                            table::plainNumber(cell.text, table::DecimalMark::Point);
    const bool isDate = cell.kind == table::CellKind::Date;
    if (isDate || isFraction || cell.kind == table::CellKind::Rounded || isInExponentForm(cell.text)) {
        throw Refusal("a spreadsheet has turned " + std::string(what) + " into the " + (isDate ? "date " : "number ") +
                      inQuotes(cell.text) + ", and what it was is lost. Export the column as text");
    }
    return parseLine(unwrapped(cell.text), what, longestIdentifier);
}

std::string nameIn(const table::Cell& cell, std::string_view what) {
    requireValue(cell, what);
    std::string name(unwrapped(cell.text));
    for (const std::string_view space : {"\t", "\r", "\n", "\u00A0"}) {
        table::replaceAll(name, space, " ");
    }
    const auto repeats = std::ranges::unique(name, [](char one, char next) { return one == ' ' && next == ' '; });
    name.erase(repeats.begin(), repeats.end());
    return parseLine(name, what, longestIdentifier);
}

std::string lineNumberIn(const table::Cell& cell) {
    const std::string text = table::narrowed(unwrapped(cell.text));
    const auto byPoint = table::wholeNumber(text, table::DecimalMark::Point);
    const auto number = byPoint ? byPoint : table::wholeNumber(text, table::DecimalMark::Comma);
    if (!number || *number < 0) {
        throw Refusal("the line must be a whole number, not " + inQuotes(cell.text));
    }
    return std::to_string(*number);
}

std::int64_t countIn(const table::Cell& cell, std::string_view what, table::DecimalMark mark) {
    requireValue(cell, what);
    const auto [number, unit] = table::splitUnit(unwrapped(cell.text));
    const auto count = table::wholeNumber(number, cell.isNumber() ? table::DecimalMark::Point : mark);
    if (count && *count < 0) {
        throw Refusal(std::string(what) + " " + inQuotes(cell.text) +
                      " is negative. If it is a return, leave the row out");
    }
    if (!count || *count == 0 || *count > aql::largestLot || (!unit.empty() && !countsPieces(unit))) {
        throw Refusal(std::string(what) + " must be a whole number of pieces from 1 to " +
                      std::to_string(aql::largestLot) + ", not " + inQuotes(cell.text));
    }
    return *count;
}

Date dateIn(const table::Cell& cell, std::optional<table::DateOrder> order, Date epoch) {
    requireValue(cell, "the date");
    const table::WrittenDate written = table::writtenDate(cell.text, epoch);
    const auto date = written.in(order.value_or(table::DateOrder::YearFirst));
    if (!date || (!order && written.dependsOnOrder())) {
        throw Refusal(inQuotes(cell.text) + " is not a date from 1990 to 2100" +
                      (order && written.isDate() ? " in the order " + std::string(table::orderText(*order)) : ""));
    }
    return *date;
}

} // namespace lotgate::receipts
