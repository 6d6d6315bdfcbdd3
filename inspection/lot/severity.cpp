#include "inspection/lot/severity.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <array>

namespace lotgate {
namespace {

std::string lotsText(const std::vector<std::int64_t>& lots, const LotNumberSource& numbers) {
    const auto named = [&](std::int64_t lot) { return numbers(LotId{lot}) + " (" + nameOf(LotId{lot}) + ")"; };
    if (lots.size() > 5) {
        return phrase("%L1 from %2 to %3", counted(std::ssize(lots), "lot"), named(lots.front()), named(lots.back()));
    }
    std::vector<std::string> names(lots.size());
    std::ranges::transform(lots, names.begin(), named);
    return lots.size() == 1 ? phrase("lot %1", names.front()) : phrase("lots %1", joined(names, ", "));
}

std::string outlookOnNormal(const aql::Switching& switching, const LotNumberSource& numbers) {
    if (const auto rejected = switching.pendingRejections(); !rejected.empty()) {
        const auto recent = switching.recentResults();
        const auto lotsLeft = 5 - (recent.end() - std::ranges::find(recent, rejected.back(), &aql::LotResult::lot));
        return phrase("Rejected: %L1.", lotsText(rejected, numbers)) + " " +
               (lotsLeft == 1 ? phrase("A second rejection in the next lot tightens inspection.")
                              : phrase("A second rejection in the next %1 lots tightens inspection.", lotsLeft));
    }
    const aql::ReductionCheck check = switching.reductionCheck();
    const std::string run = counted(std::ssize(check.lots), "lot");
    const std::string units = counted(check.sampleUnits, "unit");
    if (!check.limit) {
        return phrase(
            "%L1 accepted in a row, with %L2. Reduced inspection needs 10 or more, and enough units for Table VIII.",
            run, units);
    }
    return phrase("%L1 accepted in a row, with %L2 in %L3; Table VIII allows %4.", run,
                  counted(check.defectives, "defective"), units, *check.limit) +
           (check.qualifies ? " " + phrase("An engineer may approve reduced inspection.") : "");
}

std::string outlookOf(const aql::Switching& switching, const LotNumberSource& numbers) {
    if (switching.discontinued()) {
        return fixedPhrase("No lot starts until corrective action is recorded.");
    }
    if (switching.severity() == aql::Severity::Normal) {
        return outlookOnNormal(switching, numbers);
    }
    if (switching.severity() == aql::Severity::Reduced) {
        return fixedPhrase("One rejection, or a count between Ac and Re, restores normal inspection.");
    }
    const auto rejected = switching.pendingRejections();
    return phrase("%1 of the 5 acceptances in a row that restore normal inspection; %2 of the 5 rejections that "
                  "discontinue it",
                  switching.pendingAcceptances().size(), rejected.size()) +
           (rejected.empty() ? "." : ": " + lotsText(rejected, numbers) + ".");
}

} // namespace

std::string switchText(const aql::Switch& change, const LotNumberSource& numbers) {
    const std::string lots = lotsText(change.lots, numbers);
    switch (change.cause) {
    case aql::Cause::TwoOfFiveRejected:
        return phrase("Tightened: %L1 were rejected within five consecutive lots.", lots);
    case aql::Cause::FiveAccepted:
        return phrase("Back on normal: %L1 were accepted in a row.", lots);
    case aql::Cause::FiveRejectedOnTightened:
        return phrase("Discontinued: %L1 were rejected while on tightened.", lots);
    case aql::Cause::CorrectiveAction:
        return fixedPhrase("Resumed on tightened after corrective action.");
    case aql::Cause::ReductionApproved:
        return phrase("Reduced by an engineer: %L1 were accepted within the limit of Table VIII.", lots);
    case aql::Cause::RejectedOnReduced:
        return phrase("Back on normal: %L1 was rejected on reduced.", lots);
    case aql::Cause::GapOnReduced:
        return phrase("Back on normal: %L1 was accepted with a count between Ac and Re.", lots);
    case aql::Cause::NormalRestored:
        break;
    }
    return fixedPhrase("Back on normal by a recorded decision.");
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
        state.explanation = switching.switches().empty()
                                ? fixedPhrase("Inspection starts on normal, and no switch has occurred.")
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
            plan.explanation = fixedPhrase("Tightened inspection was asked for when the lot was resubmitted.");
        } else if (lot.resubmissionOf && plan.severity == aql::Severity::Reduced) {
            plan.severity = aql::Severity::Normal;
            plan.explanation = fixedPhrase("A resubmitted lot is not inspected on reduced.");
        }
        plan.plan = aql::planFor(lot.receipt.quantity, level, state.defectClass.aql, plan.severity);
        plans.push_back(std::move(plan));
    }
    return plans;
}

std::string_view nameOf(aql::Approval approval) {
    static constexpr std::array names{fixedPhrase("reduce"), fixedPhrase("restore-normal"),
                                      fixedPhrase("corrective-action")};
    return names.at(static_cast<std::size_t>(approval));
}

} // namespace lotgate
