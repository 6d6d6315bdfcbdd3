#include "inspection/criteria/format/criterion_reader.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/finding.h"
#include "inspection/panel/pattern.h"

#include <array>

namespace lotgate {
namespace {

constexpr int largestCount = 1000;

std::vector<Input> inputsOf(Figure figure) {
    switch (figure) {
    case Figure::None:
    case Figure::Offset:
        return {};
    case Figure::Point:
    case Figure::Pinhole:
        return {{"X", column::length, fixedPhrase("Longest extent")}, {"Y", column::width, fixedPhrase("Across it")}};
    case Figure::Line:
        return {{"L", column::length, "Length"}, {"W", column::width, "Width"}};
    case Figure::Protrusion:
        return {{"Y", column::width, fixedPhrase("Stands out by")}};
    default:
        return {{"X", column::length, fixedPhrase("Along the edge")},
                {"Y", column::width, fixedPhrase("Into the face")},
                {"Z", column::depth, fixedPhrase("Depth")},
                {"t", column::glass, fixedPhrase("Glass thickness")}};
    }
}

Input readInput(Section& section) {
    Input input{.symbol = section.text("symbol", Need::Required),
                .column = section.text("column", Need::Required),
                .label = section.text("label", Need::Required),
                .kind = InputKind::Reading,
                .unit = section.text("unit"),
                .optional = section.flag("optional"),
                .mayBeZero = section.flag("may_be_zero")};
    const std::vector<std::string> reserved{"unit",       column::criterion, column::x,        column::y,
                                            column::zone, column::note,      column::tooClose, column::hindersAssembly};
    if (holds(reserved, input.column) ||
        input.column.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") != std::string::npos) {
        section.error("column", phrase("takes lower-case letters, digits and underscores, and none of %1",
                                       joined(reserved, ", ")));
    }
    if (input.column.ends_with("_mm")) {
        if (!input.unit.empty() && input.unit != "mm") {
            section.error("unit", fixedPhrase("a column that ends in _mm is a length in mm"));
        }
        input.kind = InputKind::Length;
        input.unit = "mm";
    } else if (input.unit == "yes/no" || input.column == column::reachesIto) {
        input.kind = InputKind::Answer;
        input.unit.clear();
    }
    return input;
}

Condition readCondition(Section& section, const std::string& key, Need need) {
    Condition condition;
    if (const std::string text = section.text(key, need); !text.empty()) {
        section.attempt(key, [&] { condition = Condition::parse(text); });
    }
    return condition;
}

Row readRow(Section& section) {
    Row row{.when = readCondition(section, "when", Need::Required),
            .parts = readCondition(section, "for", Need::Optional),
            .judgeAs = section.text("judge_as"),
            .line = section.line("when")};
    if (!row.judgeAs.empty()) {
        row.allowance = Allowance::JudgeAs;
    } else if (section.isText("allow")) {
        row.allowance = section.choice<Allowance>("allow", {"disregard", "any"});
    } else {
        row.most = section.whole("allow", 0, largestCount, Need::Required).value_or(0);
    }
    return row;
}

std::string readPattern(Section& section) {
    std::vector<std::string> names;
    for (const DisplayKind kind : {DisplayKind::Graphic, DisplayKind::Tft}) {
        for (const Pattern pattern : patternsFor(kind)) {
            if (!holds(names, nameOf(pattern))) {
                names.emplace_back(nameOf(pattern));
            }
        }
    }
    const auto place = section.indexAmong("pattern", names, Need::Optional);
    return place ? names[*place] : "";
}

Criterion readHeading(Section& section) {
    return {.id = section.id("id"),
            .title = section.text("title", Need::Required),
            .clause = section.text("clause", Need::Required),
            .checklist = section.texts("checklist"),
            .interpretation = section.text("interpretation"),
            .line = section.line("id")};
}

void readTally(Section& section, Rule& rule) {
    const auto comparisons = readCondition(section, "require", Need::Required).comparisons();
    if (comparisons.size() != 1) {
        section.error("require", fixedPhrase("must be one comparison, such as \"count <= 2\""));
        return;
    }
    rule.limit = comparisons.front();
    const std::string& symbol = rule.limit.symbol;
    if (symbol.starts_with("sum(") && symbol.ends_with(')')) {
        rule.tally = Tally::Sum;
        rule.column = symbol.substr(4, symbol.size() - 5);
    } else if (symbol == "kinds" || symbol == "distance") {
        rule.tally = symbol == "kinds" ? Tally::Kinds : Tally::Distance;
    } else if (symbol != "count") {
        section.error("require", phrase("must limit count, kinds, distance or sum(column), not %1", inQuotes(symbol)));
    }
    const Relation relation = rule.limit.relation;
    if (rule.tally == Tally::Distance ? relation < Relation::AtLeast : relation > Relation::AtMost) {
        section.error("require", fixedPhrase("a distance takes > or >=, and the others take < or <="));
    }
}

} // namespace

Criterion readCriterion(Section& section) {
    Criterion criterion = readHeading(section);
    criterion.defectClass = section.text("class", Need::Required);
    criterion.step = section.choice<Step>("step", {"unlit", "lit", "mechanical"}, Need::Required);
    criterion.figure =
        section.choice<Figure>("figure", {"none", "point", "line", "pinhole", "chip-face", "chip-through",
                                          "chip-corner", "chip-shallow", "protrusion", "offset"});
    criterion.inZoneB = section.choice<InZoneB>("zone_b", {"judge", "disregard", "disregard-unless-hindering"});
    criterion.failsWithoutValue = section.flag("fails_without_value");
    criterion.overlapsIntended = section.flag("overlaps_intended");
    criterion.pattern = readPattern(section);
    criterion.firstUnits = section.whole("first_units", 1, largestCount).value_or(0);

    section.tables("inputs", [&](Section& input) { criterion.inputs.push_back(readInput(input)); });
    if (criterion.inputs.empty()) {
        criterion.inputs = inputsOf(criterion.figure);
    }
    const std::string mean = section.text("mean");
    if (findBy(criterion.inputs, &Input::column, column::length) != nullptr &&
        findBy(criterion.inputs, &Input::column, column::width) != nullptr) {
        criterion.meanSymbol = mean.empty() ? "D" : mean;
    }

    section.tables("rows", [&](Section& row) { criterion.rows.push_back(readRow(row)); });
    if (const std::string other = section.text("judge_as"); !other.empty()) {
        criterion.rows.push_back({.allowance = Allowance::JudgeAs, .judgeAs = other, .line = section.line("judge_as")});
    }
    if (criterion.inputs.empty() != criterion.rows.empty()) {
        section.error("rows",
                      fixedPhrase("a criterion with sizes needs rows, and one with rows needs a figure or inputs"));
    }
    return criterion;
}

Criterion readReading(Section& section) {
    Criterion criterion = readHeading(section);
    criterion.step = Step::Readings;
    const Input input{section.text("symbol", Need::Required), "value", fixedPhrase("Reading"), InputKind::Reading,
                      section.text("unit")};
    criterion.inputs = {input};

    std::vector<Comparison> limits;
    std::vector<std::string> printed;
    static const std::array<std::pair<std::string, const char*>, 3> figures{
        {{"min", fixedPhrase("min %1")}, {"typical", fixedPhrase("typical %1")}, {"max", fixedPhrase("max %1")}}};
    for (const auto& [key, pattern] : figures) {
        if (const auto value = section.number(key)) {
            printed.push_back(filledPhrase(pattern, {value->text()}));
            if (key != "typical") {
                limits.push_back(
                    {input.symbol, key == "min" ? Relation::AtLeast : Relation::AtMost, {value->text(), *value}});
            }
        }
    }
    if (limits.size() == 2 && limits[0].bound.number > limits[1].bound.number) {
        section.error("min", fixedPhrase("is more than max"));
    }
    const bool binding = !section.flag("reference_only") && !limits.empty();
    criterion.defectClass = section.text("class", binding ? Need::Required : Need::Optional);
    criterion.rows = binding ? std::vector<Row>{{.when = {{limits}}, .allowance = Allowance::Any}, {}}
                             : std::vector<Row>{{.allowance = Allowance::Disregard}};
    if (!printed.empty()) {
        criterion.checklist.push_back(
            phrase("Datasheet: %L1", joined(printed, ", ") + (input.unit.empty() ? "" : " ") + input.unit));
    }
    if (!binding) {
        criterion.checklist.emplace_back(fixedPhrase("For the record only: it never fails a unit"));
    }
    return criterion;
}

Rule readRule(Section& section) {
    Rule rule{.id = section.id("id"),
              .title = section.text("title", Need::Required),
              .clause = section.text("clause", Need::Required),
              .defectClass = section.text("class", Need::Required),
              .criteria = section.texts("criteria"),
              .parts = readCondition(section, "for", Need::Optional),
              .circle = section.number("circle_mm"),
              .includesDisregarded = section.flag("includes_disregarded"),
              .interpretation = section.text("interpretation"),
              .line = section.line("id")};
    readTally(section, rule);
    if (rule.criteria.empty()) {
        section.error("criteria", fixedPhrase("must name at least one criterion"));
    }
    if (rule.circle && (rule.tally != Tally::Count || *rule.circle <= Decimal{})) {
        section.error("circle_mm", fixedPhrase("must be more than 0, and goes only with a limit on count"));
    }
    return rule;
}

} // namespace lotgate
