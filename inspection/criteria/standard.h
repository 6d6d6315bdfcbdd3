#pragma once

#include "aql/terms.h"
#include "inspection/criteria/condition.h"

namespace lotgate {

/// A class of defect, which has its own sampling plan and its own switching history.
struct DefectClass {
    std::string id;
    std::string title;
    aql::Aql aql = aql::Aql::Aql1_0;
    /// A unit that is counted in one of these classes is not counted in this one.
    std::vector<std::string> yieldsTo;
    /// If not empty, this is a total class: it has no criteria, and counts a unit that breaks any of these.
    std::vector<std::string> totalOf;
};

enum class InputKind { Length, Reading, Answer };

/// Something that the inspector measures or answers for a finding.
struct Input {
    /// Its name in the criterion's rows and drawing.
    std::string symbol;
    /// Its name in a findings file and in the record.
    std::string column;
    std::string label;
    InputKind kind = InputKind::Length;
    std::string unit = "mm";
    /// An optional number is needed only if a row turns on it. An optional answer that is left out is no.
    bool optional = false;
    bool mayBeZero = false;
};

enum class Allowance {
    /// Any number, and left out of totals and spacing.
    Disregard,
    /// Any number, but counted in totals and spacing.
    Any,
    UpTo,
    JudgeAs
};

struct Row {
    Condition when;
    /// The parts that the row is for, by their properties.
    Condition parts;
    Allowance allowance = Allowance::UpTo;
    int most = 0;
    std::string judgeAs;
    int line = 0;

    bool allowsNone() const { return allowance == Allowance::UpTo && most == 0; }
};

/// The stages of the walk, in the order that an inspector works.
enum class Step { Unlit, Lit, Mechanical, Readings };

/// The drawing that explains a criterion's sizes.
enum class Figure { None, Point, Line, Pinhole, ChipFace, ChipThrough, ChipCorner, ChipShallow, Protrusion, Offset };

enum class InZoneB { Judge, Disregard, DisregardUnlessHindering };

struct Criterion {
    std::string id;
    std::string title;
    std::string clause;
    std::string defectClass;
    Step step = Step::Unlit;
    Figure figure = Figure::None;
    /// Empty for a yes/no criterion, whose finding means that the defect is present.
    std::vector<Input> inputs;
    /// The symbol for the mean of length and width. Empty unless it has both.
    std::string meanSymbol;
    /// Tried in order; the first that fits takes the finding.
    std::vector<Row> rows;
    InZoneB inZoneB = InZoneB::Judge;
    /// A finding with no value at all says that the defect is present, as for a yes/no criterion.
    bool failsWithoutValue = false;
    bool overlapsIntended = false;
    /// The test pattern that a fixture shows for it; without one that the part has, all-on or white.
    std::string pattern;
    /// If not 0, it is asked only of this many units of a lot.
    int firstUnits = 0;
    std::vector<std::string> checklist;
    /// How an unclear clause was read, for the quality engineer to confirm with the supplier.
    std::string interpretation;
    int line = 0;
};

/// What a rule works out from the findings that it covers.
enum class Tally { Count, Kinds, Distance, Sum };

/// A limit on a unit's findings taken together: a total, a spacing, a sum or a cluster.
struct Rule {
    std::string id;
    std::string title;
    std::string clause;
    std::string defectClass;
    std::vector<std::string> criteria;
    Condition parts;
    Tally tally = Tally::Count;
    Comparison limit;
    /// For Tally::Sum.
    std::string column;
    /// If set, the count is of the fullest circle of this diameter in millimetres.
    std::optional<Decimal> circle;
    bool includesDisregarded = false;
    std::string interpretation;
    int line = 0;
};

/// A supplier's inspection standard.
struct Standard {
    std::string id;
    std::string title;
    std::string revision;
    aql::Level level = aql::Level::II;
    std::vector<std::string> viewing;
    std::vector<std::string> interpretations;
    /// What every part that uses the standard must supply, beyond the properties that its geometry gives.
    std::vector<std::string> properties;
    std::vector<DefectClass> classes;
    std::vector<Criterion> criteria;
    std::vector<Rule> rules;
    /// The criterion for each kind of defect that a camera or a fixture finds.
    std::map<std::string, std::string> detected;
    int revisionLine = 0;
};

} // namespace lotgate
