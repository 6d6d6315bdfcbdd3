#pragma once

#include "inspection/criteria/specification.h"

#include <variant>

namespace lotgate {

/// The columns that a finding of any criterion may have. A criterion's inputs add others.
namespace column {
constexpr const char* criterion = "criterion";
constexpr const char* length = "length_mm";
constexpr const char* width = "width_mm";
constexpr const char* depth = "depth_mm";
constexpr const char* glass = "glass_mm";
constexpr const char* x = "x_mm";
constexpr const char* y = "y_mm";
constexpr const char* zone = "zone";
constexpr const char* reachesIto = "reaches_ito";
/// The inspector's word on a finding in zone B.
constexpr const char* hindersAssembly = "hinders_assembly";
/// The inspector's word on spacing, for a finding that has no position.
constexpr const char* tooClose = "too_close";
constexpr const char* note = "note";
} // namespace column

constexpr std::size_t mostFindingsOnUnit = 1000;

/// One thing seen on a unit, before any judgement.
struct Finding {
    using Value = std::variant<Length, Decimal, bool>;

    std::string criterion;
    /// By column.
    std::map<std::string, Value> values;
    std::optional<Position> position;
    /// As stated. zoneIn() gives the one that applies.
    std::optional<Zone> zone;
    std::string note;
    /// The place, among its unit's camera marks, of the one that it came from.
    std::optional<int> mark;

    /// In the form that limits are compared in.
    std::optional<Decimal> number(const std::string& column) const;
    std::optional<bool> answer(const std::string& column) const;

    /// The stated zone, or else the position's, or else A, the stricter.
    Zone zoneIn(const Geometry& geometry) const;

    bool operator==(const Finding&) const = default;
};

/// A finding as typed: text by column. An empty text is the same as none.
using FindingText = std::map<std::string, std::string>;

/// Every column that a finding of this part can have.
std::vector<std::string> findingColumns(const Specification& specification);

/// The one way from typed text to a finding, for files and the window alike. Throws Refusal, naming the column.
Finding parseFinding(const Specification& specification, const FindingText& text);

/// The text that parseFinding reads back as the same finding.
FindingText textOf(const Finding& finding);

/// Throws Refusal, naming the column, for a missing, zero, negative or absurd value and for an impossible place.
void checkFinding(const Specification& specification, const Finding& finding);

} // namespace lotgate
