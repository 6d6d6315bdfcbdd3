#include "inspection/criteria/judge/wording.h"

#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <array>

namespace lotgate {
namespace {

std::string signOf(Relation relation) {
    static constexpr std::array signs{" < ", " ≤ ", " = ", " ≥ ", " > "};
    return signs.at(static_cast<std::size_t>(relation));
}

std::string wordsOf(Relation relation) {
    static constexpr std::array words{"less than ", "at most ", "exactly ", "at least ", "more than "};
    return words.at(static_cast<std::size_t>(relation));
}

std::string unitOf(const Criterion& criterion, const std::string& symbol) {
    if (symbol == criterion.meanSymbol) {
        return " mm";
    }
    const Input* const input = findBy(criterion.inputs, &Input::symbol, symbol);
    return input == nullptr || input->unit.empty() ? "" : " " + input->unit;
}

std::string boundText(const Bound& bound, const Symbols& symbols, const std::string& unit) {
    if (bound.symbol.empty()) {
        return bound.text + unit;
    }
    const auto value = bound.valueWith(symbols);
    return value ? bound.text + " (" + value->text(2) + unit + ")" : bound.text;
}

std::string answerText(const Input& input, bool yes) {
    return input.label + (yes ? ": yes" : ": no");
}

bool isLowerBound(const Comparison& comparison) {
    return comparison.relation == Relation::Greater || comparison.relation == Relation::AtLeast;
}

} // namespace

std::string valueText(const Criterion& criterion, const Symbols& symbols) {
    std::vector<std::string> values;
    for (const Input& input : criterion.inputs) {
        if (!symbols.contains(input.symbol)) {
            continue;
        }
        const Decimal value = symbols.at(input.symbol);
        if (input.kind != InputKind::Answer) {
            values.push_back(input.symbol + " " + value.text(input.kind == InputKind::Length ? 2 : 0) +
                             unitOf(criterion, input.symbol));
        } else if (value != Decimal{} || !input.optional) {
            values.push_back(answerText(input, value != Decimal{}));
        }
    }
    const bool judgedByMean = std::ranges::any_of(
        criterion.rows, [&](const Row& row) { return holds(row.when.symbols(), criterion.meanSymbol); });
    if (judgedByMean && symbols.contains(criterion.meanSymbol)) {
        return criterion.meanSymbol + " " + symbols.at(criterion.meanSymbol).text(2) + " mm (" + joined(values, ", ") +
               ")";
    }
    return values.empty() ? "present" : joined(values, ", ");
}

std::string conditionText(const Criterion& criterion, const std::vector<Comparison>& comparisons,
                          const Symbols& symbols) {
    std::vector<std::string> terms;
    for (std::size_t index = 0; index < comparisons.size(); ++index) {
        const Input* const input = findBy(criterion.inputs, &Input::symbol, comparisons[index].symbol);
        if (input != nullptr && input->kind == InputKind::Answer) {
            terms.push_back(answerText(*input, comparisons[index].bound.number != Decimal{}));
            continue;
        }
        std::string term;
        if (index + 1 < comparisons.size() && comparisons[index + 1].symbol == comparisons[index].symbol &&
            isLowerBound(comparisons[index]) && !isLowerBound(comparisons[index + 1])) {
            term = boundText(comparisons[index].bound, symbols, "") +
                   signOf(comparisons[index].relation == Relation::Greater ? Relation::Less : Relation::AtMost);
            ++index;
        }
        const Comparison& comparison = comparisons[index];
        terms.push_back(term + comparison.symbol + signOf(comparison.relation) +
                        boundText(comparison.bound, symbols, unitOf(criterion, comparison.symbol)));
    }
    return joined(terms, ", ");
}

std::string conditionText(const Criterion& criterion, const Condition& condition, const Symbols& symbols) {
    if (condition.isOtherwise()) {
        return criterion.rows.size() > 1 ? "any other" : "any";
    }
    std::vector<std::string> alternatives;
    alternatives.reserve(condition.alternatives.size());
    for (const auto& alternative : condition.alternatives) {
        alternatives.push_back(conditionText(criterion, alternative, symbols));
    }
    return joined(alternatives, "; or ");
}

std::string allowanceText(const Specification& specification, const Row& row) {
    switch (row.allowance) {
    case Allowance::Disregard:
        return "disregarded";
    case Allowance::Any:
        return "allowed";
    case Allowance::JudgeAs:
        return "judged as " + specification.criterion(row.judgeAs).id;
    case Allowance::UpTo:
        break;
    }
    return row.most == 0 ? "not allowed" : "at most " + std::to_string(row.most);
}

std::string limitText(const Specification& specification, const Rule& rule) {
    const auto amount = [&](const std::string& unit) {
        return wordsOf(rule.limit.relation) + boundText(rule.limit.bound, specification.part.properties, unit);
    };
    switch (rule.tally) {
    case Tally::Kinds:
        return amount("") + " kinds on a unit";
    case Tally::Distance:
        return "centres " + amount(" mm") + " apart";
    case Tally::Sum:
        return amount(rule.column.ends_with("_mm") ? " mm" : "") + " in all";
    case Tally::Count:
        break;
    }
    return amount("") + (rule.circle ? " in any circle of " + rule.circle->text() + " mm" : " on a unit");
}

std::vector<LimitLine> limitLines(const Specification& specification, const Criterion& criterion) {
    const Criterion& table = specification.tableFor(criterion);
    std::vector<LimitLine> lines;
    if (table.inputs.empty() || table.failsWithoutValue) {
        lines.push_back({table.inputs.empty() ? "present" : "marked with no value", "not allowed"});
    }
    for (const Row& row : table.rows) {
        lines.push_back(
            {conditionText(table, row.when, specification.part.properties), allowanceText(specification, row)});
    }
    return lines;
}

std::vector<std::string> furtherLimits(const Specification& specification, const Criterion& criterion) {
    const Criterion& table = specification.tableFor(criterion);
    std::vector<std::string> limits;
    if (table.id != criterion.id) {
        limits.push_back("Shares its allowances with: " + table.title);
    }
    for (const Rule& rule : specification.standard.rules) {
        if (holds(rule.criteria, table.id) || holds(rule.criteria, criterion.id)) {
            limits.push_back(rule.title + ": " + limitText(specification, rule));
        }
    }
    if (criterion.inZoneB != InZoneB::Judge) {
        limits.emplace_back(criterion.inZoneB == InZoneB::Disregard ? "Zone B: disregarded"
                                                                    : "Zone B: disregarded unless it hinders assembly");
    }
    if (criterion.firstUnits > 0) {
        limits.push_back("Tested on " + counted(criterion.firstUnits, "unit") + " of a lot");
    }
    return limits;
}

} // namespace lotgate
