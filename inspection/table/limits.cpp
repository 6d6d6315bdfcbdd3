#include "inspection/table/limits.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

namespace lotgate::table {

void Budget::require(bool within, std::size_t limit, const char* what) const {
    if (!within) {
        throw Refusal(phrase("%1 has more than the limit of %2 %L3: export less at a time", fileName_, limit, what));
    }
}

void Budget::addCell(Sheet& sheet, const Cell& cell) {
    if (cell.empty()) {
        return;
    }
    bytes_ += cell.text.size();
    require(++cells_ <= limits_.cells, limits_.cells, fixedPhrase("cells"));
    require(bytes_ <= limits_.textMegabytes << 20U, limits_.textMegabytes, fixedPhrase("MB of text"));
    sheet.addCell(cell);
}

void Budget::endRow(Sheet& sheet, const RowFacts& facts) {
    if (sheet.endRow(facts)) {
        require(++rows_ <= limits_.rows, limits_.rows, fixedPhrase("rows"));
    }
}

void Budget::countSharedItem(std::size_t bytes) {
    sharedBytes_ += bytes;
    require(++sharedItems_ <= limits_.cells, limits_.cells, fixedPhrase("texts and styles"));
    require(sharedBytes_ <= limits_.textMegabytes << 20U, limits_.textMegabytes, fixedPhrase("MB of text"));
}

} // namespace lotgate::table
