#include "inspection/lot/counting.h"

#include "inspection/core/search.h"

#include <algorithm>

namespace lotgate {

std::vector<std::string> countedClasses(const std::vector<ClassPlan>& plans, int unit,
                                        const std::vector<std::string>& broken) {
    std::vector<std::string> counted;
    const auto isBroken = [&](const std::string& id) { return holds(broken, id); };
    const auto isCounted = [&](const std::string& id) { return holds(counted, id); };
    // A class stands after those that it yields to, so one pass is enough.
    for (const ClassPlan& each : plans) {
        const DefectClass& defectClass = each.defectClass;
        if (unit <= each.plan.sampleSize &&
            (isBroken(defectClass.id) || std::ranges::any_of(defectClass.totalOf, isBroken)) &&
            std::ranges::none_of(defectClass.yieldsTo, isCounted)) {
            counted.push_back(defectClass.id);
        }
    }
    return counted;
}

std::vector<ClassCount> countsOf(const Lot& lot) {
    std::vector<ClassCount> counts;
    if (!lot.inspection) {
        return counts;
    }
    for (const ClassPlan& plan : lot.inspection->plans) {
        ClassCount count{.plan = plan};
        for (const UnitRecord& unit : lot.units) {
            count.inspected += unit.number <= plan.plan.sampleSize ? 1 : 0;
            if (holds(countedClasses(lot.inspection->plans, unit.number, unit.verdict.classes), plan.defectClass.id)) {
                count.defectiveUnits.push_back(unit.number);
            }
        }
        count.outcome = aql::outcomeOf(plan.plan, count.inspected, count.defectives());
        counts.push_back(std::move(count));
    }
    return counts;
}

std::optional<Verdict> verdictOf(const std::vector<ClassCount>& counts) {
    if (findBy(counts, &ClassCount::outcome, aql::Outcome::Rejected) != nullptr) {
        return Verdict::Rejected;
    }
    if (counts.empty() || findBy(counts, &ClassCount::outcome, aql::Outcome::Undecided) != nullptr) {
        return std::nullopt;
    }
    return Verdict::Accepted;
}

bool isStillAsked(const std::vector<ClassPlan>& plans, const Criterion& criterion, int unit) {
    if (criterion.firstUnits > 0 && unit > criterion.firstUnits) {
        return false;
    }
    return criterion.defectClass.empty() || !countedClasses(plans, unit, {criterion.defectClass}).empty();
}

int nonconformingUnits(const Lot& lot) {
    return static_cast<int>(
        std::ranges::count_if(lot.units, [](const UnitRecord& unit) { return !unit.verdict.conforms(); }));
}

int simulatedUnits(const Lot& lot) {
    return static_cast<int>(
        std::ranges::count_if(lot.units, [](const UnitRecord& unit) { return unit.evidence.simulated(); }));
}

} // namespace lotgate
