#include "inspection/criteria/findings_file.h"

#include "inspection/core/csv.h"
#include "inspection/core/errors.h"
#include "inspection/core/file.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/judge.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr std::size_t mostMegabytes = 16;
constexpr std::size_t mostFaultsListed = 20;

std::string originOf(const std::filesystem::path& file, const TableRow& row) {
    return file.string() + ", row " + std::to_string(row.line);
}

// An unknown heading is refused, not passed over: a misspelt reaches_ito or zone would change verdicts unseen.
std::vector<std::string> headingsOf(const TableRow& row, const std::string& origin, std::vector<std::string> known) {
    known.insert(known.begin(), "unit");
    std::vector<std::string> headings;
    for (const std::string& cell : row.cells) {
        std::string heading = asciiLower(cell);
        std::ranges::replace(heading, ' ', '_');
        if (!heading.empty() && !holds(known, heading)) {
            throw Refusal(origin + ": unknown column " + inQuotes(cell) + "; the columns are " + joined(known, ", "));
        }
        if (!heading.empty() && holds(headings, heading)) {
            throw Refusal(origin + ": column " + inQuotes(cell) + " stands twice");
        }
        headings.push_back(heading);
    }
    for (const char* needed : {"unit", column::criterion}) {
        if (!holds(headings, needed)) {
            throw Refusal(origin + ": there is no column " + inQuotes(needed));
        }
    }
    return headings;
}

FindingText cellsByHeading(const std::vector<std::string>& headings, const TableRow& row) {
    FindingText text;
    for (std::size_t index = 0; index < headings.size(); ++index) {
        if (row.cells[index].empty()) {
            continue;
        }
        if (headings[index].empty()) {
            throw Refusal("column " + std::to_string(index + 1) + " has a value but no heading");
        }
        text[headings[index]] = row.cells[index];
    }
    return text;
}

} // namespace

std::vector<UnitFindings> readFindingsFile(const Specification& specification, const std::filesystem::path& file) {
    const auto rows = parseCsv(readFile(file, mostMegabytes), file.string());
    const auto headings = headingsOf(rows.front(), originOf(file, rows.front()), findingColumns(specification));

    std::vector<UnitFindings> units;
    std::map<std::string, std::size_t> placeOfUnit;
    std::vector<std::string> faults;
    for (std::size_t index = 1; index < rows.size() && faults.size() < mostFaultsListed; ++index) {
        try {
            FindingText text = cellsByHeading(headings, rows[index]);
            const auto unit = text.extract("unit");
            if (!unit) {
                throw Refusal("unit is empty");
            }
            Finding finding = parseFinding(specification, text);
            // Only the judge knows whether a value that was left out is needed. Asking now ties its answer to a row.
            judge(specification, {finding});
            if (placeOfUnit.try_emplace(unit.mapped(), units.size()).second) {
                units.push_back({unit.mapped(), originOf(file, rows[index])});
            }
            units[placeOfUnit[unit.mapped()]].findings.push_back(std::move(finding));
        } catch (const Refusal& refusal) {
            faults.push_back(originOf(file, rows[index]) + ": " + refusal.what());
        }
    }
    for (const UnitFindings& unit : units) {
        if (unit.findings.size() > mostFindingsOnUnit) {
            faults.push_back(unit.origin + ": unit " + inQuotes(unit.unit) + " has more than the limit of " +
                             counted(mostFindingsOnUnit, "finding"));
        }
    }
    if (!faults.empty()) {
        throw Refusal(joined(faults, "\n"));
    }
    return units;
}

} // namespace lotgate
