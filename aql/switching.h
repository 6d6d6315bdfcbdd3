#pragma once

#include "aql/plan.h"

#include <optional>
#include <vector>

namespace lotgate::aql {

/// What one original inspection showed for one class.
struct LotResult {
    /// The caller's name for the lot, given back as the cause of a switch.
    std::int64_t lot = 0;
    /// The severity that the lot was really inspected on. Lots overlap in time, so it can lag behind the state.
    Severity severity = Severity::Normal;
    Outcome outcome = Outcome::Undecided;
    int sampleSize = 0;
    int defectives = 0;
};

/// The moves that the standard leaves to the responsible authority.
enum class Approval { Reduce, RestoreNormal, CorrectiveAction };

enum class Cause {
    TwoOfFiveRejected,
    FiveAccepted,
    FiveRejectedOnTightened,
    CorrectiveAction,
    ReductionApproved,
    RejectedOnReduced,
    GapOnReduced,
    NormalRestored
};

struct Switch {
    Cause cause = Cause::TwoOfFiveRejected;
    std::vector<std::int64_t> lots;
};

/// The severity that a switch leads to. That of a discontinuation is tightened, where inspection resumes.
Severity severityAfter(Cause cause);

struct LimitNumber {
    enum class Kind { Number, TooFewUnits, NoEntry };
    Kind kind = Kind::NoEntry;
    int defectives = 0;
};

/// Table VIII.
LimitNumber limitNumber(std::int64_t sampleUnits, Aql aql);

/// How the latest run of lots accepted on normal inspection stands against Table VIII.
struct ReductionCheck {
    bool qualifies = false;
    /// The last ten of the run, or more where the table asks for more units, or all of a run that is too short.
    std::vector<std::int64_t> lots;
    std::int64_t sampleUnits = 0;
    int defectives = 0;
    /// Absent while the run is too short, and where the table has no entry.
    std::optional<int> limit;
};

/// The switching rules (4.6 to 4.8) for one supplier, part and class. Feed it the history in order of verdict.
class Switching {
public:
    explicit Switching(Aql aql) : aql_(aql) {}

    /// Goes on exactly as the one that gave these switches() and recentResults() would.
    Switching(Aql aql, std::vector<Switch> switches, std::vector<LotResult> recentResults);

    /// An undecided result adds nothing.
    void add(const LotResult& result);

    bool allows(Approval approval) const;

    /// Does nothing unless allows(): an approval lapses when a lot that it rested on is voided.
    void approve(Approval approval);

    /// Tightened while inspection is discontinued, since that is where it resumes.
    Severity severity() const { return severity_; }
    bool discontinued() const { return discontinued_; }

    /// Every switch so far, oldest first.
    const std::vector<Switch>& switches() const { return switches_; }

    ReductionCheck reductionCheck() const;

    /// The rejected lots that the next rejection would be counted with: those among the last four on normal, and all of
    /// this spell on tightened.
    std::vector<std::int64_t> pendingRejections() const;

    /// On tightened, the run of accepted lots that counts towards the five which restore normal inspection.
    std::vector<std::int64_t> pendingAcceptances() const;

    /// The lots since the last switch that can still bear on the next, oldest first.
    std::vector<LotResult> recentResults() const;

private:
    void addOnNormal();
    void addOnTightened();
    void move(Cause cause, std::vector<std::int64_t> lots);

    Aql aql_;
    Severity severity_ = Severity::Normal;
    bool discontinued_ = false;
    /// The lots since the last switch.
    std::vector<LotResult> spell_;
    std::vector<Switch> switches_;
};

} // namespace lotgate::aql
