#include "inspection/receipts/layout.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/receipts/values.h"
#include "inspection/table/spelling.h"
#include "inspection/table/unsettled.h"

#include <algorithm>
#include <sstream>

namespace lotgate::receipts {
namespace {

constexpr int enoughFields = 4;
constexpr int scoreOfRemembered = 100;

std::string signatureOf(const table::Row& headings) {
    std::string signature;
    std::size_t column = 0;
    for (const table::Cell& cell : headings.filled()) {
        signature.append(cell.column - column, ',').append(table::keyOf(shortened(cell.text, 100)));
        column = cell.column;
    }
    return signature;
}

std::string headingsText(const table::Row& headings) {
    std::vector<std::string> names;
    for (const table::Cell& cell : headings.filled()) {
        names.push_back(inQuotes(cell.text));
    }
    return shortened(joined(names, ", "), 1000);
}

std::string_view wordsFor(Field field) {
    static constexpr std::array words{
        fixedPhrase("the part"),     fixedPhrase("the supplier"),  fixedPhrase("the lot"),
        fixedPhrase("the quantity"), fixedPhrase("the received"),  fixedPhrase("the receipt"),
        fixedPhrase("the line"),     fixedPhrase("the pack-size"), fixedPhrase("the unit"),
        fixedPhrase("the movement"), fixedPhrase("the status")};
    static_assert(words.size() == allFields.size());
    return words.at(static_cast<std::size_t>(field));
}

std::size_t chosenColumn(const table::Location& location, const std::string& choice) {
    const table::Row headings = location.headings();
    if (table::isDigits(choice)) {
        return parseWholeNumber(choice, fixedPhrase("the column's number"), 1, headings.width) - 1;
    }
    std::vector<table::Cell> named = headings.filled();
    std::erase_if(named, [&](const table::Cell& cell) { return table::keyOf(cell.text) != table::keyOf(choice); });
    if (named.size() != 1) {
        throw Refusal(location.sheet->originOf(headings.line) + ": " +
                      (named.empty()
                           ? phrase("there is no column %1 among %2", inQuotes(choice), headingsText(headings))
                           : phrase("several columns are headed %1; give its number", inQuotes(choice))));
    }
    return named.front().column;
}

bool isTaken(const Mapping& columns, std::size_t column) {
    return std::ranges::any_of(allFields, [&](Field field) { return columns[field] == column; });
}

/// The free columns whose headings name the field most surely.
std::vector<std::size_t> bestColumns(const Layout& layout, Field field) {
    std::map<int, std::vector<std::size_t>> byRank;
    for (const table::Cell& cell : layout.location.headings().filled()) {
        if (const auto rank = ranksOf(cell.text)[field]; rank && !isTaken(layout.columns, cell.column)) {
            byRank[*rank].push_back(cell.column);
        }
    }
    return byRank.empty() ? std::vector<std::size_t>{} : byRank.begin()->second;
}

bool agreeInEveryRow(const table::Location& location, const std::vector<std::size_t>& columns) {
    for (std::size_t index = location.headingRow + 1; index < location.sheet->rowCount(); ++index) {
        const table::Row row = location.sheet->row(index);
        if (std::ranges::any_of(columns, [&](std::size_t each) { return row[each].text != row[columns[0]].text; })) {
            return false;
        }
    }
    return true;
}

} // namespace

std::string mappingText(const Mapping& mapping) {
    std::vector<std::string> pairs;
    for (const Field field : allFields) {
        if (mapping[field]) {
            pairs.push_back(std::string(nameOf(field)) + "=" + std::to_string(*mapping[field] + 1));
        }
    }
    return joined(pairs, " ");
}

Mapping mappingFrom(const std::string& text) {
    Mapping mapping;
    std::istringstream pairs(text);
    for (std::string pair; pairs >> pair;) {
        const auto equals = pair.find('=');
        mapping[parseField(pair.substr(0, equals))] = parseWholeNumber(pair.substr(equals + 1), pair, 1, 1'000'000) - 1;
    }
    return mapping;
}

int headingScore(const table::Row& row) {
    std::set<Field> named;
    for (const table::Cell& cell : row.filled()) {
        // A heading is no number, and most cells of a wide file are.
        if (table::isDigit(cell.text.front())) {
            continue;
        }
        const Ranks ranks = ranksOf(cell.text);
        const auto* const field = std::ranges::find_if(
            allFields, [&](Field each) { return !named.contains(each) && ranks[each].has_value(); });
        if (field != allFields.end()) {
            named.insert(*field);
        }
    }
    return static_cast<int>(named.size());
}

Layout findLayout(const table::Workbook& workbook, const Choices& choices, const MappingMemory& memory) {
    const auto score = [&](const table::Row& row) {
        return row.filled().size() >= neededFields.size() && memory(signatureOf(row)) ? scoreOfRemembered
                                                                                      : headingScore(row);
    };
    Layout layout{&workbook, table::locateTable(workbook, score, enoughFields, choices.sheet)};
    layout.signature = signatureOf(layout.location.headings());
    const auto earlier = memory(layout.signature);
    layout.remembered = earlier.has_value();
    for (const auto& [field, choice] : choices.columns) {
        if (!choice.empty()) {
            layout.columns[field] = chosenColumn(layout.location, choice);
        }
    }
    for (const Field field : allFields) {
        if (choices.columns.contains(field)) {
            continue;
        }
        if (earlier) {
            const auto column = (*earlier)[field];
            layout.columns[field] = column && !isTaken(layout.columns, *column) ? column : std::nullopt;
        } else if (const auto best = bestColumns(layout, field); !best.empty()) {
            if (best.size() == 1 || agreeInEveryRow(layout.location, best)) {
                layout.columns[field] = best.front();
            } else {
                layout.rivals[field] = best;
            }
        }
    }
    return layout;
}

void requireColumns(const Layout& layout) {
    const table::Location& location = layout.location;
    const auto refuse = [&](Field field, const std::string& cause) {
        throw table::Unsettled(table::Question::Columns,
                               location.sheet->originOf(location.headings().line) + ": " + cause,
                               phrase("name it with --column %1=HEADING", nameOf(field)));
    };
    for (const Field field : allFields) {
        const auto& rivals = layout.rivals[field];
        if (!rivals.empty()) {
            refuse(field, phrase("%L1 could be in %L2 or %L3", wordsFor(field), table::columnText(location, rivals[0]),
                                 table::columnText(location, rivals[1])));
        }
        for (const Field other : allFields) {
            if (other < field && layout.columns[field] && layout.columns[field] == layout.columns[other]) {
                refuse(field,
                       phrase("%L1 cannot be both %L2 and %L3", table::columnText(location, *layout.columns[field]),
                              wordsFor(other), wordsFor(field)));
            }
        }
    }
    std::vector<Field> missing;
    std::vector<std::string> names;
    for (const Field field : neededFields) {
        if (!layout.columns[field]) {
            missing.push_back(field);
            names.emplace_back(wordsFor(field));
        }
    }
    if (!missing.empty()) {
        refuse(missing.front(),
               phrase("no column is known to hold %L1 among %2", eitherOf(names), headingsText(location.headings())));
    }
    if (!layout.columns[Field::Received] && !layout.columns[Field::Receipt]) {
        refuse(Field::Received, fixedPhrase("no column is known to hold the date received or the receipt's number, and "
                                            "without either a second delivery could not be told from a second import"));
    }
}

} // namespace lotgate::receipts
