#include "inspection/criteria/finding.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr std::size_t longestNote = 1000;

const std::map<std::string, InputKind>& commonInputs() {
    static const std::map<std::string, InputKind> inputs{
        {column::length, InputKind::Length},     {column::width, InputKind::Length},
        {column::depth, InputKind::Length},      {column::glass, InputKind::Length},
        {column::reachesIto, InputKind::Answer}, {column::hindersAssembly, InputKind::Answer},
        {column::tooClose, InputKind::Answer}};
    return inputs;
}

InputKind kindOf(const Criterion& criterion, const std::string& name) {
    if (const Input* const input = findBy(criterion.inputs, &Input::column, name)) {
        return input->kind;
    }
    if (!commonInputs().contains(name)) {
        throw Refusal(phrase("%L1 does not apply to %2", name, inQuotes(criterion.id)));
    }
    return commonInputs().at(name);
}

Finding::Value parseValue(InputKind kind, const std::string& name, std::string_view text) {
    if (kind == InputKind::Length) {
        return Length::parse(text, name);
    }
    if (kind == InputKind::Reading) {
        return Decimal::parse(text, name);
    }
    const std::string answer = asciiLower(text);
    if (answer != "yes" && answer != "no") {
        throw Refusal(phrase("%L1 must be yes or no, not %2", name, inQuotes(text)));
    }
    return answer == "yes";
}

Zone parseZone(std::string_view text) {
    const std::string zone = asciiLower(text);
    if (zone != "a" && zone != "b") {
        throw Refusal(phrase("zone must be A or B, not %1", inQuotes(text)));
    }
    return zone == "a" ? Zone::A : Zone::B;
}

void checkValues(const Specification& specification, const Criterion& criterion, const Finding& finding) {
    const Geometry& geometry = specification.part.geometry;
    for (const auto& [name, value] : finding.values) {
        if (static_cast<std::size_t>(kindOf(criterion, name)) != value.index()) {
            throw Refusal(phrase("%L1 holds the wrong kind of value", name));
        }
        const Input* const input = findBy(criterion.inputs, &Input::column, name);
        const bool mayBeZero = std::holds_alternative<bool>(value) || (input != nullptr && input->mayBeZero);
        const Decimal number = *finding.number(name);
        if (number < Decimal{} || (number == Decimal{} && !mayBeZero)) {
            throw Refusal(mayBeZero ? phrase("%L1 must be 0 or more, not %2", name, number.text())
                                    : phrase("%L1 must be more than 0, not %2", name, number.text()));
        }
        if (std::holds_alternative<Length>(value) && std::get<Length>(value) > geometry.largestSize()) {
            throw Refusal(
                phrase("%L1 %2 mm cannot be on a module of %3", name, number.text(), geometry.outline.text()));
        }
    }
}

void checkPlace(const Geometry& geometry, const Criterion& criterion, const Finding& finding) {
    if (!finding.position) {
        return;
    }
    const std::string place = "x_mm " + finding.position->x.text() + ", y_mm " + finding.position->y.text();
    if (!geometry.mayHold(*finding.position)) {
        throw Refusal(phrase("%1 is off the module", place));
    }
    const Zone actual = geometry.zoneAt(*finding.position);
    if (criterion.inZoneB != InZoneB::Judge && finding.zoneIn(geometry) != actual) {
        throw Refusal(actual == Zone::A ? phrase("%1 is in zone A, but zone says B", place)
                                        : phrase("%1 is in zone B, but zone says A", place));
    }
}

} // namespace

std::optional<Decimal> Finding::number(const std::string& column) const {
    const auto found = values.find(column);
    if (found == values.end()) {
        return std::nullopt;
    }
    if (const auto* const length = std::get_if<Length>(&found->second)) {
        return length->exactMillimetres();
    }
    if (const auto* const yes = std::get_if<bool>(&found->second)) {
        return Decimal::whole(*yes ? 1 : 0);
    }
    return std::get<Decimal>(found->second);
}

std::optional<bool> Finding::answer(const std::string& column) const {
    return values.contains(column) ? std::optional(number(column) != Decimal{}) : std::nullopt;
}

Zone Finding::zoneIn(const Geometry& geometry) const {
    return zone.value_or(position ? geometry.zoneAt(*position) : Zone::A);
}

std::vector<std::string> findingColumns(const Specification& specification) {
    std::vector<std::string> names{column::criterion, column::x, column::y, column::zone, column::note};
    for (const auto& [name, kind] : commonInputs()) {
        names.push_back(name);
    }
    for (const Criterion& criterion : specification.standard.criteria) {
        for (const Input& input : criterion.inputs) {
            if (!holds(names, input.column)) {
                names.push_back(input.column);
            }
        }
    }
    return names;
}

Finding parseFinding(const Specification& specification, const FindingText& text) {
    const auto cell = [&](const char* name) { return text.contains(name) ? trimmed(text.at(name)) : ""; };
    if (cell(column::criterion).empty()) {
        throw Refusal(phrase("criterion is empty"));
    }
    const Criterion& criterion = specification.criterion(asciiLower(cell(column::criterion)));
    Finding finding{.criterion = criterion.id, .note = std::string(cell(column::note))};
    if (!cell(column::x).empty() || !cell(column::y).empty()) {
        finding.position = {Length::parse(cell(column::x), column::x), Length::parse(cell(column::y), column::y)};
    }
    if (!cell(column::zone).empty()) {
        finding.zone = parseZone(cell(column::zone));
    }
    const std::vector<std::string> notValues{column::criterion, column::x, column::y, column::zone, column::note};
    for (const auto& [name, written] : text) {
        if (!holds(notValues, name) && !trimmed(written).empty()) {
            finding.values[name] = parseValue(kindOf(criterion, name), name, trimmed(written));
        }
    }
    checkFinding(specification, finding);
    return finding;
}

FindingText textOf(const Finding& finding) {
    FindingText text{{column::criterion, finding.criterion}};
    for (const auto& [name, value] : finding.values) {
        if (const auto* const yes = std::get_if<bool>(&value)) {
            text[name] = *yes ? "yes" : "no";
        } else {
            text[name] = finding.number(name)->text();
        }
    }
    if (finding.position) {
        text[column::x] = finding.position->x.text();
        text[column::y] = finding.position->y.text();
    }
    if (finding.zone) {
        text[column::zone] = finding.zone == Zone::A ? "A" : "B";
    }
    if (!finding.note.empty()) {
        text[column::note] = finding.note;
    }
    return text;
}

void checkFinding(const Specification& specification, const Finding& finding) {
    const Criterion& criterion = specification.criterion(finding.criterion);
    checkValues(specification, criterion, finding);
    checkPlace(specification.part.geometry, criterion, finding);
    if (finding.note.size() > longestNote) {
        throw Refusal(phrase("note is longer than %1 bytes", longestNote));
    }
    const auto isGiven = [&](const Input& input) { return finding.values.contains(input.column); };
    if (criterion.failsWithoutValue && std::ranges::none_of(criterion.inputs, isGiven)) {
        return;
    }
    for (const Input& input : criterion.inputs) {
        if (!isGiven(input) && !input.optional && input.kind != InputKind::Answer) {
            throw Refusal(phrase("%1 is empty, and %2 needs it", input.column, inQuotes(criterion.id)));
        }
    }
}

} // namespace lotgate
