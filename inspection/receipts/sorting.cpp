#include "inspection/receipts/sorting.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/receipts/values.h"
#include "inspection/table/spelling.h"

#include <algorithm>

namespace lotgate::receipts {
namespace {

void decide(Entry& entry, Fate fate, std::string reason) {
    entry.fate = fate;
    entry.reason = std::move(reason);
}

/// SAP's code, out of "101", "101.0" or "101 GR for order", or for a plain word. Empty if the text is neither.
std::string movementCodeIn(std::string_view text) {
    const std::string written = asciiLower(table::narrowed(unwrapped(text)));
    std::string key = table::keyOf(written);
    if (table::isAmong(key, "receipt goodsreceipt purchasereceipt gr in 收货 入库 采购入库")) {
        return "101";
    }
    if (table::isAmong(key, "issue goodsissue gi out transfer return 发货 出库 退货 调拨")) {
        return key;
    }
    for (const auto mark : {table::DecimalMark::Point, table::DecimalMark::Comma}) {
        if (const auto number = table::wholeNumber(written, mark); number && *number >= 100 && *number <= 999) {
            return std::to_string(*number);
        }
    }
    // A company's own codes begin with a letter, as Z01 does.
    const bool startsWithCode =
        key.size() >= 3 && table::isDigits(written.substr(1, 2)) && !table::isDigits(key.substr(3, 1));
    return startsWithCode ? key.substr(0, 3) : "";
}

bool hasNotArrived(const std::string& status) {
    return table::isAmong(status, "cancel cancelled canceled void voided draft deleted reversed return ready waiting "
                                  "storniert 作废 已作废 取消 已取消 草稿 暂存");
}

bool isRuled(const table::Cell& cell) {
    return cell.text.find_first_not_of("-=_*+ ") == std::string_view::npos;
}

bool isUnitOrRule(const table::Cell& cell) {
    return isRuled(cell) || countsPieces(cell.text);
}

} // namespace

std::string RowSorter::at(Field field, const std::string& cause) const {
    return table::columnText(layout_.location, *layout_.columns[field]) + ": " + cause;
}

FieldCells RowSorter::cellsOf(const table::Row& row) const {
    FieldCells cells;
    for (const Field field : allFields) {
        if (const auto column = layout_.columns[field]) {
            cells[field] = row[*column];
        }
    }
    return cells;
}

// Only a row that says nothing of its own receipt, or repeats the number, continues one. Any other gap is a fault.
void RowSorter::inherit(FieldCells& cells) {
    const bool sameNumber =
        cells[Field::Receipt].empty() || cells[Field::Receipt].text == receipt_[Field::Receipt].text;
    if (receipt_[Field::Receipt].empty() || !sameNumber || !cells[Field::Supplier].empty() ||
        !cells[Field::Received].empty()) {
        receipt_ = cells;
        return;
    }
    for (const Field field : {Field::Receipt, Field::Supplier, Field::Received, Field::Movement, Field::Status}) {
        cells[field] = cells[field].empty() ? receipt_[field] : cells[field];
    }
}

std::optional<std::string> RowSorter::asideReason(const table::Row& row, const FieldCells& cells) const {
    const table::Cell& part = cells[Field::Part];
    const auto filled = row.filled();
    const auto saysTotal = [](const table::Cell& cell) { return table::isTotalWord(cell.text); };
    if (table::repeatsHeadings(layout_.location, row)) {
        return fixedPhrase("the headings again");
    }
    if (std::ranges::all_of(filled, isUnitOrRule)) {
        return fixedPhrase("a rule or a row of units");
    }
    const bool namesNoLot = cells[Field::Lot].empty() || saysTotal(cells[Field::Lot]);
    // SAP marks its sums with stars.
    const bool starred = filled.front().text.find_first_not_of('*') == std::string_view::npos;
    if (namesNoLot && (part.empty() || !parts_.find(part.text)) &&
        (starred || std::ranges::any_of(filled, saysTotal))) {
        return fixedPhrase("a total");
    }
    if (!part.empty() || !cells[Field::Lot].empty() || table::hidesRows(layout_.location, row)) {
        return std::nullopt;
    }
    const bool namesDelivery = !cells[Field::Supplier].empty() || !cells[Field::Received].empty();
    if (cells[Field::Quantity].empty()) {
        // What is left of a row that was cut short must not pass for a remark.
        const bool mayBeCut = table::shapeFault(layout_.location, row) && (namesDelivery || filled.size() > 1);
        return mayBeCut ? std::nullopt : std::optional<std::string>(fixedPhrase("no part, lot or quantity"));
    }
    const bool isLast = row.line == layout_.location.sheet->row(layout_.location.sheet->rowCount() - 1).line;
    const bool isSum = isLast && !namesDelivery && cells[Field::Receipt].empty() &&
                       !table::splitUnit(cells[Field::Quantity].text).number.empty();
    return isSum ? std::optional<std::string>(fixedPhrase("a total")) : std::nullopt;
}

FieldCells RowSorter::sort(const table::Row& row, Entry& entry) {
    FieldCells cells = cellsOf(row);
    if (auto aside = asideReason(row, cells)) {
        // A receipt's own values may stand on a row above its lines.
        if (!cells[Field::Receipt].empty() && !cells[Field::Supplier].empty() && cells[Field::Part].empty()) {
            receipt_ = cells;
        }
        decide(entry, Fate::PassedOver, std::move(*aside));
        return {};
    }
    inherit(cells);
    if (choices_.rowsLeftOut.contains(row.line)) {
        decide(entry, Fate::Skipped, fixedPhrase("left out on request"));
        return {};
    }
    if (auto fault = table::shapeFault(layout_.location, row)) {
        decide(entry, Fate::Bad, std::move(*fault));
        return {};
    }
    if (table::hidesRows(layout_.location, row)) {
        decide(entry, Fate::Bad,
               fixedPhrase("one cell holds what looks like a whole row: check its separators and quotation marks"));
        return {};
    }
    sortLine(row, cells, entry);
    return cells;
}

void RowSorter::sortLine(const table::Row& row, const FieldCells& cells, Entry& entry) const {
    const table::Cell& movement = cells[Field::Movement];
    const std::string code = movement.empty() ? "" : movementCodeIn(movement.text);
    const auto part = parts_.find(unwrapped(cells[Field::Part].text));
    if (!code.empty() && code != "101") {
        const bool reverses = part && code == "102";
        decide(entry, Fate::Skipped,
               reverses ? phrase("movement type %1 reverses a receipt of %2: void that lot if it was imported",
                                 inQuotes(movement.text), *part)
                        : phrase("movement type %1 is not a receipt", inQuotes(movement.text)));
    } else if (hasNotArrived(table::keyOf(cells[Field::Status].text))) {
        decide(entry, Fate::Skipped, phrase("its status is %1", inQuotes(cells[Field::Status].text)));
    } else if (!part) {
        sortUnknownPart(row, cells, entry);
    } else if (layout_.columns[Field::Movement] && code.empty()) {
        decide(entry, Fate::Bad,
               at(Field::Movement,
                  phrase("the movement type must be a code such as 101, not %1", inQuotes(movement.text))));
    } else {
        entry.delivery.receipt.part = *part;
    }
}

void RowSorter::sortUnknownPart(const table::Row& row, const FieldCells& cells, Entry& entry) const {
    const table::Cell& cell = cells[Field::Part];
    try {
        // Whether it is ours cannot be told from an empty cell or an error. A number may well be an item code.
        nameIn({shortened(cell.text, 100), cell.kind}, fixedPhrase("the part"));
    } catch (const Refusal& refusal) {
        decide(entry, Fate::Bad, at(Field::Part, refusal.what()));
        return;
    }
    std::optional<std::string> likely;
    for (const table::Cell& each : row.filled()) {
        if (row.width < layout_.location.headings().width && layout_.location.sheet->separator != 0 &&
            each.column + 1 == cell.column && parts_.find(each.text)) {
            decide(entry, Fate::Bad, fixedPhrase("a cell is missing, so the part stands under the wrong heading"));
            return;
        }
        likely = likely ? likely : parts_.mentionedIn(each.text);
    }
    entry.unknownCode = codeIn(unwrapped(cell.text));
    decide(entry, Fate::Skipped,
           phrase("%1 is not one of our parts", inQuotes(entry.unknownCode)) +
               (likely ? "; " + phrase("if it is %1, map it as an item code", *likely) : ""));
}

void RowSorter::sortTitle(const table::Row& row, Entry& entry) const {
    const FieldCells cells = cellsOf(row);
    if (parts_.find(cells[Field::Part].text) && !cells[Field::Quantity].empty() &&
        !choices_.rowsLeftOut.contains(row.line)) {
        decide(entry, Fate::Bad, fixedPhrase("this delivery is not below the headings"));
    } else {
        decide(entry, Fate::PassedOver, fixedPhrase("above the headings"));
    }
}

} // namespace lotgate::receipts
