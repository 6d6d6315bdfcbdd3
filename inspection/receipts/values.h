#pragma once

#include "inspection/table/dates.h"
#include "inspection/table/numbers.h"

/// One cell of a receipt as a value. Each throws Refusal, naming `what` and the cell's text, if it is none.
namespace lotgate::receipts {

/// Without the `="…"` or the apostrophe that keeps a spreadsheet from taking it for a number.
std::string_view unwrapped(std::string_view text);

/// Refused if a spreadsheet has made a date or a rounded number of it, since the original cannot be known.
std::string identifierIn(const table::Cell& cell, std::string_view what);

/// With single spaces between its words.
std::string nameIn(const table::Cell& cell, std::string_view what);

/// "10" for "00010" and for "10.0".
std::string lineNumberIn(const table::Cell& cell);

std::int64_t countIn(const table::Cell& cell, std::string_view what, table::DecimalMark mark);

/// With no order, the date must not depend on one.
Date dateIn(const table::Cell& cell, std::optional<table::DateOrder> order, Date epoch);

/// "a or b or c", for a message.
std::string eitherOf(const std::vector<std::string>& choices);

} // namespace lotgate::receipts
