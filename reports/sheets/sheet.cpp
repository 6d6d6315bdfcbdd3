#include "reports/sheets/sheet.h"

#include <algorithm>
#include <stdexcept>

namespace lotgate {
namespace {

struct EntryInWords {
    std::string operator()(std::monostate /*empty*/) const { return {}; }
    std::string operator()(NoData /*absent*/) const { return fixedPhrase("no data"); }
    std::string operator()(const std::string& text) const { return text; }
    std::string operator()(std::int64_t number) const { return groupedText(number); }
    std::string operator()(const Rounded& number) const { return number.text(); }
    std::string operator()(Date date) const { return isoText(date); }
    std::string operator()(LotId lot) const { return nameOf(lot); }
    std::string operator()(const Words& words) const { return words.in(Language::English); }
    std::string operator()(bool answer) const { return answer ? fixedPhrase("yes") : fixedPhrase("no"); }
};

std::size_t placeOfColumn(const Sheet& sheet, std::string_view key) {
    const auto found = std::ranges::find(sheet.columns, key, &SheetColumn::key);
    if (found == sheet.columns.end()) {
        throw std::logic_error("the sheet " + sheet.key + " has no column " + std::string(key));
    }
    return found - sheet.columns.begin();
}

} // namespace

std::string entryText(const Entry& entry) {
    return std::visit(EntryInWords{}, entry);
}

const Entry& Sheet::at(std::size_t row, std::string_view columnKey) const {
    return rows.at(row).at(placeOfColumn(*this, columnKey));
}

Sheet Sheet::with(const std::vector<SheetColumn>& wanted) const {
    Sheet narrow{key, title, {}, std::vector<std::vector<Entry>>(rows.size())};
    for (const SheetColumn& column : wanted) {
        const std::size_t place = placeOfColumn(*this, column.key);
        narrow.columns.push_back(column.heading.empty() ? columns[place] : column);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            narrow.rows[row].push_back(rows[row].at(place));
        }
    }
    return narrow;
}

bool Sheet::holdsNumbers(std::size_t column) const {
    return std::ranges::any_of(rows, [&](const std::vector<Entry>& row) {
        const Entry& entry = row.at(column);
        return std::holds_alternative<std::int64_t>(entry) || std::holds_alternative<Rounded>(entry) ||
               std::holds_alternative<NoData>(entry);
    });
}

Sheet Sheet::in(Language language) const {
    Sheet shown = *this;
    if (language == Language::English) {
        return shown;
    }
    shown.title = Words(title).in(language);
    for (SheetColumn& column : shown.columns) {
        column.heading = Words(column.heading).in(language);
    }
    for (auto& row : shown.rows) {
        for (Entry& entry : row) {
            if (const auto* const words = std::get_if<Words>(&entry)) {
                entry = words->in(language);
            } else if (std::holds_alternative<bool>(entry) || std::holds_alternative<NoData>(entry)) {
                entry = Words(entryText(entry)).in(language);
            }
        }
    }
    return shown;
}

Words printedText(const Words& subject, Instant printed) {
    return Words::phrase("%L1. Printed %2 by Lotgate %3", subject, readableText(printed), LOTGATE_VERSION);
}

std::vector<Sheet> Workbook::allSheets() const {
    Sheet about{"notes", fixedPhrase("Notes"), {{"note", fixedPhrase("Note")}}};
    about.rows.push_back({letterhead.factory.empty()
                              ? printedText(title, printed).then(".")
                              : Words::phrase("%L1. Printed %2 at %3 by Lotgate %4.", title, readableText(printed),
                                              letterhead.factory, LOTGATE_VERSION)});
    if (letterhead.language != Language::English) {
        about.rows.push_back({Words(translationNotice)});
    }
    if (!letterhead.trailHead.empty()) {
        about.rows.push_back({Words::phrase("Audit trail head %1", letterhead.trailHead)});
    }
    for (const std::string& note : notes) {
        about.rows.push_back({Words(note)});
    }
    std::vector<Sheet> all{summary.in(letterhead.language)};
    for (const Sheet& sheet : sheets) {
        all.push_back(sheet.in(letterhead.language));
    }
    all.push_back(about.in(letterhead.language));
    return all;
}

} // namespace lotgate
