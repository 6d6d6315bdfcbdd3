#pragma once

#include "fixtures/fixture.h"
#include "inspection/lot/evidence.h"

/// From a fixture's checks to findings.
namespace lotgate::bench {

/// A fixture as the user asks for it. An empty bus is the part's usual one.
struct FixtureRequest {
    std::string port;
    std::string bus;
    bool slow = false;
    std::vector<std::string> faults;
    std::optional<std::filesystem::path> trace;
};

/// Throws Refusal if the part's file has no [fixture] table.
fixture::Profile profileOf(const Specification& specification);

/// Connects, and leaves the module off. Throws Refusal or Fault.
std::unique_ptr<fixture::Fixture> openFixture(const Specification& specification, const FixtureRequest& request);

/// The pattern to show while the inspector looks for this criterion's defect.
Pattern patternFor(const Specification& specification, const Criterion& criterion);

struct ElectricalResult {
    FixtureRun run;
    /// One for each failed check, under the criterion that the standard names for it.
    std::vector<Finding> findings;
};

ElectricalResult checkModule(const Specification& specification, fixture::Fixture& fixture);

/// Puts the result into a unit's entry, in place of that of any earlier run.
void enter(const ElectricalResult& result, UnitEntry& entry);

/// A run in which the fixture failed, so that the record shows that the module was not checked.
ElectricalResult failedRun(const FixtureRequest& request, const std::string& error);

/// What the fixture left open on a unit: an error, a check in doubt, or a failure that has no finding.
std::vector<std::string> unsettledChecks(const UnitEntry& entry);
std::vector<std::string> unsettledChecks(const ElectricalResult& result);

} // namespace lotgate::bench
