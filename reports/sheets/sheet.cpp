#include "reports/sheets/sheet.h"

#include <algorithm>
#include <stdexcept>

namespace lotgate {
namespace {

struct EntryInWords {
    std::string operator()(std::monostate /*empty*/) const { return {}; }
    std::string operator()(NoData /*absent*/) const { return "no data"; }
    std::string operator()(const std::string& text) const { return text; }
    std::string operator()(std::int64_t number) const { return groupedText(number); }
    std::string operator()(const Rounded& number) const { return number.text(); }
    std::string operator()(Date date) const { return isoText(date); }
    std::string operator()(LotId lot) const { return nameOf(lot); }
    std::string operator()(bool answer) const { return answer ? "yes" : "no"; }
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

std::vector<Sheet> Workbook::allSheets() const {
    Sheet about{"notes", "Notes", {{"note", "Note"}}};
    about.rows.push_back({title + ". Printed " + readableText(printed) +
                          (letterhead.factory.empty() ? "" : " at " + letterhead.factory) +
                          " by Lotgate " LOTGATE_VERSION "."});
    if (!letterhead.trailHead.empty()) {
        about.rows.push_back({"Audit trail head " + letterhead.trailHead});
    }
    for (const std::string& note : notes) {
        about.rows.push_back({note});
    }
    std::vector<Sheet> all{summary};
    all.insert(all.end(), sheets.begin(), sheets.end());
    all.push_back(std::move(about));
    return all;
}

} // namespace lotgate
