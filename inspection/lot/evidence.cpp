#include "inspection/lot/evidence.h"

#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

#include <array>

namespace lotgate {

MarkFate fateOf(const std::vector<Finding>& findings, const std::vector<CameraMark>& marks, int mark) {
    const CameraMark& seen = marks.at(mark);
    const Finding* const finding = findBy(findings, &Finding::mark, std::optional(mark));
    if (finding == nullptr) {
        return seen.origin == MarkOrigin::Negligible ? MarkFate::TooSmall : MarkFate::Dismissed;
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

Assessment assess(const Specification& specification, const UnitEntry& entry) {
    std::vector<Uncertainty> uncertainties;
    for (const Finding& finding : entry.findings) {
        const bool unchecked =
            finding.mark && fateOf(entry.findings, entry.evidence.marks, *finding.mark) == MarkFate::AsMeasured;
        uncertainties.push_back(unchecked ? entry.evidence.marks[*finding.mark].uncertainty : Uncertainty{});
    }
    return judgeWithDoubt(specification, entry.findings, uncertainties);
}

std::string fateText(MarkFate fate) {
    static constexpr std::array texts{fixedPhrase("as measured"),
                                      fixedPhrase("confirmed by the inspector"),
                                      fixedPhrase("resized by the inspector"),
                                      fixedPhrase("dismissed by the inspector"),
                                      fixedPhrase("added by the inspector"),
                                      fixedPhrase("too small to count")};
    return texts.at(static_cast<std::size_t>(fate));
}

std::string markText(const CameraMark& mark) {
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

} // namespace lotgate
