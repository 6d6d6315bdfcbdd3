#include "inspection/lot/evidence.h"

#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

#include <algorithm>
#include <array>

namespace lotgate {
namespace {

MarkFate fateWithoutFinding(const CameraMark& mark) {
    if (mark.afterWiping == AfterWiping::Went || mark.afterWiping == AfterWiping::Moved) {
        return mark.afterWiping == AfterWiping::Went ? MarkFate::Went : MarkFate::Moved;
    }
    if (mark.origin == MarkOrigin::Negligible) {
        return mark.grade ? MarkFate::WithinGrade : MarkFate::TooSmall;
    }
    return MarkFate::Dismissed;
}

/// Null if the finding was typed, or the inspector has settled its mark.
const CameraMark* uncheckedMarkOf(const UnitEntry& entry, const Finding& finding) {
    return finding.mark && fateOf(entry.findings, entry.evidence.marks, *finding.mark) == MarkFate::AsMeasured
               ? &entry.evidence.marks[*finding.mark]
               : nullptr;
}

Assessment assessOnly(const Specification& specification, const UnitEntry& entry,
                      const std::vector<std::size_t>& places) {
    std::vector<Finding> findings;
    std::vector<Uncertainty> uncertainties;
    for (const std::size_t place : places) {
        const CameraMark* const mark = uncheckedMarkOf(entry, findings.emplace_back(entry.findings[place]));
        uncertainties.push_back(mark != nullptr ? mark->uncertainty : Uncertainty{});
    }
    return judgeWithDoubt(specification, findings, uncertainties);
}

std::string suspectDoubtText(const CameraMark& mark) {
    return phrase("Keep or drop: %L1, at x %2, y %3 mm; %L4.", markText(mark), mark.position.x.text(),
                  mark.position.y.text(), suspectText(mark.suspect));
}

} // namespace

MarkFate fateOf(const std::vector<Finding>& findings, const std::vector<CameraMark>& marks, int mark) {
    const CameraMark& seen = marks.at(mark);
    const Finding* const finding = findBy(findings, &Finding::mark, std::optional(mark));
    if (finding == nullptr) {
        return fateWithoutFinding(seen);
    }
    if (seen.origin == MarkOrigin::Inspector) {
        return MarkFate::Added;
    }
    const auto differs = [&](const char* name, Length measured) {
        return finding->number(name).value_or(measured.exactMillimetres()) != measured.exactMillimetres();
    };
    if (seen.size && (differs(column::length, seen.size->length) || differs(column::width, seen.size->width))) {
        return MarkFate::Resized;
    }
    return seen.confirmed ? MarkFate::Confirmed : MarkFate::AsMeasured;
}

// A further finding never mends a unit, so what it breaks without its suspect marks it breaks with them too.
Assessment assess(const Specification& specification, const UnitEntry& entry) {
    std::vector<std::size_t> all;
    std::vector<std::size_t> trusted;
    for (const Finding& finding : entry.findings) {
        const CameraMark* const mark = uncheckedMarkOf(entry, finding);
        if (mark == nullptr || mark->suspect == MarkSuspect::None) {
            trusted.push_back(all.size());
        }
        all.push_back(all.size());
    }
    Assessment ofAll = assessOnly(specification, entry, all);
    if (trusted.size() == all.size()) {
        return ofAll;
    }
    Assessment assessment = assessOnly(specification, entry, trusted);
    std::vector<FindingVerdict> standings = ofAll.verdict.findings;
    for (std::size_t index = 0; index < trusted.size(); ++index) {
        standings[trusted[index]] = assessment.verdict.findings[index];
    }
    assessment.verdict.findings = std::move(standings);
    for (Doubt& doubt : assessment.doubts) {
        doubt.finding = trusted[doubt.finding];
    }
    for (const std::size_t place : all) {
        const bool mayCount = ofAll.verdict.findings[place].standing != Standing::Disregarded ||
                              findBy(ofAll.doubts, &Doubt::finding, place) != nullptr;
        if (mayCount && !std::ranges::binary_search(trusted, place)) {
            assessment.doubts.push_back({place, suspectDoubtText(entry.evidence.marks[*entry.findings[place].mark])});
        }
    }
    return assessment;
}

std::string fateText(MarkFate fate) {
    static constexpr std::array texts{fixedPhrase("as measured"),
                                      fixedPhrase("confirmed by the inspector"),
                                      fixedPhrase("resized by the inspector"),
                                      fixedPhrase("dismissed by the inspector"),
                                      fixedPhrase("added by the inspector"),
                                      fixedPhrase("too small to count"),
                                      fixedPhrase("within the part's limit"),
                                      fixedPhrase("went with wiping"),
                                      fixedPhrase("moved with wiping")};
    return texts.at(static_cast<std::size_t>(fate));
}

std::string suspectText(MarkSuspect suspect) {
    static constexpr std::array texts{"",
                                      fixedPhrase("it may be a ghost of the dots"),
                                      fixedPhrase("it may be a reflection"),
                                      fixedPhrase("it may be the backlight's glow"),
                                      fixedPhrase("it may be dirt on the optics"),
                                      fixedPhrase("it may be dust that the wiping moved"),
                                      fixedPhrase("the part gives no limit, so the eye decides")};
    return texts.at(static_cast<std::size_t>(suspect));
}

std::string markText(const CameraMark& mark) {
    if (const auto& graded = mark.grade) {
        return graded->areaMm2 == Decimal{}
                   ? phrase("%L1, grade %2", mark.kind, graded->grade.text())
                   : phrase("%L1, grade %2 (%3 % over %4 mm²)", mark.kind, graded->grade.text(),
                            graded->contrastPercent.text(), graded->areaMm2.text());
    }
    if (!mark.size || mark.origin == MarkOrigin::Inspector) {
        return mark.kind;
    }
    const Length length = mark.size->length;
    const Length width = mark.size->width;
    if (mark.kind == "line") {
        return phrase("line, L %1 ± %2 mm, W %3 ± %4 mm", length.text(), mark.uncertainty.length.text(), width.text(),
                      mark.uncertainty.width.text());
    }
    const Decimal mean = Decimal::fromMillionths((length + width).exactMillimetres().millionths() / 2);
    return mark.kind + ", " + mean.text(2) + " ± " + mark.uncertainty.mean.text() + " mm";
}

std::string_view nameOf(MarkOrigin origin) {
    static constexpr std::array names{"camera", "negligible", "inspector"};
    return names.at(static_cast<std::size_t>(origin));
}

std::string_view nameOf(MarkSuspect suspect) {
    static constexpr std::array names{"none", "ghost", "reflection", "glow", "dirt", "dust", "no-limit"};
    return names.at(static_cast<std::size_t>(suspect));
}

std::string_view nameOf(AfterWiping afterWiping) {
    static constexpr std::array names{"not-compared", "stayed", "went", "moved"};
    return names.at(static_cast<std::size_t>(afterWiping));
}

} // namespace lotgate
