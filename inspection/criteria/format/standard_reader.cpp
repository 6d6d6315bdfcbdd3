#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/format/criterion_reader.h"
#include "inspection/criteria/format/format.h"

#include <algorithm>

namespace lotgate {
namespace {

DefectClass readClass(Section& section, const std::vector<DefectClass>& earlier) {
    DefectClass defectClass{.id = section.id("id"),
                            .title = section.text("title", Need::Required),
                            .yieldsTo = section.texts("yields_to"),
                            .totalOf = section.texts("total_of")};
    if (const auto percent = section.number("aql", Need::Required)) {
        section.attempt("aql", [&] { defectClass.aql = aql::parseAql(percent->text()); });
    }
    if (defectClass.aql > aql::Aql::Aql10) {
        section.error("aql",
                      fixedPhrase("above 10 the standard counts defects, and a lot here counts defective units"));
    }
    if (findBy(earlier, &DefectClass::id, defectClass.id) != nullptr) {
        section.error("id", phrase("repeated id %1", inQuotes(defectClass.id)));
    }
    for (const std::string key : {"yields_to", "total_of"}) {
        for (const std::string& other : key == "yields_to" ? defectClass.yieldsTo : defectClass.totalOf) {
            const DefectClass* const found = findBy(earlier, &DefectClass::id, other);
            if (found == nullptr || !found->totalOf.empty()) {
                section.error(key,
                              phrase("%1 must be a class that stands above this one and is no total", inQuotes(other)));
            }
        }
    }
    return defectClass;
}

void readDetected(Section& section, Standard& standard) {
    for (const std::string kind : {"spot", "line", "pinhole", "dead-dot", "stuck-dot", "missing-line", "mura",
                                   "faint-line", "flicker", "fading", "contrast", "background-colour", "no-display",
                                   "data-line", "memory", "over-current", "supply-voltage", "backlight"}) {
        const std::string id = section.text(kind);
        if (findBy(standard.criteria, &Criterion::id, id) != nullptr) {
            standard.detected[kind] = id;
        } else if (!id.empty()) {
            section.error(kind, phrase("unknown criterion %1", inQuotes(id)));
        }
    }
}

/// Checks what one table of the file says of another.
class CrossCheck {
public:
    CrossCheck(const Standard& standard, Problems& problems)
        : standard_(standard), problems_(problems), properties_(standard.properties) {
        for (const auto& [name, value] : propertiesOf({})) {
            properties_.push_back(name);
        }
    }

    void run() {
        for (const Criterion& criterion : standard_.criteria) {
            checkHeading(criterion.id, criterion.defectClass, criterion.line);
            checkInputs(criterion);
            for (const Row& row : criterion.rows) {
                checkRow(criterion, row);
            }
        }
        for (const Rule& rule : standard_.rules) {
            checkHeading(rule.id, rule.defectClass, rule.line);
            checkRule(rule);
        }
    }

private:
    void error(int line, std::string message) { problems_.push_back({.line = line, .message = std::move(message)}); }

    void checkHeading(const std::string& id, const std::string& defectClass, int line) {
        if (const auto [first, isNew] = lineOfId_.try_emplace(id, line); !isNew && !id.empty()) {
            error(line, phrase("repeated id %1, first used on line %2", inQuotes(id), first->second));
        }
        const DefectClass* const found = findBy(standard_.classes, &DefectClass::id, defectClass);
        if (!defectClass.empty() && (found == nullptr || !found->totalOf.empty())) {
            error(line,
                  phrase("%1 names the class %2, which is unknown or a total", inQuotes(id), inQuotes(defectClass)));
        }
    }

    void checkInputs(const Criterion& criterion) {
        std::vector<std::string> symbols = properties_;
        symbols.push_back(criterion.meanSymbol);
        std::vector<std::string> columns;
        for (const Input& input : criterion.inputs) {
            if (!input.symbol.empty() && (holds(symbols, input.symbol) || holds(columns, input.column))) {
                error(criterion.line, phrase("the input %1 repeats a symbol or a column", inQuotes(input.symbol)));
            }
            symbols.push_back(input.symbol);
            columns.push_back(input.column);
        }
    }

    void checkSymbols(const std::vector<std::string>& used, const std::vector<std::string>& known, int line) {
        for (const std::string& symbol : used) {
            if (!holds(known, symbol)) {
                error(line,
                      phrase("unknown symbol %1; the symbols here are %2", inQuotes(symbol), joined(known, ", ")));
            }
        }
    }

