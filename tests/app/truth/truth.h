#pragma once

#include "app/bench/cycle/cycle.h"

namespace lotgate::test {

std::shared_ptr<const Specification> builtInPart(const std::string& number);

/// Whether the unit breaks a limit, from its true sizes, as an inspector with a perfect loupe would type them.
/// Mura breaks none: the datasheets leave it to the eye.
bool trulyFails(const Specification& specification, const camera::SimulatedUnit& unit);

/// The bench's calls on seeded units against the truth. A cycle that ends in an error counts as sent to review.
/// A unit with mura is a bad one that must go to review: failing it counts as failing a good one.
struct TrialCount {
    int good = 0;
    int bad = 0;
    int badPassed = 0;
    int goodFailed = 0;
    int reviewed = 0;
    int goodReviewed = 0;
    int errors = 0;

    /// Gives what went wrong, if anything did.
    std::string add(bench::Rig& rig, const bench::Conditions& conditions, std::uint64_t seed);
};

} // namespace lotgate::test
