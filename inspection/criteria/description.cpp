#include "inspection/criteria/description.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/wording.h"

#include <algorithm>

namespace lotgate {

std::vector<std::pair<std::string, std::string>> factsOf(const Specification& specification) {
    const Part& part = specification.part;
    const Standard& standard = specification.standard;
    std::vector<std::string> classes;
    classes.reserve(standard.classes.size());
    for (const DefectClass& each : standard.classes) {
        classes.push_back(each.title + " " + std::string(nameOf(each.aql)));
    }
    std::vector<std::pair<std::string, std::string>> facts{
        {fixedPhrase("Part"), part.number + ": " + part.title},
        {fixedPhrase("Manufacturer"), part.manufacturer},
        {fixedPhrase("Ordering codes"), joined(part.orderingCodes, ", ")},
        {fixedPhrase("Controller"), part.controller},
        {fixedPhrase("Specification"), specification.revisionText()},
        {fixedPhrase("Outline"), part.geometry.outline.text()},
        {fixedPhrase("Zone A"), part.geometry.zoneA.text()},
        {fixedPhrase("Dot"), part.geometry.dotSize.text()},
        {fixedPhrase("Sampling"), phrase("Level %1. AQL: %L2", nameOf(standard.level), joined(classes, ", "))},
        {fixedPhrase("Viewing"), joined(standard.viewing, ". ")}};
    std::erase_if(facts, [](const auto& fact) { return fact.second.empty(); });
    return facts;
}

std::vector<std::string> limitsOf(const Specification& specification, const Criterion& criterion) {
    std::vector<std::string> limits;
    for (const LimitLine& line : limitLines(specification, criterion)) {
        limits.push_back(line.when + ": " + line.allowance);
    }
    std::ranges::copy(furtherLimits(specification, criterion), std::back_inserter(limits));
    std::ranges::copy(criterion.checklist, std::back_inserter(limits));
    return limits;
}

std::vector<std::string> interpretationsOf(const Specification& specification) {
    std::vector<std::string> all = specification.standard.interpretations;
    if (specification.part.standardAssumed) {
        all.insert(all.begin(),
                   fixedPhrase("The datasheet prints no inspection standard, so that of related parts is assumed."));
    }
    const auto add = [&](const auto& limit) {
        if (!limit.interpretation.empty()) {
            all.push_back(phrase("%L1 (clause %L2): %L3", limit.title, limit.clause, limit.interpretation));
        }
    };
    std::ranges::for_each(specification.standard.criteria, add);
    std::ranges::for_each(specification.standard.rules, add);
    return all;
}

} // namespace lotgate
