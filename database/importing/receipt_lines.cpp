#include "database/importing/receipt_lines.h"

#include "database/engine/placeholders.h"
#include "database/search_text.h"

#include <utility>

namespace lotgate::db {
namespace {

constexpr int lotsInPage = 5000;

constexpr std::size_t rowsInStatement = 50;

void insertAll(Connection& connection, const std::string& target, const std::vector<Record>& rows) {
    if (rows.empty()) {
        return;
    }
    std::vector<Value> values;
    for (const Record& row : rows) {
        values.insert(values.end(), row.begin(), row.end());
    }
    connection.run("INSERT INTO " + target + " VALUES " + placeholders(rows.front().size(), rows.size()), values);
}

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

LotWriter::LotWriter(Connection& connection, EventId import)
    : connection_(connection), import_(import),
      stamp_(
          connection.run("SELECT unix_seconds, user_name, station, program FROM events WHERE id = ?", {import}).at(0)),
      lastLot_(connection.run("SELECT max(id) FROM lots").at(0).at(0).optional().value_or(0)) {}

LotId LotWriter::addLot(const ReceiptLine& source, const std::string& detail) {
    const Receipt& receipt = source.receipt;
    const LotId lot{++lastLot_};
    lots_.push_back({lot, supplierOf(receipt), receipt.part, receipt.lotNumber, receipt.quantity,
                     isoText(receipt.received), receipt.packSize, receipt.reference, searchTextOf(receipt),
                     nameOf(LotState::Waiting), false});
    events_.push_back({lot, nameOf(Event::Kind::Received), detail, "", stamp_[0], stamp_[1], stamp_[2], stamp_[3]});
    addReceiptLine(lot, source);
    return lot;
}

void LotWriter::addReceiptLine(LotId lot, const ReceiptLine& source) {
    const Receipt& receipt = source.receipt;
    lines_.push_back({lot, receipt.reference, source.line, supplierOf(receipt), receipt.part, receipt.lotNumber,
                      receipt.quantity, isoText(receipt.received), source.dated, import_});
    if (lines_.size() == rowsInStatement) {
        finish();
    }
}

void LotWriter::finish() {
    insertAll(connection_,
              "lots (id, supplier_id, part, lot_number, quantity, received, pack_size, reference, search_text, state, "
              "tightened_by_request)",
              std::exchange(lots_, {}));
    insertAll(connection_, "events (lot_id, kind, detail, reason, unix_seconds, user_name, station, program)",
              std::exchange(events_, {}));
    insertAll(
        connection_,
        "receipt_lines (lot_id, receipt, line, supplier_id, part, lot_number, quantity, received, dated, event_id)",
        std::exchange(lines_, {}));
}

} // namespace lotgate::db
