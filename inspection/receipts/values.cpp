#include "inspection/receipts/values.h"

#include "aql/plan.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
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
        throw Refusal(phrase("%L1 is empty", what));
    }
    const bool isError =
        cell.text.starts_with('#') &&
        (table::isAmong(table::keyOf(cell.text), "na value ref div0 name num null spill nv wert bezug") ||
         cell.text.starts_with("###"));
    if (cell.kind == table::CellKind::Error || isError) {
        throw Refusal(phrase("%L1 is a spreadsheet's error: %2", what, inQuotes(cell.text)));
    }
}

/// "2.611E+19". "12E3" is a lot number like any other: no spreadsheet writes an exponent without its sign.
bool isInExponentForm(std::string_view text) {
    return (text.find("E+") != std::string_view::npos || text.find("e+") != std::string_view::npos) &&
           (table::plainNumber(text, table::DecimalMark::Point) || table::plainNumber(text, table::DecimalMark::Comma));
}

} // namespace

std::string_view unwrapped(std::string_view text) {
    // An apostrophe, too, keeps a spreadsheet from dropping leading zeros.
    if (text.starts_with('\'') && table::isDigits(text.substr(1))) {
        return text.substr(1);
    }
    const bool wrapped = text.size() >= 3 && text.starts_with("=\"") && text.ends_with('"');
    return wrapped ? trimmed(text.substr(2, text.size() - 3)) : text;
}

std::string identifierIn(const table::Cell& cell, std::string_view what) {
    requireValue(cell, what);
    const bool isFraction = cell.isNumber() && cell.text.find('.') != std::string_view::npos &&
                            table::plainNumber(cell.text, table::DecimalMark::Point);
    const bool isDate = cell.kind == table::CellKind::Date;
    if (isDate || isFraction || cell.kind == table::CellKind::Rounded || isInExponentForm(cell.text)) {
        throw Refusal(isDate ? phrase("a spreadsheet has turned %L1 into the date %2, and what it was is lost. Export "
                                      "the column as text",
                                      what, inQuotes(cell.text))
                             : phrase("a spreadsheet has turned %L1 into the number %2, and what it was is lost. "
                                      "Export the column as text",
                                      what, inQuotes(cell.text)));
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
        throw Refusal(phrase("the line must be a whole number, not %1", inQuotes(cell.text)));
    }
    return std::to_string(*number);
}

std::int64_t countIn(const table::Cell& cell, std::string_view what, table::DecimalMark mark) {
    requireValue(cell, what);
    const auto [number, unit] = table::splitUnit(unwrapped(cell.text));
    const auto count = table::wholeNumber(number, cell.isNumber() ? table::DecimalMark::Point : mark);
    if (count && *count < 0) {
        throw Refusal(phrase("%L1 %2 is negative. If it is a return, leave the row out", what, inQuotes(cell.text)));
    }
    if (!count || *count == 0 || *count > aql::largestLot || (!unit.empty() && !countsPieces(unit))) {
        throw Refusal(phrase("%L1 must be a whole number of pieces from 1 to %2, not %3", what, aql::largestLot,
                             inQuotes(cell.text)));
    }
    return *count;
}

Date dateIn(const table::Cell& cell, std::optional<table::DateOrder> order, Date epoch) {
    requireValue(cell, fixedPhrase("the date"));
    const table::WrittenDate written = table::writtenDate(cell.text, epoch);
    const auto date = written.in(order.value_or(table::DateOrder::YearFirst));
    if (!date || (!order && written.dependsOnOrder())) {
        throw Refusal(order && written.isDate() ? phrase("%1 is not a date from 1990 to 2100 in the order %L2",
                                                         inQuotes(cell.text), table::orderText(*order))
                                                : phrase("%1 is not a date from 1990 to 2100", inQuotes(cell.text)));
    }
    return *date;
}

std::string eitherOf(const std::vector<std::string>& choices) {
    std::string text;
    for (const std::string& choice : choices) {
        text = text.empty() ? choice : phrase("%L1 or %L2", text, choice);
    }
    return text;
}

} // namespace lotgate::receipts
