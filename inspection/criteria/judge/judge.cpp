#include "inspection/criteria/judge/judge.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/rules.h"
#include "inspection/criteria/judge/wording.h"

#include <algorithm>
#include <utility>

namespace lotgate {
namespace {

std::vector<Placement> placeAll(const Specification& specification, const std::vector<Finding>& findings) {
    if (findings.size() > mostFindingsOnUnit) {
        throw Refusal(phrase("a unit takes at most %L1", counted(mostFindingsOnUnit, "finding")));
    }
    std::vector<Placement> placements;
    for (const Finding& finding : findings) {
        checkFinding(specification, finding);
        placements.push_back(place(specification, finding));
    }
    return placements;
}

void addOwnFailures(const Specification& specification, const std::vector<Finding>& findings,
                    const std::vector<Placement>& placements, UnitVerdict& verdict) {
    for (std::size_t index = 0; index < findings.size(); ++index) {
        const Criterion& criterion = specification.criterion(findings[index].criterion);
        const FindingVerdict& own = verdict.findings.emplace_back(placements[index].verdict);
        if (own.standing == Standing::Fails) {
            verdict.reasons.push_back({placements[index].table->defectClass, criterion.id, criterion.title, own.clause,
                                       own.value, own.limit});
        }
        if (criterion.figure == Figure::Line && findings[index].number(column::length) &&
            findings[index].number(column::width) > findings[index].number(column::length)) {
            verdict.notes.push_back(
                phrase("%L1: the width is more than the length; check that they are not swapped", criterion.title));
        }
    }
}

void addFullRows(const std::vector<Placement>& placements, UnitVerdict& verdict) {
    std::vector<const Row*> seen;
    for (const Placement& placement : placements) {
        const Row* const row = placement.row;
        if (row == nullptr || row->allowance != Allowance::UpTo || row->allowsNone() || holds(seen, row)) {
            continue;
        }
        seen.push_back(row);
        if (std::ranges::count(placements, row, &Placement::row) <= row->most) {
            continue;
        }
        std::vector<std::string> values;
        for (std::size_t index = 0; index < placements.size(); ++index) {
            if (placements[index].row == row) {
                verdict.findings[index].standing = Standing::Fails;
                values.push_back(placements[index].verdict.value);
            }
        }
        const std::size_t count = values.size();
        if (constexpr std::size_t mostListed = 6; values.size() > mostListed) {
            values.resize(mostListed);
            values.emplace_back("…");
        }
        const Criterion& table = *placement.table;
        verdict.reasons.push_back({table.defectClass, table.id, table.title, table.clause,
                                   phrase("%1 found: %L2", count, joined(values, " and ")), placement.verdict.limit});
    }
}

void addRule(const Specification& specification, const Rule& rule, const RuleResult& result, UnitVerdict& verdict) {
    const std::string limit = limitText(specification, rule);
    const std::string name = phrase("%L1 (clause %L2: %L3)", rule.title, rule.clause, limit);
    if (!result.offenders.empty()) {
        verdict.reasons.push_back({rule.defectClass, rule.id, rule.title, rule.clause, result.value, limit});
        for (const std::size_t offender : result.offenders) {
            FindingVerdict& own = verdict.findings[offender];
            if (std::exchange(own.standing, Standing::Fails) != Standing::Fails) {
                own.limit += "; " + phrase("but fails together with others, under clause %L1", rule.clause);
            }
        }
    } else if (!result.unchecked.empty()) {
        verdict.notes.push_back(phrase("%L1: spacing was not checked, because positions were not given", name));
    } else if (!result.vouchedFor.empty()) {
        verdict.notes.push_back(phrase("%L1: spacing was confirmed by the inspector, without positions", name));
    }
}

} // namespace

UnitVerdict judge(const Specification& specification, const std::vector<Finding>& findings) {
    const auto placements = placeAll(specification, findings);
    UnitVerdict verdict;
    addOwnFailures(specification, findings, placements, verdict);
    addFullRows(placements, verdict);
    for (const Rule& rule : specification.standard.rules) {
        addRule(specification, rule, applyRule(specification, rule, findings, placements), verdict);
    }
    verdict.classes = brokenClasses(specification.standard, verdict.reasons);
    return verdict;
}

std::vector<std::string> brokenClasses(const Standard& standard, const std::vector<Reason>& reasons) {
    std::vector<std::string> classes;
    for (const DefectClass& defectClass : standard.classes) {
        if (findBy(reasons, &Reason::defectClass, defectClass.id) != nullptr) {
            classes.push_back(defectClass.id);
        }
    }
    return classes;
}

std::vector<SpacingQuestion> spacingQuestions(const Specification& specification,
                                              const std::vector<Finding>& findings) {
    const auto placements = placeAll(specification, findings);
    std::vector<SpacingQuestion> questions;
    for (const Rule& rule : specification.standard.rules) {
        const RuleResult result = applyRule(specification, rule, findings, placements);
        if (result.offenders.empty() && !result.unchecked.empty()) {
            questions.push_back({rule.title, rule.clause, limitText(specification, rule), result.unchecked});
        }
    }
    return questions;
}

} // namespace lotgate
