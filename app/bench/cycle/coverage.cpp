#include "app/bench/cycle/coverage.h"

#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

#include <set>

namespace lotgate::bench {
namespace {

std::set<std::string> kindsLookedFor(const Specification& specification, const CycleResult& result, bool hadBurst) {
    if (!result.measurement) {
        return {};
    }
    // The patterns came out right, so the controller, its lines and its memory work, whatever could be read back.
    std::set<std::string> kinds{"no-display", "data-line", "memory"};
    const auto addIf = [&](bool looked, std::initializer_list<std::string> more) {
        if (looked) {
            kinds.insert(more);
        }
    };
    const auto passed = [&](const char* name) {
        const ElectricalCheck* const check =
            findBy(result.entry.evidence.fixture->checks, &ElectricalCheck::name, name);
        return check != nullptr && check->outcome == "passed";
    };
    const bool sawAll = result.measurement->caveats.empty();
    const bool alike = result.likeness && result.likeness->doubts().empty();
    const bool coloursAlike =
        alike && result.likeness->colourShift && !result.likeness->isColourOff(specification.part);
    addIf(passed("supply-current"), {"over-current"});
    addIf(passed("supply-voltage"), {"supply-voltage"});

    // A dot-matrix standard has no criterion for mura, and puts it under background colour, which is more than that.
    const bool coversMura = coloursAlike || specification.part.geometry.kind == DisplayKind::Tft;
    for (const vision::FindingKind kind : vision::allFindingKinds) {
        addIf(sawAll && (kind != vision::FindingKind::Mura || coversMura), {std::string(nameOf(kind))});
    }
    addIf(sawAll, {fixedPhrase("faint-line")});
    addIf(hadBurst, {fixedPhrase("flicker"), fixedPhrase("fading")});
    addIf(alike && result.likeness->contrastShare, {fixedPhrase("contrast")});
    addIf(coloursAlike, {fixedPhrase("background-colour")});
    addIf(coloursAlike && hadBurst, {"backlight"});
    return kinds;
}

} // namespace

std::vector<std::string> coveredCriteria(const Specification& specification, const CycleResult& result, bool hadBurst) {
    const auto kinds = kindsLookedFor(specification, result, hadBurst);
    std::map<std::string, bool> whole;
    for (const auto& [kind, criterion] : specification.standard.detected) {
        whole.try_emplace(criterion, true).first->second &= kinds.contains(kind);
    }
    std::vector<std::string> covered;
    for (const Criterion& criterion : specification.standard.criteria) {
        if (whole[specification.tableFor(criterion).id] || whole[criterion.id]) {
            covered.push_back(criterion.id);
        }
    }
    return covered;
}

std::vector<const Criterion*> criteriaLeft(const Specification& specification, const BenchRun& run) {
    std::vector<const Criterion*> left;
    for (const Criterion& criterion : specification.standard.criteria) {
        if (criterion.step != Step::Readings && !holds(run.coveredCriteria, criterion.id)) {
            left.push_back(&criterion);
        }
    }
    return left;
}

} // namespace lotgate::bench
