#include "inspection/criteria/findings_table/columns.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/table/spelling.h"

#include <algorithm>

namespace lotgate::findings_table {
namespace {

constexpr std::string_view harmlessHeadings =
    "date time timestamp inspector inspectedby operator shift station photo picture image serial serialno serialnumber "
    "sn 日期 时间 检验员 检验人 班次 照片 图片 序列号";

/// Other words for a column, as keys. For a length they are without its unit.
std::string_view otherWordsFor(const std::string& name) {
    static const std::map<std::string, std::string_view> words{
        {unitColumn, "unitno unitnumber sample sampleno samplenumber 样品 样品号 样品编号 样本 样本号 样本编号 单元"},
        {column::criterion, "criteria defect defecttype 缺陷 缺陷类型 不良项目 检验项目 判据"},
        {column::length, "长 长度"},
        {column::width, "宽 宽度"},
        {column::depth, "深 深度"},
        {column::glass, "glassthickness 玻璃厚度"},
        {column::x, "x坐标"},
        {column::y, "y坐标"},
        {column::zone, "区 区域"},
        {column::reachesIto, "触及ito 伤及ito"},
        {column::hindersAssembly, "影响装配 影响组装"},
        {column::tooClose, "间距过近"},
        {column::note, "notes remark remarks comment comments 备注"},
        {"value", "reading 读数 测量值"}};
    return words.contains(name) ? words.at(name) : "";
}

std::vector<std::string> knownNames(const Specification& specification) {
    std::vector<std::string> names = findingColumns(specification);
    names.insert(names.begin(), unitColumn);
    return names;
}

std::string statedUnitOf(const std::string& name) {
    return name.ends_with("_mm") ? "mm" : "";
}

std::optional<Column> columnNamed(std::string_view heading, const std::vector<std::string>& known) {
    std::string exact = asciiLower(heading);
    std::ranges::replace(exact, ' ', '_');
    if (holds(known, exact)) {
        return Column{exact, statedUnitOf(exact)};
    }
    const std::string key = table::keyOf(heading);
    for (const std::string_view suffix : {"", "mm", "um", "毫米", "微米"}) {
        if (key.size() <= suffix.size() || !key.ends_with(suffix)) {
            continue;
        }
        const std::string stem = key.substr(0, key.size() - suffix.size());
        for (const std::string& name : known) {
            const bool isLength = name.ends_with("_mm");
            const std::string own = table::keyOf(name.substr(0, name.size() - (isLength ? 3 : 0)));
            if ((isLength || suffix.empty()) && (stem == own || table::isAmong(stem, otherWordsFor(name)))) {
                return Column{name, plainLengthUnit(suffix)};
            }
        }
    }
    return table::isAmong(key, harmlessHeadings) ? std::optional(Column{.passedOver = true}) : std::nullopt;
}

bool mentionsMicrometres(std::string_view text) {
    const std::string words = " " + asciiLower(table::narrowed(text)) + " ";
    const auto isIn = [&](const char* word) { return words.find(word) != std::string::npos; };
    return std::ranges::any_of(std::array{"\u00B5m", "\u03BCm", " um ", "(um)", "[um]", "micro", "微米"}, isIn);
}

} // namespace

std::string plainLengthUnit(std::string_view text) {
    const std::string key = table::keyOf(text);
    const bool isOneWord = text.find_first_of("/^ ") == std::string_view::npos;
    if (isOneWord && table::isAmong(key, "mm 毫米 ㎜ millimetre millimetres millimeter millimeters")) {
        return "mm";
    }
    if (isOneWord && table::isAmong(key, "um 微米 ㎛ micron microns micrometre micrometres micrometer micrometers")) {
        return "um";
    }
    return std::string(text);
}

table::HeadingScore headingScore(const Specification& specification) {
    return [known = knownNames(specification),
            seen = std::map<std::string, std::string>()](const table::Row& row) mutable {
        std::vector<std::string> names;
        int score = 0;
        for (const table::Cell& cell : row.filled()) {
            const auto [entry, isNew] = seen.try_emplace(shortened(cell.text, 100));
            if (isNew) {
                entry->second = columnNamed(entry->first, known).value_or(Column{}).name;
            }
            if (const std::string& name = entry->second; !name.empty() && !holds(names, name)) {
                names.push_back(name);
                score += name == unitColumn || name == column::criterion ? fullScore / 2 : 1;
            }
        }
        return score;
    };
}

Columns::Columns(const Specification& specification, const table::Location& location)
    : location_(location), firstRow_(location.headingRow + 1) {
    readHeadings(specification);
    readUnitsRow();
    checkRowsAbove(specification);
}

const Column& Columns::at(std::size_t column) const {
    static const Column none;
    return column < columns_.size() ? columns_[column] : none;
}

void Columns::readHeadings(const Specification& specification) {
    const table::Row headings = location_.headings();
    const std::string origin = location_.sheet->originOf(headings.line);
    const auto known = knownNames(specification);
    columns_.resize(headings.width);
    for (const table::Cell& cell : headings.filled()) {
        auto column = columnNamed(cell.text, known);
        if (!column) {
            throw Refusal(
                phrase("%L1: unknown column %2; the columns are %3", origin, inQuotes(cell.text), joined(known, ", ")));
        }
        const bool repeats = !column->passedOver && findBy(columns_, &Column::name, column->name) != nullptr;
        if (repeats && (column->name != column::note || table::keyOf(cell.text) == column::note)) {
            throw Refusal(phrase("%L1: column %2 stands twice", origin, inQuotes(cell.text)));
        }
        columns_[cell.column] = repeats ? Column{.passedOver = true} : *column;
    }
    for (const char* needed : {unitColumn, column::criterion}) {
        if (findBy(columns_, &Column::name, needed) == nullptr) {
            throw Refusal(phrase("%L1: there is no column %2", origin, inQuotes(needed)));
        }
    }
    criterion_ = findBy(columns_, &Column::name, column::criterion) - columns_.data();
}

void Columns::readUnitsRow() {
    if (firstRow_ == location_.sheet->rowCount()) {
        return;
    }
    const table::Row row = location_.sheet->row(firstRow_);
    std::map<std::size_t, std::string> units;
    for (const table::Cell& cell : row.filled()) {
        std::string unit = table::narrowed(cell.text);
        std::erase_if(unit, [](char letter) { return std::string_view("()[]-").find(letter) != std::string::npos; });
        if (!unit.empty()) {
            units[cell.column] = plainLengthUnit(unit);
        }
    }
    const auto isLength = [](const auto& entry) { return entry.second == "mm" || entry.second == "um"; };
    const auto hasDigit = [](const auto& entry) { return std::ranges::any_of(entry.second, table::isDigit); };
    if (units.contains(criterion_) || std::ranges::any_of(units, hasDigit) ||
        (!units.empty() && std::ranges::none_of(units, isLength))) {
        return;
    }
    columns_.resize(std::max<std::size_t>(columns_.size(), row.width));
    for (const auto& [column, unit] : units) {
        if (!columns_[column].unit.empty() && columns_[column].unit != unit) {
            throw Refusal(phrase("%L1, %L2: the unit %3 is not that of the heading",
                                 location_.sheet->originOf(row.line), table::columnText(location_, column),
                                 inQuotes(row[column].text)));
        }
        columns_[column].unit = unit;
    }
    ++firstRow_;
}

void Columns::checkRowsAbove(const Specification& specification) const {
    const auto lacksUnit = [](const Column& each) { return each.name.ends_with("_mm") && each.unit.empty(); };
    const auto saysMicrometres = [](const table::Cell& cell) { return mentionsMicrometres(cell.text); };
    for (std::size_t index = 0; index < location_.headingRow; ++index) {
        const table::Row row = location_.sheet->row(index);
        const std::string origin = location_.sheet->originOf(row.line);
        // Sorting a sheet by unit puts its headings last, and every unit would then seem clean.
        const std::string criterion = asciiLower(table::narrowed(criterionOf(row).text));
        if (findBy(specification.standard.criteria, &Criterion::id, criterion) != nullptr) {
            throw Refusal(phrase("%L1: this finding stands above the headings", origin));
        }
        if (std::ranges::any_of(columns_, lacksUnit) && std::ranges::any_of(row.filled(), saysMicrometres)) {
            throw Refusal(
                phrase("%L1 speaks of micrometres: give each column of sizes its unit, as in \"Length (µm)\"", origin));
        }
    }
}

} // namespace lotgate::findings_table
