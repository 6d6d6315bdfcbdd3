#include "inspection/criteria/judge/placement.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/wording.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lotgate {
namespace {

Symbols symbolsOf(const Specification& specification, const Criterion& criterion, const Finding& finding) {
    Symbols symbols = specification.part.properties;
    for (const Input& input : criterion.inputs) {
        symbols.erase(input.symbol);
        if (const auto number = finding.number(input.column)) {
            symbols[input.symbol] = *number;
        } else if (input.kind == InputKind::Answer && input.optional) {
            symbols[input.symbol] = Decimal{};
        }
    }
    const auto length = finding.number(column::length);
    const auto width = finding.number(column::width);
    symbols.erase(criterion.meanSymbol);
    if (!criterion.meanSymbol.empty() && length && width) {
        // Whole micrometres halve exactly in millionths of a millimetre.
        symbols[criterion.meanSymbol] = Decimal::fromMillionths((length->millionths() + width->millionths()) / 2);
    }
    return symbols;
}

[[noreturn]] void refuseMissing(const Criterion& criterion, const Row& row, const Symbols& symbols) {
    for (const auto& alternative : row.when.alternatives) {
        const Condition open{{alternative}};
        for (const std::string& symbol : open.symbols()) {
            if (!open.holdsFor(symbols).has_value() && !symbols.contains(symbol)) {
                const Input* const input = findBy(criterion.inputs, &Input::symbol, symbol);
                throw Refusal(phrase("%1 is empty, and %2 needs it", (input != nullptr ? input->column : symbol),
                                     inQuotes(criterion.id)));
            }
        }
    }
    throw std::logic_error("a row is in doubt with no value missing");
}

const Row* firstFittingRow(const Criterion& criterion, const Symbols& symbols) {
    for (const Row& row : criterion.rows) {
        const auto fits = row.when.holdsFor(symbols);
        if (!fits.has_value()) {
            refuseMissing(criterion, row, symbols);
        }
        if (*fits) {
            return &row;
        }
    }
    return nullptr;
}

/// How far the values are from meeting the comparisons: 0 if they do, and about 1 for each size that is far off.
double shortfall(const std::vector<Comparison>& comparisons, const Symbols& symbols) {
    constexpr double forAnAnswerOrAMissingValue = 2;
    double total = 0;
    for (const Comparison& comparison : comparisons) {
        const auto met = comparison.holdsFor(symbols);
        if (!met.has_value() || (!*met && comparison.bound.isAnswer())) {
            total += forAnAnswerOrAMissingValue;
        } else if (!*met) {
            const double value = symbols.at(comparison.symbol).toDouble();
            const double bound = comparison.bound.valueWith(symbols)->toDouble();
            total += 1e-3 + (std::abs(value - bound) / std::max({value, bound, 1e-6}));
        }
    }
    return total;
}

/// The limit to quote for a finding that no row allows: the allowing row that it comes nearest to.
std::string nearestLimit(const Criterion& criterion, const Symbols& symbols) {
    std::vector<Comparison> nearest;
    double least = std::numeric_limits<double>::max();
    for (const Row& row : criterion.rows) {
        for (const auto& alternative : row.when.alternatives) {
            const double distance = shortfall(alternative, symbols);
            if (!row.allowsNone() && row.allowance != Allowance::JudgeAs && distance > 0 && distance < least) {
                least = distance;
                nearest = alternative;
            }
        }
    }
    std::vector<Comparison> broken;
    std::ranges::copy_if(nearest, std::back_inserter(broken),
                         [&](const Comparison& each) { return each.holdsFor(symbols) != true; });
    std::erase_if(nearest, [&](const Comparison& each) { return findBy(broken, &Comparison::symbol, each.symbol); });
    if (broken.empty()) {
        return fixedPhrase("not allowed");
    }
    const std::string limit = conditionText(criterion, broken, symbols);
    return nearest.empty() ? limit : phrase("%L1 (with %L2)", limit, conditionText(criterion, nearest, symbols));
}

Placement placeInTable(const Specification& specification, const Criterion& criterion, const Finding& finding) {
    const Symbols symbols = symbolsOf(specification, criterion, finding);
    Placement placement{.table = &criterion, .row = firstFittingRow(criterion, symbols)};
    placement.verdict = {Standing::Fails, criterion.clause, valueText(criterion, symbols)};
    const Row* const row = placement.row;
    if (row == nullptr) {
        placement.verdict.limit = nearestLimit(criterion, symbols) + "; " + phrase("it fits no row of the table");
    } else if (row->allowsNone()) {
        placement.verdict.limit = nearestLimit(criterion, symbols);
    } else if (row->allowance == Allowance::JudgeAs) {
        const std::string ownValue = placement.verdict.value;
        placement = placeInTable(specification, specification.criterion(row->judgeAs), finding);
        if (placement.verdict.clause != criterion.clause) {
            placement.verdict.clause = phrase("%L1 and %L2", criterion.clause, placement.verdict.clause);
        }
        if (!row->when.isOtherwise()) {
            placement.verdict.value =
                ownValue + ", " + phrase("judged as %L1", row->judgeAs) + ": " + placement.verdict.value;
        }
    } else {
        placement.verdict.standing = row->allowance == Allowance::Disregard ? Standing::Disregarded : Standing::Allowed;
        placement.verdict.limit =
            conditionText(criterion, row->when, symbols) + ": " + allowanceText(specification, *row);
    }
    return placement;
}

} // namespace

Placement place(const Specification& specification, const Finding& finding) {
    const Criterion& criterion = specification.criterion(finding.criterion);
    Placement placement{
        .table = &criterion,
        .verdict = {Standing::Fails, criterion.clause, fixedPhrase("present"), fixedPhrase("not allowed")}};

    if (criterion.inZoneB != InZoneB::Judge && finding.zoneIn(specification.part.geometry) == Zone::B) {
        const Criterion& table = specification.tableFor(criterion);
        placement.setAsideByZone = true;
        placement.verdict.value =
            valueText(table, symbolsOf(specification, table, finding)) + ", " + phrase("in zone B");
        if (criterion.inZoneB == InZoneB::DisregardUnlessHindering && finding.answer(column::hindersAssembly) == true) {
            placement.verdict.value += ", " + phrase("hinders assembly");
            placement.verdict.limit = fixedPhrase("in zone B, allowed only if it does not hinder assembly");
        } else {
            placement.verdict.standing = Standing::Disregarded;
            placement.verdict.limit = fixedPhrase("zone B: disregarded");
        }
        return placement;
    }
    const bool hasValue = std::ranges::any_of(
        criterion.inputs, [&](const Input& input) { return finding.values.contains(input.column); });
    if (criterion.inputs.empty() || (criterion.failsWithoutValue && !hasValue)) {
        return placement;
    }
    return placeInTable(specification, criterion, finding);
}

} // namespace lotgate
