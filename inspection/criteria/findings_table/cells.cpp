#include "inspection/criteria/findings_table/cells.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/table/numbers.h"
#include "inspection/table/spelling.h"

namespace lotgate::findings_table {
namespace {

using table::DecimalMark;

bool holdsWords(const std::string& name) {
    return name == unitColumn || name == column::note || name == column::criterion || name == column::zone;
}

std::string plainAnswer(std::string_view text) {
    const std::string word = asciiLower(table::narrowed(text));
    if (table::isAmong(word, "yes y true 1 是 有")) {
        return "yes";
    }
    return table::isAmong(word, "no n false 0 否 无") ? "no" : std::string(text);
}

std::string plainZone(std::string_view text) {
    const std::string key = table::keyOf(text);
    if (table::isAmong(key, "a zonea a区")) {
        return "A";
    }
    return table::isAmong(key, "b zoneb b区") ? "B" : std::string(text);
}

InputKind kindOfColumn(const std::string& name, const Input* input) {
    if (input != nullptr) {
        return input->kind;
    }
    const bool isAnswer = name == column::reachesIto || name == column::hindersAssembly || name == column::tooClose;
    return isAnswer ? InputKind::Answer : InputKind::Length;
}

} // namespace

struct Cells::Amount {
    std::string column;
    std::string number;
    bool isReading = false;
    bool inMicrometres = false;
    bool unitInCell = false;
};

Cells::Cells(const Specification& specification, const Columns& columns)
    : specification_(specification), columns_(columns) {
    const table::Sheet& sheet = *columns.location().sheet;
    for (std::size_t index = columns.firstRow(); index < sheet.rowCount(); ++index) {
        for (const table::Cell& cell : sheet.row(index).filled()) {
            const std::string& name = columns.at(cell.column).name;
            if (cell.kind != table::CellKind::Text || name.empty() || holdsWords(name)) {
                continue;
            }
            const std::string number = table::splitUnit(cell.text).number;
            const bool byPoint = table::plainNumber(number, DecimalMark::Point).has_value();
            if (byPoint != table::plainNumber(number, DecimalMark::Comma).has_value()) {
                decimalMarks_.insert(byPoint ? '.' : ',');
            }
        }
    }
}

FindingText Cells::textOf(const table::Row& row, std::vector<std::string>& doubts) const {
    const std::string id = table::narrowed(columns_.criterionOf(row).text);
    const Criterion* const criterion = findBy(specification_.standard.criteria, &Criterion::id, asciiLower(id));
    FindingText text;
    for (const table::Cell& cell : row.filled()) {
        const Column& each = columns_.at(cell.column);
        if (each.passedOver) {
            continue;
        }
        if (each.name.empty()) {
            throw Refusal(phrase("column %1 has a value but no heading", cell.column + 1));
        }
        if (cell.kind == table::CellKind::Error) {
            throw Refusal(phrase("%1 holds %2", each.name, inQuotes(cell.text)));
        }
        if (each.name == column::criterion) {
            text[each.name] = id;
        } else if (holdsWords(each.name)) {
            text[each.name] = each.name == column::zone ? plainZone(cell.text) : std::string(cell.text);
        } else {
            const Input* const input =
                criterion == nullptr ? nullptr : findBy(criterion->inputs, &Input::column, each.name);
            text[each.name] = valueOf(cell, input, doubts);
        }
    }
    return text;
}

std::string Cells::valueOf(const table::Cell& cell, const Input* input, std::vector<std::string>& doubts) const {
    const Column& each = columns_.at(cell.column);
    const InputKind kind = kindOfColumn(each.name, input);
    if (kind == InputKind::Answer) {
        return plainAnswer(cell.text);
    }
    const table::Measure measure = table::splitUnit(cell.text);
    // Brackets mean a negative to an accountant, and a size for reference to an engineer.
    if (measure.number.empty() || measure.number.find_first_of("()") != std::string::npos) {
        return std::string(cell.text);
    }
    const std::string unit = plainLengthUnit(measure.unit.empty() ? each.unit : measure.unit);
    const bool isReading = kind == InputKind::Reading;
    if (isReading && !unit.empty() && asciiLower(unit) != asciiLower(plainLengthUnit(table::narrowed(input->unit)))) {
        throw Refusal(phrase("%1 %2 must be in %3", each.name, inQuotes(cell.text), input->unit));
    }
    if (!isReading && !unit.empty() && unit != "mm" && unit != "um") {
        throw Refusal(phrase("%1 must be a number of mm or µm, not %2", each.name,
                             inQuotes(measure.unit.empty() ? measure.number + " " + unit : std::string(cell.text))));
    }
    const Amount amount{each.name, measure.number, isReading, unit == "um", !measure.unit.empty()};
    return (cell.isNumber() ? measure.number : numberOf(amount, doubts)) + (!isReading && unit == "um" ? " µm" : "");
}

std::string Cells::numberOf(const Amount& amount, std::vector<std::string>& doubts) const {
    const auto byPoint = table::plainNumber(amount.number, DecimalMark::Point);
    const auto byComma = table::plainNumber(amount.number, DecimalMark::Comma);
    if (!byPoint || !byComma || byPoint == byComma) {
        return byPoint.value_or(byComma.value_or(amount.number));
    }
    // It is like "1,200". No module measures a thousand millimetres, but micrometres and readings run that high.
    const bool hasPoint = amount.number.find('.') != std::string::npos;
    const std::string& asDecimal = hasPoint ? *byPoint : *byComma;
    const std::string& asThousands = hasPoint ? *byComma : *byPoint;
    const bool ownIsDecimal = decimalMarks_.contains(hasPoint ? '.' : ',');
    const bool otherIsDecimal = decimalMarks_.contains(hasPoint ? ',' : '.');
    if ((ownIsDecimal && !otherIsDecimal) || (amount.isReading ? !otherIsDecimal : !amount.inMicrometres)) {
        return asDecimal;
    }
    const std::string subject = amount.column + " " + inQuotes(amount.number);
    // Released versions read these with a decimal mark, and a file must keep its meaning.
    if (amount.isReading || (amount.unitInCell && amount.number.ends_with("000"))) {
        doubts.push_back(phrase("%1 is read as %2; for %3, leave out the thousands mark", subject,
                                Decimal::parse(asDecimal, amount.column).text(), asThousands));
        return asDecimal;
    }
    if (otherIsDecimal && !ownIsDecimal) {
        return asThousands;
    }
    throw Refusal(phrase("%1 could be %2 µm or %3 µm: write whole micrometres, with no thousands mark", subject,
                         asDecimal, asThousands));
}

} // namespace lotgate::findings_table
