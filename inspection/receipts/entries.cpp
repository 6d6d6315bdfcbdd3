#include "inspection/receipts/entries.h"

#include "inspection/core/phrase.h"

#include <algorithm>

namespace lotgate::receipts {

std::string_view nameOf(Fate fate) {
    static constexpr std::array names{fixedPhrase("new"), fixedPhrase("already-present"), fixedPhrase("skipped"),
                                      fixedPhrase("passed-over"), fixedPhrase("bad")};
    return names.at(static_cast<std::size_t>(fate));
}

std::size_t Import::count(Fate fate) const {
    return std::ranges::count(entries, fate, &Entry::fate);
}

std::string Import::reasonsText(Fate fate) const {
    std::string text;
    for (const Entry& entry : entries) {
        if (entry.fate == fate) {
            text.append(text.empty() ? "" : "\n").append(origin).append(", row ").append(std::to_string(entry.row));
            text.append(entry.reason.starts_with("column ") ? ", " : ": ").append(entry.reason);
        }
    }
    return text;
}

} // namespace lotgate::receipts
