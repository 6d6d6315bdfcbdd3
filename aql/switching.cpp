#include "aql/switching.h"

#include "aql/tables.h"

#include <algorithm>
#include <span>

namespace lotgate::aql {
namespace {

constexpr std::size_t lotsInWindow = 5;
constexpr std::size_t rejectionsToTighten = 2;
constexpr std::size_t acceptancesToRelax = 5;
constexpr std::size_t rejectionsToDiscontinue = 5;
constexpr std::size_t lotsToReduce = 10;

bool isRejected(const LotResult& result) {
    return result.outcome == Outcome::Rejected;
}

std::vector<std::int64_t> rejectedAmong(std::span<const LotResult> results) {
    std::vector<std::int64_t> lots;
    for (const LotResult& result : results) {
        if (isRejected(result)) {
            lots.push_back(result.lot);
        }
    }
    return lots;
}

} // namespace

LimitNumber limitNumber(std::int64_t sampleUnits, Aql aql) {
    std::string cell = "*";
    for (const auto& row : limitNumberTable()) {
        if (sampleUnits >= std::stoll(row[0])) {
            cell = row.at(stubColumns + static_cast<std::size_t>(aql));
        }
    }
    if (cell == "*") {
        return {LimitNumber::Kind::TooFewUnits};
    }
    if (cell == ".") {
        return {LimitNumber::Kind::NoEntry};
    }
    return {LimitNumber::Kind::Number, std::stoi(cell)};
}

Severity severityAfter(Cause cause) {
    switch (cause) {
    case Cause::TwoOfFiveRejected:
    case Cause::FiveRejectedOnTightened:
    case Cause::CorrectiveAction:
        return Severity::Tightened;
    case Cause::ReductionApproved:
        return Severity::Reduced;
    case Cause::FiveAccepted:
    case Cause::RejectedOnReduced:
    case Cause::GapOnReduced:
    case Cause::NormalRestored:
        break;
    }
    return Severity::Normal;
}

Switching::Switching(Aql aql, std::vector<Switch> switches, std::vector<LotResult> recentResults)
    : aql_(aql), spell_(std::move(recentResults)), switches_(std::move(switches)) {
    if (!switches_.empty()) {
        severity_ = severityAfter(switches_.back().cause);
        discontinued_ = switches_.back().cause == Cause::FiveRejectedOnTightened;
    }
}

void Switching::add(const LotResult& result) {
    if (result.outcome == Outcome::Undecided || discontinued_) {
        return;
    }
    spell_.push_back(result);
    switch (severity_) {
    case Severity::Normal:
        addOnNormal();
        break;
    case Severity::Tightened:
        addOnTightened();
        break;
    case Severity::Reduced:
        if (result.outcome != Outcome::Accepted) {
            move(isRejected(result) ? Cause::RejectedOnReduced : Cause::GapOnReduced, {result.lot});
        }
        break;
    }
}

void Switching::addOnNormal() {
    auto rejected = rejectedAmong(std::span(spell_).last(std::min(spell_.size(), lotsInWindow)));
    if (rejected.size() >= rejectionsToTighten) {
        move(Cause::TwoOfFiveRejected, std::move(rejected));
    }
}

// A lot that began before the switch passed an easier plan: its acceptance earns nothing, but its rejection counts.
void Switching::addOnTightened() {
    if (auto rejected = rejectedAmong(spell_); rejected.size() >= rejectionsToDiscontinue) {
        move(Cause::FiveRejectedOnTightened, std::move(rejected));
        return;
    }
    if (auto accepted = pendingAcceptances(); accepted.size() >= acceptancesToRelax) {
        move(Cause::FiveAccepted, std::move(accepted));
    }
}

std::vector<std::int64_t> Switching::pendingAcceptances() const {
    std::vector<std::int64_t> accepted;
    for (const LotResult& result : spell_) {
        if (isRejected(result)) {
            accepted.clear();
        } else if (result.severity == Severity::Tightened) {
            accepted.push_back(result.lot);
        }
    }
    return accepted;
}

// A later check for reduction starts from newer lots, so it never reaches further back than this one does.
std::vector<LotResult> Switching::recentResults() const {
    const std::size_t needed =
        severity_ == Severity::Tightened ? spell_.size() : std::max(lotsInWindow, reductionCheck().lots.size());
    const auto recent = std::span(spell_).last(std::min(spell_.size(), needed));
    return {recent.begin(), recent.end()};
}

ReductionCheck Switching::reductionCheck() const {
    ReductionCheck check;
    if (severity_ != Severity::Normal) {
        return check;
    }
    for (std::size_t count = 1; count <= spell_.size(); ++count) {
        const LotResult& result = spell_[spell_.size() - count];
        if (result.outcome != Outcome::Accepted || result.severity != Severity::Normal) {
            break;
        }
        check.lots.push_back(result.lot);
        check.sampleUnits += result.sampleSize;
        check.defectives += result.defectives;
        const LimitNumber limit = limitNumber(check.sampleUnits, aql_);
        if (count >= lotsToReduce && limit.kind != LimitNumber::Kind::TooFewUnits) {
            if (limit.kind == LimitNumber::Kind::Number) {
                check.limit = limit.defectives;
                check.qualifies = check.defectives <= limit.defectives;
            }
            break;
        }
    }
    std::ranges::reverse(check.lots);
    return check;
}

std::vector<std::int64_t> Switching::pendingRejections() const {
    const std::size_t counted =
        severity_ == Severity::Normal ? std::min(spell_.size(), lotsInWindow - 1) : spell_.size();
    return rejectedAmong(std::span(spell_).last(counted));
}

bool Switching::allows(Approval approval) const {
    switch (approval) {
    case Approval::Reduce:
        return reductionCheck().qualifies;
    case Approval::RestoreNormal:
        return severity_ == Severity::Reduced;
    case Approval::CorrectiveAction:
        return discontinued_;
    }
    return false;
}

void Switching::approve(Approval approval) {
    if (!allows(approval)) {
        return;
    }
    switch (approval) {
    case Approval::Reduce:
        move(Cause::ReductionApproved, reductionCheck().lots);
        break;
    case Approval::RestoreNormal:
        move(Cause::NormalRestored, {});
        break;
    case Approval::CorrectiveAction:
        move(Cause::CorrectiveAction, {});
        break;
    }
}

void Switching::move(Cause cause, std::vector<std::int64_t> lots) {
    severity_ = severityAfter(cause);
    discontinued_ = cause == Cause::FiveRejectedOnTightened;
    spell_.clear();
    switches_.push_back({cause, std::move(lots)});
}

} // namespace lotgate::aql
