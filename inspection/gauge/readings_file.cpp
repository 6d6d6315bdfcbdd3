#include "inspection/gauge/readings_file.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/table/headings.h"
#include "inspection/table/spelling.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lotgate::gauge {
namespace {

std::optional<std::size_t> columnHeaded(const table::Row& headings, std::string_view name) {
    for (const table::Cell& cell : headings.filled()) {
        if (table::keyOf(cell.text) == table::keyOf(name)) {
            return cell.column;
        }
    }
    return std::nullopt;
}

constexpr std::array neededColumns{"defect", "appraiser", "size_mm"};

int neededColumnsIn(const table::Row& row) {
    return static_cast<int>(
        std::ranges::count_if(neededColumns, [&](const char* name) { return columnHeaded(row, name).has_value(); }));
}

/// A workbook's mean of several readings has more digits than a nanometre, and no limit is compared with it.
Decimal sizeIn(const table::Cell& cell, const std::string& place) {
    return cell.isNumber() ? Decimal::fromMillionths(std::llround(1e6 * parseReal(cell.text, place)))
                           : Decimal::parse(cell.text, place);
}

} // namespace

Study readReadingsFile(const std::filesystem::path& file) {
    const table::Workbook workbook = table::readWorkbook(file, {.score = neededColumnsIn, .limits = {.megabytes = 2}});
    const table::Location found = table::locateTable(workbook, neededColumnsIn, neededColumns.size(), {});
    for (const char* const needed : neededColumns) {
        if (!columnHeaded(found.headings(), needed)) {
            throw Refusal(phrase("%1 has no column %2", file.string(), inQuotes(needed)));
        }
    }
    Study study;
    for (std::size_t index = found.headingRow + 1; index < found.sheet->rowCount(); ++index) {
        const table::Row row = found.sheet->row(index);
        const auto cell = [&](const char* name) {
            const auto column = columnHeaded(found.headings(), name);
            return column ? row[*column] : table::Cell{};
        };
        const auto place = [&](const char* name) { return found.sheet->originOf(row.line) + ": " + name; };
        if (const auto fault = table::shapeFault(found, row)) {
            throw Refusal(place("") + *fault);
        }
        const Reading& reading = study.readings.emplace_back(Reading{
            parseLine(cell("defect").text, place("defect"), 80),
            parseLine(cell("appraiser").text, place("appraiser"), 80), sizeIn(cell("size_mm"), place("size_mm"))});
        if (!cell("reference_mm").empty()) {
            const Decimal reference = sizeIn(cell("reference_mm"), place("reference_mm"));
            if (study.references.try_emplace(reading.defect, reference).first->second != reference) {
                throw Refusal(phrase("%L1 differs from an earlier row's for the same defect", place("reference_mm")));
            }
        }
    }
    return study;
}

} // namespace lotgate::gauge
