#include "database/importing/receipt_lines.h"

#include "database/search_text.h"

namespace lotgate::db {
namespace {

constexpr int lotsInPage = 5000;

/// From the six cells that begin at `first`.
Receipt receiptAt(const Record& row, std::size_t first) {
    return {.part = row[first].text(),
            .supplier = row[first + 1].text(),
            .lotNumber = row[first + 2].text(),
            .quantity = row[first + 3].number(),
            .received = parseDate(row[first + 4].text(), "received"),
            .reference = row[first + 5].text()};
}

} // namespace

std::vector<KnownLot> knownLots(Connection& connection, const std::function<void()>& onProgress) {
    std::vector<KnownLot> lots;
    for (bool more = true; more;) {
        onProgress();
        // The "+" keeps SQLite off the index of resubmissions, by which it would have to sort each page.
        const auto rows = connection.run(
            R"(SELECT l.id, l.state, l.part, s.name, l.lot_number, l.quantity, l.received, l.reference,
                      r.part, rs.name, r.lot_number, r.quantity, r.received, r.receipt, r.line, r.dated
               FROM lots l JOIN suppliers s ON s.id = l.supplier_id
               LEFT JOIN receipt_lines r ON r.id = (SELECT max(id) FROM receipt_lines WHERE lot_id = l.id)
               LEFT JOIN suppliers rs ON rs.id = r.supplier_id
               WHERE l.id > ? AND +l.resubmission_of IS NULL ORDER BY l.id LIMIT ?)",
            {lots.empty() ? LotId{} : lots.back().id, lotsInPage});
        for (const Record& row : rows) {
            KnownLot& lot = lots.emplace_back(
                KnownLot{row[0].number<LotId>(), receiptAt(row, 2), row[1].text() == nameOf(LotState::Void)});
            if (!row[8].isNull()) {
                lot.source = {receiptAt(row, 8), row[14].text(), row[15].number<bool>()};
            }
        }
        more = rows.size() == lotsInPage;
    }
    return lots;
}

SupplierId LotWriter::supplierOf(const Receipt& receipt) {
    auto found = suppliers_.find(receipt.supplier);
    if (found == suppliers_.end()) {
        found = suppliers_.emplace(receipt.supplier, findOrAddSupplier(connection_, receipt.supplier)).first;
    }
    return found->second;
}

LotId LotWriter::addLot(const ReceiptLine& source, const std::string& detail) {
    const Receipt& receipt = source.receipt;
    const LotId lot{connection_.insert(
        "INSERT INTO lots (supplier_id, part, lot_number, quantity, received, pack_size, reference, search_text, "
        "state, tightened_by_request) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 0)",
        {supplierOf(receipt), receipt.part, receipt.lotNumber, receipt.quantity, isoText(receipt.received),
         receipt.packSize, receipt.reference, searchTextOf(receipt), nameOf(LotState::Waiting)})};
    connection_.run("INSERT INTO events (lot_id, kind, detail, unix_seconds, user_name, station, program, reason) "
                    "SELECT ?, ?, ?, unix_seconds, user_name, station, program, '' FROM events WHERE id = ?",
                    {lot, nameOf(Event::Kind::Received), detail, import_});
    addReceiptLine(lot, source);
    return lot;
}

void LotWriter::addReceiptLine(LotId lot, const ReceiptLine& source) {
    const Receipt& receipt = source.receipt;
    connection_.run("INSERT INTO receipt_lines (lot_id, receipt, line, supplier_id, part, lot_number, quantity, "
                    "received, dated, event_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    {lot, receipt.reference, source.line, supplierOf(receipt), receipt.part, receipt.lotNumber,
                     receipt.quantity, isoText(receipt.received), source.dated, import_});
}

} // namespace lotgate::db
