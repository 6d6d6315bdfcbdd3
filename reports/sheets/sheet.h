#pragma once

#include "reports/figures/numbers.h"
#include "reports/letterhead.h"
#include "reports/words.h"

#include <variant>

/// Tables of typed values. The screen, PDF, XLSX, CSV and JSON all take their figures from these.
namespace lotgate {

/// A figure that has nothing to rest on. It reads "no data", and in JSON is null.
struct NoData {
    bool operator==(const NoData&) const = default;
};

/// The first alternative is an empty cell. Words are translated, and a string never is.
using Entry = std::variant<std::monostate, NoData, std::string, std::int64_t, Rounded, Date, LotId, bool, Words>;

template <typename Value>
Entry orNoData(const std::optional<Value>& value) {
    return value ? Entry(*value) : Entry(NoData{});
}

template <typename Value>
Entry orEmpty(const std::optional<Value>& value) {
    return value ? Entry(*value) : Entry();
}

/// For people: "13,636", "#12", "no data", "yes".
std::string entryText(const Entry& entry);

struct SheetColumn {
    /// Its name in JSON.
    std::string key;
    std::string heading;
};

struct Sheet {
    std::string key;
    /// At most 31 characters, as it names a worksheet.
    std::string title;
    std::vector<SheetColumn> columns;
    std::vector<std::vector<Entry>> rows;

    const Entry& at(std::size_t row, std::string_view columnKey) const;

    /// Only these columns, in this order. One that is given no heading keeps its own.
    Sheet with(const std::vector<SheetColumn>& wanted) const;

    bool holdsNumbers(std::size_t column) const;

    /// To be shown: its title, headings and words are translated, as are "yes", "no" and "no data". Users' text is not.
    Sheet in(Language language) const;
};

struct Workbook {
    Words title;
    Letterhead letterhead;
    Instant printed;
    /// One row, whose keys are the top-level keys in JSON.
    Sheet summary;
    std::vector<Sheet> sheets;
    std::vector<std::string> notes;

    /// The summary, the sheets, and one that says who printed it and holds the notes, in the letterhead's language.
    std::vector<Sheet> allSheets() const;
};

constexpr const char* simulationWarning =
    fixedPhrase("SIMULATED: this rests on simulated inspection, and says nothing of real modules.");

/// What ends a report's footer, or begins its notes.
Words printedText(const Words& subject, Instant printed);

} // namespace lotgate
