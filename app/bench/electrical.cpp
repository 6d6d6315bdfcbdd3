#include "app/bench/electrical.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

#include <algorithm>

namespace lotgate::bench {
namespace {

std::string noteFor(bool simulated, const std::string& check, const std::string& message) {
    return simulated ? phrase("Simulated fixture, %L1: %L2", check, message)
                     : phrase("Fixture, %L1: %L2", check, message);
}

std::optional<Finding> failureAsFinding(const Specification& specification, const fixture::CheckResult& check,
                                        bool simulated) {
    const auto mapped = specification.standard.detected.find(std::string(nameOf(*check.failure)));
    if (mapped == specification.standard.detected.end()) {
        return std::nullopt;
    }
    const Criterion& criterion = specification.criterion(mapped->second);
    Finding finding{.criterion = criterion.id, .note = noteFor(simulated, check.name, check.message)};
    const Input* const input = check.measured ? findBy(criterion.inputs, &Input::unit, check.measured->unit) : nullptr;
    if (input != nullptr && check.measured->value > Decimal{}) {
        finding.values[input->column] = check.measured->value;
    }
    // A criterion that needs more than the fixture measured, or that allows the value, must not hide the failure.
    try {
        return judge(specification, {finding}).conforms() ? std::nullopt : std::optional(finding);
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace

fixture::Profile profileOf(const Specification& specification) {
    const auto profile = fixture::readProfile(specification.text.part).profile;
    if (!profile) {
        throw Refusal(
            phrase("the file of %1 has no [fixture] table, so it cannot be driven", specification.part.number));
    }
    return *profile;
}

std::unique_ptr<fixture::Fixture> openFixture(const Specification& specification, const FixtureRequest& request) {
    const fixture::Profile profile = profileOf(specification);
    const Geometry& geometry = specification.part.geometry;
    fixture::Options options{.slow = request.slow, .trace = request.trace};
    if (!request.bus.empty()) {
        options.bus = fixture::parseBus(request.bus, profile.family);
    }
    if (!request.faults.empty()) {
        options.faults = fixture::parseFaults(request.faults, geometry, profile);
    }
    return std::make_unique<fixture::Fixture>(request.port, geometry, profile, options);
}

Pattern patternFor(const Specification& specification, const Criterion& criterion) {
    const auto patterns = patternsFor(specification.part.geometry.kind);
    const auto named = std::ranges::find_if(patterns, [&](Pattern each) { return nameOf(each) == criterion.pattern; });
    return named == patterns.end() ? patterns.front() : *named;
}

ElectricalResult checkModule(const Specification& specification, fixture::Fixture& fixture) {
    ElectricalResult result{{fixture.state().port, fixture.state().simulated}};
    for (const fixture::CheckResult& check : fixture.runChecks()) {
        result.run.checks.push_back({check.name, std::string(nameOf(check.outcome)), check.message});
        const auto finding =
            check.failure ? failureAsFinding(specification, check, result.run.simulated) : std::nullopt;
        if (finding) {
            result.findings.push_back(*finding);
        }
    }
    return result;
}

void enter(const ElectricalResult& result, UnitEntry& entry) {
    const FixtureRun earlier = entry.evidence.fixture.value_or(FixtureRun{});
    for (const ElectricalCheck& check : earlier.checks) {
        std::erase_if(entry.findings, [&](const Finding& finding) {
            return finding.note == noteFor(earlier.simulated, check.name, check.message);
        });
    }
    std::ranges::copy(result.findings, std::back_inserter(entry.findings));
    entry.evidence.fixture = result.run;
}

ElectricalResult failedRun(const FixtureRequest& request, const std::string& error) {
    return {{request.port,
             request.port == fixture::simulatorPort,
             {{fixedPhrase("fixture"), fixedPhrase("error"), error}}}};
}

std::vector<std::string> unsettledChecks(const UnitEntry& entry) {
    const FixtureRun run = entry.evidence.fixture.value_or(FixtureRun{});
    std::vector<std::string> open;
    for (const ElectricalCheck& check : run.checks) {
        const bool hasFinding =
            findBy(entry.findings, &Finding::note, noteFor(run.simulated, check.name, check.message)) != nullptr;
        if (check.outcome != "passed" && check.outcome != "not-measured" && !hasFinding) {
            open.push_back(check.name + ": " + check.message);
        }
    }
    return open;
}

std::vector<std::string> unsettledChecks(const ElectricalResult& result) {
    return unsettledChecks(UnitEntry{result.findings, {.fixture = result.run}});
}

} // namespace lotgate::bench
