#include "inspection/gauge/readings_file.h"

#include "inspection/core/csv.h"
#include "inspection/core/errors.h"
#include "inspection/core/file.h"
#include "inspection/core/text.h"

#include <span>

namespace lotgate::gauge {

Study readReadingsFile(const std::filesystem::path& file) {
    const std::vector<TableRow> rows = parseCsv(readFile(file, 2), file.string());
    std::map<std::string, std::size_t> columns;
    for (std::size_t index = 0; !rows.empty() && index < rows.front().cells.size(); ++index) {
        columns[asciiLower(rows.front().cells[index])] = index;
    }
    for (const char* const needed : {"defect", "appraiser", "size_mm"}) {
        if (!columns.contains(needed)) {
            throw Refusal(file.string() + " has no column " + inQuotes(needed));
        }
    }
    Study study;
    for (const TableRow& row : std::span(rows).subspan(1)) {
        const auto cell = [&](const char* name) {
            return columns.contains(name) ? row.cells.at(columns.at(name)) : "";
        };
        const auto place = [&](const char* name) {
            return file.string() + ", row " + std::to_string(row.line) + ": " + name;
        };
        const Reading& reading = study.readings.emplace_back(Reading{
            parseLine(cell("defect"), place("defect"), 80), parseLine(cell("appraiser"), place("appraiser"), 80),
            Decimal::parse(cell("size_mm"), place("size_mm"))});
        if (!cell("reference_mm").empty()) {
            const Decimal reference = Decimal::parse(cell("reference_mm"), place("reference_mm"));
            if (study.references.try_emplace(reading.defect, reference).first->second != reference) {
                throw Refusal(place("reference_mm") + " differs from an earlier row's for the same defect");
            }
        }
    }
    return study;
}

} // namespace lotgate::gauge