    void checkRow(const Criterion& criterion, const Row& row) {
        std::vector<std::string> known = properties_;
        std::ranges::transform(criterion.inputs, std::back_inserter(known), &Input::symbol);
        if (!criterion.meanSymbol.empty()) {
            known.push_back(criterion.meanSymbol);
        }
        checkSymbols(row.when.symbols(), known, row.line);
        checkSymbols(row.parts.symbols(), properties_, row.line);
        for (const Comparison& comparison : row.when.comparisons()) {
            const Input* const input = findBy(criterion.inputs, &Input::symbol, comparison.symbol);
            const bool isAnswer = input != nullptr && input->kind == InputKind::Answer;
            if (isAnswer != comparison.bound.isAnswer() || (isAnswer && comparison.relation != Relation::Equal)) {
                error(row.line, isAnswer ? phrase("%1 takes = yes or = no", inQuotes(comparison.symbol))
                                         : phrase("%1 takes a number", inQuotes(comparison.symbol)));
            }
        }
        if (row.allowance == Allowance::JudgeAs) {
            checkReferral(criterion, row);
        }
    }

    void checkReferral(const Criterion& criterion, const Row& row) {
        const Criterion* const target = findBy(standard_.criteria, &Criterion::id, row.judgeAs);
        if (target == nullptr || target->rows.empty()) {
            error(row.line, phrase("judge_as: %1 is not a criterion with rows", inQuotes(row.judgeAs)));
            return;
        }
        for (const Input& input : target->inputs) {
            if (!input.optional && findBy(criterion.inputs, &Input::column, input.column) == nullptr) {
                error(row.line, phrase("judge_as: %1 needs the input %2", inQuotes(target->id), input.column));
            }
        }
        std::vector<std::string> reached{target->id};
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const Criterion* const each = findBy(standard_.criteria, &Criterion::id, reached[next]);
            for (const Row& onward : each != nullptr ? each->rows : std::vector<Row>{}) {
                if (!onward.judgeAs.empty() && !holds(reached, onward.judgeAs)) {
                    reached.push_back(onward.judgeAs);
                }
            }
        }
        if (holds(reached, criterion.id)) {
            error(row.line, phrase("judge_as: %1 leads back to %2", inQuotes(row.judgeAs), inQuotes(criterion.id)));
        }
    }

    void checkRule(const Rule& rule) {
        checkSymbols(rule.parts.symbols(), properties_, rule.line);
        if (!rule.limit.bound.symbol.empty()) {
            checkSymbols({rule.limit.bound.symbol}, properties_, rule.line);
        }
        for (const std::string& id : rule.criteria) {
            const Criterion* const criterion = findBy(standard_.criteria, &Criterion::id, id);
            if (criterion == nullptr) {
                error(rule.line, phrase("%1 names the unknown criterion %2", inQuotes(rule.id), inQuotes(id)));
            } else if (rule.tally == Tally::Sum && findBy(criterion->inputs, &Input::column, rule.column) == nullptr) {
                error(rule.line, phrase("%1 has no input %2 to sum", inQuotes(id), inQuotes(rule.column)));
            }
        }
    }

    const Standard& standard_;
    Problems& problems_;
    std::vector<std::string> properties_;
    std::map<std::string, int> lineOfId_;
};

} // namespace

Standard readStandard(std::string_view text, Problems& problems) {
    Standard standard;
    Section::readDocument(text, problems, [&](Section& file) {
        file.skip("format");
        file.table("standard", Need::Required, [&](Section& section) {
            standard.id = section.id("id");
            standard.title = section.text("title", Need::Required);
            standard.revision = section.text("revision", Need::Required);
            standard.revisionLine = section.line("revision");
            standard.viewing = section.texts("viewing");
            standard.interpretations = section.texts("interpretations");
            standard.properties = section.texts("properties");
            if (const std::string level = section.text("level"); !level.empty()) {
                section.attempt("level", [&] { standard.level = aql::parseLevel(level); });
            }
        });
        file.tables("class", [&](Section& each) { standard.classes.push_back(readClass(each, standard.classes)); });
        file.tables("criterion", [&](Section& each) { standard.criteria.push_back(readCriterion(each)); });
        file.tables("rule", [&](Section& each) { standard.rules.push_back(readRule(each)); });
        file.table("detected", Need::Optional, [&](Section& section) { readDetected(section, standard); });
        if (standard.classes.empty() || standard.criteria.empty()) {
            file.error("standard", fixedPhrase("needs at least one [[class]] and one [[criterion]]"));
        }
    });
    CrossCheck(standard, problems).run();
    return standard;
}

} // namespace lotgate
