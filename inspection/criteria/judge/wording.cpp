#include "inspection/criteria/judge/wording.h"

#include "inspection/core/phrase.h"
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

std::string inWords(Relation relation, const std::string& bound) {
    static constexpr std::array patterns{fixedPhrase("less than %1"), fixedPhrase("at most %1"),
                                         fixedPhrase("exactly %1"), fixedPhrase("at least %1"),
                                         fixedPhrase("more than %1")};
    return filledPhrase(patterns.at(static_cast<std::size_t>(relation)), {bound});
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
    return input.label + ": " + (yes ? phrase("yes") : phrase("no"));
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
        return phrase("%1 mm (%L2)", criterion.meanSymbol + " " + symbols.at(criterion.meanSymbol).text(2),
                      joined(values, ", "));
    }
    return values.empty() ? fixedPhrase("present") : joined(values, ", ");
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
        return criterion.rows.size() > 1 ? fixedPhrase("any other") : fixedPhrase("any");
    }
    std::vector<std::string> alternatives;
    alternatives.reserve(condition.alternatives.size());
    for (const auto& alternative : condition.alternatives) {
        const std::string text = conditionText(criterion, alternative, symbols);
        alternatives.push_back(alternatives.empty() ? text : phrase("or %L1", text));
    }
    return joined(alternatives, "; ");
}

std::string allowanceText(const Specification& specification, const Row& row) {
    switch (row.allowance) {
    case Allowance::Disregard:
        return fixedPhrase("disregarded");
    case Allowance::Any:
        return fixedPhrase("allowed");
    case Allowance::JudgeAs:
        return phrase("judged as %L1", specification.criterion(row.judgeAs).id);
    case Allowance::UpTo:
        break;
    }
    return row.most == 0 ? fixedPhrase("not allowed") : phrase("at most %1", row.most);
}

std::string limitText(const Specification& specification, const Rule& rule) {
    const auto amount = [&](const std::string& unit) {
        return inWords(rule.limit.relation, boundText(rule.limit.bound, specification.part.properties, unit));
    };
    switch (rule.tally) {
    case Tally::Kinds:
        return phrase("%L1 kinds on a unit", amount(""));
    case Tally::Distance:
        return phrase("centres %L1 apart", amount(" mm"));
    case Tally::Sum:
        return phrase("%L1 in all", amount(rule.column.ends_with("_mm") ? " mm" : ""));
    case Tally::Count:
        break;
    }
    return rule.circle ? phrase("%L1 in any circle of %2 mm", amount(""), rule.circle->text())
                       : phrase("%L1 on a unit", amount(""));
}

std::vector<LimitLine> limitLines(const Specification& specification, const Criterion& criterion) {
    const Criterion& table = specification.tableFor(criterion);
    std::vector<LimitLine> lines;
    if (table.inputs.empty() || table.failsWithoutValue) {
        lines.push_back({table.inputs.empty() ? fixedPhrase("present") : fixedPhrase("marked with no value"),
                         fixedPhrase("not allowed")});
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
        limits.push_back(phrase("Shares its allowances with: %L1", table.title));
    }
    for (const Rule& rule : specification.standard.rules) {
        if (holds(rule.criteria, table.id) || holds(rule.criteria, criterion.id)) {
            limits.push_back(rule.title + ": " + limitText(specification, rule));
        }
    }
    if (criterion.inZoneB != InZoneB::Judge) {
        limits.emplace_back(criterion.inZoneB == InZoneB::Disregard
                                ? fixedPhrase("Zone B: disregarded")
                                : fixedPhrase("Zone B: disregarded unless it hinders assembly"));
    }
    if (criterion.firstUnits > 0) {
        limits.push_back(phrase("Tested on %L1 of a lot", counted(criterion.firstUnits, "unit")));
    }
    return limits;
}

} // namespace lotgate
