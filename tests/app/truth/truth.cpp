#include "tests/app/truth/truth.h"

#include "inspection/parts/built_in.h"

namespace lotgate::test {

std::shared_ptr<const Specification> builtInPart(const std::string& number) {
    return std::make_shared<Specification>(Catalogue(builtInFiles()).specification(number));
}

bool trulyFails(const Specification& specification, const camera::SimulatedUnit& unit) {
    const fixture::InjectedFaults& faults = unit.faults;
    if (unit.flicker > 0 || faults.badMemory || !faults.deadDots.empty() || !faults.stuckDots.empty() ||
        !faults.missingRows.empty() || !faults.missingColumns.empty()) {
        return true;
    }
    using enum camera::Blemish::Kind;
    const bool tft = specification.part.geometry.kind == DisplayKind::Tft;
    const std::map<camera::Blemish::Kind, std::string> criteria{
        {Spot, tft ? "lit-dot" : "point"}, {Line, tft ? "lit-scratch" : "line"}, {Pinhole, "pinhole"}};
    std::vector<Finding> findings;
    for (const camera::Blemish& blemish : unit.blemishes) {
        if (blemish.kind == Cloud) {
            continue;
        }
        findings.push_back({criteria.at(blemish.kind),
                            {{column::length, blemish.length}, {column::width, blemish.width}},
                            blemish.centre});
    }
    return !judge(specification, findings).conforms();
}

std::string TrialCount::add(bench::Rig& rig, const bench::Conditions& conditions, std::uint64_t seed) {
    const Specification& specification = *rig.specification();
    const camera::SimulatedUnit unit = camera::seededUnit(specification.part.geometry, seed);
    const bool fails = trulyFails(specification, unit);
    const bool forTheEye =
        !fails && std::ranges::count(unit.blemishes, camera::Blemish::Kind::Cloud, &camera::Blemish::kind) > 0;
    ++(fails || forTheEye ? bad : good);
    rig.seatSimulated(unit, seed);
    bench::CycleResult result;
    try {
        result = bench::runCycle(rig, conditions);
    } catch (const Fault& fault) {
        ++errors;
        ++reviewed;
        return std::string("error: ") + fault.what();
    }
    if (result.call == bench::Call::Review) {
        ++reviewed;
        goodReviewed += fails || forTheEye ? 0 : 1;
    } else if (result.call == bench::Call::Fail && !fails) {
        ++goodFailed;
    } else if (result.call == bench::Call::Pass && (fails || forTheEye)) {
        ++badPassed;
    } else {
        return {};
    }
    const char* const sound = forTheEye ? "mura, called " : "good, called ";
    std::string story = (fails ? "bad, called " : sound) + std::string(nameOf(result.call)) + ". True:";
    for (const camera::Blemish& blemish : unit.blemishes) {
        story += " " + blemish.length.text() + " x " + blemish.width.text() + " at " + blemish.centre.x.text() + ";";
    }
    story += " Seen:";
    for (const CameraMark& mark : result.entry.evidence.marks) {
        story += " " + markText(mark) + " at " + mark.position.x.text() + ";";
    }
    for (const std::string& caveat : result.entry.evidence.caveats) {
        story += " " + caveat + ";";
    }
    return story;
}

} // namespace lotgate::test
