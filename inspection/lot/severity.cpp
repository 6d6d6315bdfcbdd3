#include "inspection/lot/severity.h"

#include "inspection/core/text.h"

#include <algorithm>
#include <array>

namespace lotgate {
namespace {

std::string lotsText(const std::vector<std::int64_t>& lots, const LotNumberSource& numbers) {
    const auto named = [&](std::int64_t lot) { return numbers(LotId{lot}) + " (" + nameOf(LotId{lot}) + ")"; };
    if (lots.size() > 5) {
        return counted(std::ssize(lots), "lot") + " from " + named(lots.front()) + " to " + named(lots.back());
    }
    std::vector<std::string> names(lots.size());
    std::ranges::transform(lots, names.begin(), named);
    return (lots.size() == 1 ? "lot " : "lots ") + joined(names, ", ");
}

std::string outlookOnNormal(const aql::Switching& switching, const LotNumberSource& numbers) {
    if (const auto rejected = switching.pendingRejections(); !rejected.empty()) {
        const auto recent = switching.recentResults();
        const auto lotsLeft = 5 - (recent.end() - std::ranges::find(recent, rejected.back(), &aql::LotResult::lot));
        return "Rejected: " + lotsText(rejected, numbers) + ". A second rejection in the next " +
               (lotsLeft == 1 ? "lot" : counted(lotsLeft, "lot")) + " tightens inspection.";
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

std::string outlookOf(const aql::Switching& switching, const LotNumberSource& numbers) {
    if (switching.discontinued()) {
        return "No lot starts until corrective action is recorded.";
    }
    if (switching.severity() == aql::Severity::Normal) {
        return outlookOnNormal(switching, numbers);
    }
    if (switching.severity() == aql::Severity::Reduced) {
        return "One rejection, or a count between Ac and Re, restores normal inspection.";
    }
    const auto rejected = switching.pendingRejections();
    return std::to_string(switching.pendingAcceptances().size()) +
           " of the 5 acceptances in a row that restore normal inspection; " + std::to_string(rejected.size()) +
           " of the 5 rejections that discontinue it" +
           (rejected.empty() ? "." : ": " + lotsText(rejected, numbers) + ".");
}

} // namespace

std::string switchText(const aql::Switch& change, const LotNumberSource& numbers) {
    const std::string lots = lotsText(change.lots, numbers);
    switch (change.cause) {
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

std::vector<ClassState> firstStates(const Standard& standard) {
    std::vector<ClassState> states;
    states.reserve(standard.classes.size());
    for (const DefectClass& defectClass : standard.classes) {
        states.push_back({defectClass, aql::Switching(defectClass.aql)});
    }
    return states;
}

std::vector<ClassState> advanced(std::vector<ClassState> states, const std::vector<HistoryEntry>& history,
                                 const LotNumberSource& numbers) {
    for (ClassState& state : states) {
        aql::Switching& switching = state.switching;
        for (const HistoryEntry& entry : history) {
            if (entry.defectClass != state.defectClass.id) {
                continue;
            }
            if (const auto* const result = std::get_if<aql::LotResult>(&entry.what)) {
                switching.add(*result);
            } else {
                switching.approve(std::get<aql::Approval>(entry.what));
            }
            state.switchedAt.resize(switching.switches().size(), entry.at);
        }
        state.explanation = switching.switches().empty() ? "Inspection starts on normal, and no switch has occurred."
                                                         : switchText(switching.switches().back(), numbers);
        state.outlook = outlookOf(switching, numbers);
    }
    return states;
}

std::vector<ClassState> classStates(const Standard& standard, const std::vector<HistoryEntry>& history) {
    std::map<LotId, std::string> numbers;
    for (const HistoryEntry& entry : history) {
        if (const auto* const result = std::get_if<aql::LotResult>(&entry.what)) {
            numbers[LotId{result->lot}] = entry.lotNumber;
        }
    }
    return advanced(firstStates(standard), history, [&](LotId lot) { return numbers.at(lot); });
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
