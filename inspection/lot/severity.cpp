#include "inspection/lot/severity.h"

#include "inspection/core/text.h"

#include <algorithm>
#include <array>

namespace lotgate {
namespace {

using LotNumbers = std::map<std::int64_t, std::string>;

std::string lotsText(const std::vector<std::int64_t>& lots, const LotNumbers& numbers) {
    const auto named = [&](std::int64_t lot) { return numbers.at(lot) + " (" + nameOf(LotId{lot}) + ")"; };
    if (lots.size() > 5) {
        return counted(std::ssize(lots), "lot") + " from " + named(lots.front()) + " to " + named(lots.back());
    }
    std::vector<std::string> names(lots.size());
    std::ranges::transform(lots, names.begin(), named);
    return (lots.size() == 1 ? "lot " : "lots ") + joined(names, ", ");
}

std::string explanationOf(const aql::Switching& switching, const LotNumbers& numbers) {
    if (switching.switches().empty()) {
        return "Inspection starts on normal, and no switch has occurred.";
    }
    const aql::Switch& last = switching.switches().back();
    const std::string lots = lotsText(last.lots, numbers);
    switch (last.cause) {
    case aql::Cause::TwoOfFiveRejected:
        return "Tightened: " + lots + " were rejected within five consecutive lots.";
    case aql::Cause::FiveAccepted:
        return "Back on normal: " + lots + " were accepted in a row.";
    case aql::Cause::FiveRejectedOnTightened:
        return "Discontinued: " + lots + " were rejected while on tightened.";
    case aql::Cause::CorrectiveAction:
        return "Resumed on tightened after corrective action.";
    case aql::Cause::ReductionApproved:
        return "Reduced by an engineer: " + lots + " were accepted within the limit of Table VIII.";
    case aql::Cause::RejectedOnReduced:
        return "Back on normal: " + lots + " was rejected on reduced.";
    case aql::Cause::GapOnReduced:
        return "Back on normal: " + lots + " was accepted with a count between Ac and Re.";
    case aql::Cause::NormalRestored:
        break;
    }
    return "Back on normal by an engineer's decision.";
}

std::string outlookOf(const aql::Switching& switching, const LotNumbers& numbers) {
    const bool onNormal = switching.severity() == aql::Severity::Normal;
    if (const auto rejected = switching.pendingRejections(); !rejected.empty()) {
        return "Rejected: " + lotsText(rejected, numbers) +
               (onNormal ? ". A second rejection within five lots tightens inspection."
                         : ". The fifth rejection discontinues inspection.");
    }
    if (!onNormal) {
        return {};
    }
    const aql::ReductionCheck check = switching.reductionCheck();
    const std::string run = counted(std::ssize(check.lots), "lot") + " accepted in a row";
    if (!check.limit) {
        return run + ", with " + counted(check.sampleUnits, "unit") +
               ". Reduced inspection needs 10 or more, and enough units for Table VIII.";
    }
    return run + ", with " + counted(check.defectives, "defective") + " in " + counted(check.sampleUnits, "unit") +
           "; Table VIII allows " + std::to_string(*check.limit) +
           (check.qualifies ? ". An engineer may approve reduced inspection." : ".");
}

} // namespace

std::vector<ClassState> classStates(const Standard& standard, const std::vector<HistoryEntry>& history) {
    std::vector<ClassState> states;
    for (const DefectClass& defectClass : standard.classes) {
        aql::Switching switching(defectClass.aql);
        LotNumbers numbers;
        for (const HistoryEntry& entry : history) {
            if (entry.defectClass != defectClass.id) {
                continue;
            }
            if (const auto* const result = std::get_if<aql::LotResult>(&entry.what)) {
                numbers[result->lot] = entry.lotNumber;
                switching.add(*result);
            } else {
                switching.approve(std::get<aql::Approval>(entry.what));
            }
        }
        states.push_back({defectClass, switching, explanationOf(switching, numbers), outlookOf(switching, numbers)});
    }
    return states;
}

std::vector<ClassPlan> plansFor(const Lot& lot, aql::Level level, const std::vector<ClassState>& states) {
    std::vector<ClassPlan> plans;
    for (const ClassState& state : states) {
        ClassPlan plan{state.defectClass, state.switching.severity(), {}, state.explanation};
        if (lot.tightenedByRequest && plan.severity != aql::Severity::Tightened) {
            plan.severity = aql::Severity::Tightened;
            plan.explanation = "Tightened inspection was asked for when the lot was resubmitted.";
        } else if (lot.resubmissionOf && plan.severity == aql::Severity::Reduced) {
            plan.severity = aql::Severity::Normal;
            plan.explanation = "A resubmitted lot is not inspected on reduced.";
        }
        plan.plan = aql::planFor(lot.receipt.quantity, level, state.defectClass.aql, plan.severity);
        plans.push_back(std::move(plan));
    }
    return plans;
}

std::string_view nameOf(aql::Approval approval) {
    static constexpr std::array names{"reduce", "restore-normal", "corrective-action"};
    return names.at(static_cast<std::size_t>(approval));
}

} // namespace lotgate
