#include "inspection/lot/wording.h"

#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace lotgate {

std::string outcomeText(aql::Outcome outcome) {
    static constexpr std::array texts{fixedPhrase("Incomplete"), fixedPhrase("Accepted"),
                                      fixedPhrase("Accepted, between Ac and Re"), fixedPhrase("Rejected")};
    return texts.at(static_cast<std::size_t>(outcome));
}

std::string standingText(Standing standing) {
    static constexpr std::array texts{fixedPhrase("Disregarded"), fixedPhrase("Allowed"), fixedPhrase("Fails")};
    return texts.at(static_cast<std::size_t>(standing));
}

std::string letterText(const aql::Plan& plan) {
    const std::string letter(1, plan.codeLetter);
    return plan.planLetter == plan.codeLetter ? letter : letter + " → " + plan.planLetter;
}

std::string severityText(aql::Severity severity) {
    static constexpr std::array texts{fixedPhrase("Normal"), fixedPhrase("Tightened"), fixedPhrase("Reduced")};
    return texts.at(static_cast<std::size_t>(severity));
}

std::string stateText(LotState state) {
    static constexpr std::array texts{fixedPhrase("Waiting"), fixedPhrase("In progress"), fixedPhrase("Accepted"),
                                      fixedPhrase("Rejected"), fixedPhrase("Void")};
    return texts.at(static_cast<std::size_t>(state));
}

std::string verdictExplanation(const Lot& lot) {
    if (!lot.inspection) {
        return fixedPhrase("Inspection has not started.");
    }
    const auto counts = countsOf(lot);
    const auto verdict = verdictOf(counts);
    if (!verdict) {
        return phrase("%1 of %L2 inspected.", lot.inspected(), counted(lot.sampleSize(), "unit"));
    }
    if (verdict == Verdict::Accepted) {
        return fixedPhrase("Every class is complete and below its rejection number.");
    }
    std::vector<std::string> causes;
    for (const ClassCount& count : counts) {
        if (count.outcome == aql::Outcome::Rejected) {
            causes.push_back(phrase("%L1: %L2 in %L3, Re %4.", count.plan.defectClass.title,
                                    counted(count.defectives(), "defective"), counted(count.inspected, "unit"),
                                    count.plan.plan.reject));
        }
    }
    return joined(causes, " ");
}

std::string countingText(const std::vector<ClassPlan>& plans, int unit, const std::vector<std::string>& broken) {
    const auto countedIn = countedClasses(plans, unit, broken);
    std::vector<std::string> titles;
    std::vector<std::string> sentences;
    for (const ClassPlan& plan : plans) {
        if (holds(countedIn, plan.defectClass.id)) {
            titles.push_back(plan.defectClass.title);
        } else if (holds(broken, plan.defectClass.id) && unit > plan.plan.sampleSize) {
            sentences.push_back(phrase("Not counted as %L1, whose sample ended at unit %2.", plan.defectClass.title,
                                       plan.plan.sampleSize));
        }
    }
    if (!titles.empty()) {
        sentences.insert(sentences.begin(), phrase("Counts as %L1.", joined(titles, " and ")));
    }
    return joined(sentences, " ");
}

std::string placeText(const Finding& finding, const Geometry& geometry) {
    if (!finding.zone && !finding.position) {
        return {};
    }
    const std::string zone = finding.zoneIn(geometry) == Zone::A ? "A" : "B";
    return finding.position ? zone + ", x " + finding.position->x.text() + ", y " + finding.position->y.text() : zone;
}

std::string findingsText(const Specification& specification, const UnitRecord& unit) {
    std::vector<std::string> texts;
    for (std::size_t index = 0; index < unit.findings.size(); ++index) {
        const Finding& finding = unit.findings[index];
        const std::string place = placeText(finding, specification.part.geometry);
        texts.push_back(specification.criterion(finding.criterion).title + ", " +
                        unit.verdict.findings.at(index).value + (place.empty() ? "" : ", " + phrase("zone %1", place)));
    }
    if (texts.empty()) {
        return phrase("clean");
    }
    return unit.verdict.conforms() ? phrase("conforming [%L1]", joined(texts, "; "))
                                   : phrase("nonconforming [%L1]", joined(texts, "; "));
}

std::string measuringText(const Measuring& measuring) {
    constexpr std::size_t shownOfDigest = 16;
    std::vector<std::string> parts{measuring.reference ? referenceName(*measuring.reference) : phrase("no reference"),
                                   phrase("thresholds %1", measuring.thresholds.substr(0, shownOfDigest))};
    if (measuring.smallestSpot) {
        parts.push_back(phrase("spots seen from %1 mm", measuring.smallestSpot->text()));
    }
    if (!measuring.unseen.empty()) {
        parts.push_back(phrase("%L1 unseen", counted(std::ssize(measuring.unseen), "area")));
    }
    return joined(parts, "; ");
}

std::string referenceName(ReferenceVersion version) {
    return phrase("reference version %1", static_cast<long long>(version));
}

std::string percentText(double fraction) {
    const double percent = fraction * 100;
    // 99.96 rounds to 100, and so takes no place.
    const int places =
        percent < 5e-5 ? 0 : std::clamp(2 - static_cast<int>(std::floor(std::log10(percent * 1.0005))), 0, 4);
    std::array<char, 40> digits{};
    const auto written = std::to_chars(digits.begin(), digits.end(), percent, std::chars_format::fixed, places);
    return std::string(digits.begin(), written.ptr) + " %";
}

} // namespace lotgate
