#include "inspection/criteria/findings_file.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/criteria/findings_table/cells.h"
#include "inspection/criteria/judge/judge.h"
#include "inspection/table/numbers.h"
#include "inspection/table/spelling.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr std::size_t mostFaultsListed = 1000;
/// As many rows as 16 MB of text can hold.
constexpr table::Limits findingsLimits{.megabytes = 16, .rows = 3'000'000};

/// A row that names no criterion and is plainly no finding: a total, a comment, or "Inspector: …" under the table.
bool isAside(const findings_table::Columns& columns, const table::Row& row) {
    const auto cells = row.filled();
    const std::string first = table::narrowed(cells.front().text);
    const std::string_view criterion = columns.criterionOf(row).text;
    if (table::isTotalWord(first)) {
        return criterion.empty() || table::isDigits(criterion) || table::isTotalWord(criterion);
    }
    const bool isRemark = first.starts_with("# ") || first.starts_with("```") || first.find(':') != std::string::npos;
    return cells.size() == 1 && isRemark && criterion.empty() && !table::hidesRows(columns.location(), row);
}

/// The same for "4", "04" and "4.0", and for "U7" and "u7".
std::string likenessOf(const std::string& unit) {
    const std::string text = table::narrowed(unit);
    const auto number = table::wholeNumber(text, table::DecimalMark::Point);
    return number ? std::to_string(*number) : asciiLower(text);
}

class UnitCollector {
public:
    UnitCollector(const Specification& specification, const findings_table::Columns& columns, FindingsFile& file)
        : specification_(specification), columns_(columns), cells_(specification, columns), file_(file) {}

    void take(const table::Row& row, const std::string& origin) {
        const table::Location& location = columns_.location();
        if (isAside(columns_, row) || table::repeatsHeadings(location, row)) {
            return;
        }
        if (const auto fault = table::shapeFault(location, row)) {
            throw Refusal(*fault);
        }
        std::vector<std::string> doubts;
        FindingText text = cells_.textOf(row, doubts);
        const auto unit = text.extract(findings_table::unitColumn);
        if (!unit) {
            throw Refusal(phrase("unit is empty"));
        }
        Finding finding = parseFinding(specification_, text);
        // Only the judge knows whether a value that was left out is needed. Asking now ties its answer to a row.
        judge(specification_, {finding});
        if (placeOfUnit_.try_emplace(unit.mapped(), file_.units.size()).second) {
            file_.units.push_back({unit.mapped(), origin});
            const auto [first, isFirst] = spellings_.try_emplace(likenessOf(unit.mapped()), unit.mapped());
            if (!isFirst) {
                doubts.push_back(phrase("unit %1 is also spelt %2. A lot takes them for one unit if they are one "
                                        "number, but they are otherwise judged apart",
                                        inQuotes(unit.mapped()), inQuotes(first->second)));
            }
        }
        file_.units[placeOfUnit_[unit.mapped()]].findings.push_back(std::move(finding));
        if (table::hidesRows(location, row)) {
            doubts.emplace_back(
                fixedPhrase("a quoted cell takes in what look like further rows; check for a stray quotation mark"));
        }
        for (const std::string& doubt : doubts) {
            file_.warnings.push_back(joined({origin, doubt}, ": "));
        }
    }

private:
    const Specification& specification_;
    const findings_table::Columns& columns_;
    findings_table::Cells cells_;
    FindingsFile& file_;
    std::map<std::string, std::size_t> placeOfUnit_;
    std::map<std::string, std::string> spellings_;
};

} // namespace

FindingsFile readFindings(const Specification& specification, const std::filesystem::path& file,
                          const FindingsFileChoices& choices) {
    const table::HeadingScore score = findings_table::headingScore(specification);
    const table::Workbook workbook = table::readWorkbook(file, {score, choices.encoding, findingsLimits});
    const table::Location location = table::locateTable(workbook, score, findings_table::fullScore, choices.sheet);
    const findings_table::Columns columns(specification, location);
    const table::Sheet& sheet = *location.sheet;

    FindingsFile result{.warnings = table::hiddenContentNotes(workbook, location)};
    UnitCollector collector(specification, columns, result);
    std::vector<std::string> faults;
    for (std::size_t index = columns.firstRow(); index < sheet.rowCount(); ++index) {
        const table::Row row = sheet.row(index);
        if (faults.size() == mostFaultsListed) {
            faults.push_back(phrase("%L1: this and the rows after it were not checked", sheet.originOf(row.line)));
            break;
        }
        try {
            collector.take(row, sheet.originOf(row.line));
        } catch (const Refusal& refusal) {
            faults.push_back(sheet.originOf(row.line) + ": " + refusal.what());
        }
    }
    for (const UnitFindings& unit : result.units) {
        if (unit.findings.size() > mostFindingsOnUnit) {
            faults.push_back(phrase("%L1: unit %2 has more than the limit of %L3", unit.origin, inQuotes(unit.unit),
                                    counted(mostFindingsOnUnit, "finding")));
        }
    }
    if (!faults.empty()) {
        throw Refusal(joined(faults, "\n"));
    }
    return result;
}

int unitNumberOf(const UnitFindings& unit, int first, int last) {
    const std::string text = table::narrowed(unit.unit);
    const auto byPoint = table::wholeNumber(text, table::DecimalMark::Point);
    const auto byComma = table::wholeNumber(text, table::DecimalMark::Comma);
    // "17.0" has one reading, and "1.000" two.
    const bool isPlain = byPoint.has_value() != byComma.has_value() || (byPoint && byPoint == byComma);
    const std::string digits = isPlain ? std::to_string(byPoint.value_or(byComma.value_or(0))) : unit.unit;
    return static_cast<int>(parseWholeNumber(digits, unit.origin + ": " + phrase("unit"), first, last));
}

std::vector<UnitFindings> readFindingsFile(const Specification& specification, const std::filesystem::path& file) {
    return readFindings(specification, file, {}).units;
}

} // namespace lotgate
