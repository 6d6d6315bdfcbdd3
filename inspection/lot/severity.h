#pragma once

#include "aql/switching.h"
#include "inspection/lot/lot.h"

#include <functional>

namespace lotgate {

/// One step in the history of a supplier's part: a lot's result in one class, or an engineer's approval.
struct HistoryEntry {
    std::string defectClass;
    std::variant<aql::LotResult, aql::Approval> what;
    std::string lotNumber;
    /// When the lot was closed, or the approval given.
    Instant at{};
};

/// Where one class of a supplier's part stands now.
struct ClassState {
    DefectClass defectClass;
    aql::Switching switching;
    /// Why, naming the lots that caused the last switch.
    std::string explanation;
    /// How near the next switch is.
    std::string outlook;
    /// When each of the switches occurred.
    std::vector<Instant> switchedAt;
};

/// Gives the supplier's number for a lot.
using LotNumberSource = std::function<std::string(LotId)>;

/// Why the switch occurred, naming the lots.
std::string switchText(const aql::Switch& change, const LotNumberSource& numbers);

/// Takes states further through the history that follows them, and words them anew.
std::vector<ClassState> advanced(std::vector<ClassState> states, const std::vector<HistoryEntry>& history,
                                 const LotNumberSource& numbers);

/// Where the classes stand before any lot. They are not worded yet.
std::vector<ClassState> firstStates(const Standard& standard);

/// Replays the history, given in order of verdict. So a voided or amended lot takes its effects with it.
std::vector<ClassState> classStates(const Standard& standard, const std::vector<HistoryEntry>& history);

/// The plans that these states give a lot. A resubmitted lot is never inspected on reduced.
std::vector<ClassPlan> plansFor(const Lot& lot, aql::Level level, const std::vector<ClassState>& states);

/// "reduce", "restore-normal", "corrective-action".
std::string_view nameOf(aql::Approval approval);

} // namespace lotgate
