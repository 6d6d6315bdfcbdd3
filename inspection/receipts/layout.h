#pragma once

#include "inspection/receipts/fields.h"
#include "inspection/table/dates.h"
#include "inspection/table/headings.h"
#include "inspection/table/numbers.h"

#include <map>
#include <set>

namespace lotgate::receipts {

/// What the user says about a file. Whatever is left empty is worked out from it.
struct Choices {
    std::string sheet;
    /// A column's heading, or its number from 1. Empty text leaves the field without a column.
    std::map<Field, std::string> columns;
    std::optional<table::DateOrder> dateOrder;
    std::optional<table::DecimalMark> decimalMark;
    /// By their numbers in the file.
    std::set<int> rowsLeftOut;
};

using Mapping = ByField<std::optional<std::size_t>>;

/// "part=5 lot=6", with columns from 1, and back.
std::string mappingText(const Mapping& mapping);
Mapping mappingFrom(const std::string& text);

/// The mapping that was last used for files with this signature.
using MappingMemory = std::function<std::optional<Mapping>(const std::string& signature)>;

/// Where the fields stand in a workbook, which must outlive it.
struct Layout {
    const table::Workbook* workbook = nullptr;
    table::Location location;
    Mapping columns;
    /// The columns that fit a field equally well, where none has been chosen.
    ByField<std::vector<std::size_t>> rivals;
    /// The same for files whose headings differ only in case and spacing.
    std::string signature;
    bool remembered = false;
};

/// How many fields a row names.
int headingScore(const table::Row& row);

/// Fields may be left without a column. Throws Refusal for a choice that does not fit the file.
Layout findLayout(const table::Workbook& workbook, const Choices& choices, const MappingMemory& memory);

/// Throws table::Unsettled if a field that is needed has no column or has rivals, or two fields share a column.
void requireColumns(const Layout& layout);

} // namespace lotgate::receipts
