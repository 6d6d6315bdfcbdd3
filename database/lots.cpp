#include "database/lots.h"

#include "database/decisions.h"
#include "database/engine/placeholders.h"
#include "database/inspections.h"
#include "database/search_text.h"
#include "database/stored_names.h"
#include "database/suppliers.h"
#include "database/switching_memos.h"
#include "database/units.h"
#include "database/units_in_hand.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/lot/status_label.h"

#include <sstream>

namespace lotgate::db {
namespace {

constexpr const char* summaryColumns =
    "SELECT l.id, l.part, s.name, l.lot_number, l.quantity, l.received, l.pack_size, "
    "l.reference, l.state, l.resubmission_of, ";
constexpr const char* lotsWithSuppliers = " FROM lots l JOIN suppliers s ON s.id = l.supplier_id ";

LotSummary summaryFrom(const Record& row) {
    return {.id = row[0].number<LotId>(),
            .receipt = {row[1].text(), row[2].text(), row[3].text(), row[4].number(),
                        parseDate(row[5].text(), "received"), row[6].optional(), row[7].text()},
            .state = named(row[8], LotState::Void),
            .resubmissionOf = row[9].optional<LotId>()};
}

std::vector<Value> valuesOf(Connection& connection, const Receipt& receipt) {
    return {findOrAddSupplier(connection, receipt.supplier),
            receipt.part,
            receipt.lotNumber,
            receipt.quantity,
            isoText(receipt.received),
            receipt.packSize,
            receipt.reference,
            searchTextOf(receipt)};
}

std::string patternContaining(const std::string& word) {
    std::string pattern = "%";
    for (const char letter : foldedText(word)) {
        if (letter == '%' || letter == '_' || letter == '!') {
            pattern += '!';
        }
        pattern += letter;
    }
    return pattern + "%";
}

} // namespace

LotId addLot(Connection& connection, const Lot& lot) {
    auto values = valuesOf(connection, lot.receipt);
    values.insert(values.end(), {lot.resubmissionOf, lot.tightenedByRequest, nameOf(LotState::Waiting)});
    return LotId{connection.insert(
        "INSERT INTO lots (supplier_id, part, lot_number, quantity, received, pack_size, reference, search_text, "
        "resubmission_of, tightened_by_request, state) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        values)};
}

void updateReceipt(Connection& connection, LotId lot, const Receipt& receipt) {
    connection.update("lots", lot,
                      "supplier_id = ?, part = ?, lot_number = ?, quantity = ?, received = ?, "
                      "pack_size = ?, reference = ?, search_text = ?",
                      valuesOf(connection, receipt));
}

void updateState(Connection& connection, LotId lot, LotState state) {
    if (state == LotState::Void) {
        forgetSwitchingThatRestsOn(connection, lot);
    }
    if (state != LotState::InProgress) {
        clearHands(connection, lot);
    }
    connection.update("lots", lot, "state = ?", {nameOf(state)});
}

Lot loadLot(Connection& connection, LotId id) {
    const auto rows = connection.run(
        std::string(summaryColumns) + "l.tightened_by_request" + lotsWithSuppliers + "WHERE l.id = ?", {id});
    if (rows.empty()) {
        throw Refusal(phrase("there is no lot %1 in %2", nameOf(id), connection.location()));
    }
    const LotSummary summary = summaryFrom(rows[0]);
    Lot lot{.id = id,
            .receipt = summary.receipt,
            .state = summary.state,
            .resubmissionOf = summary.resubmissionOf,
            .tightenedByRequest = rows[0][10].number<bool>(),
            .inspection = loadInspection(connection, id),
            .history = historyOf(connection, id)};
    for (const Record& row :
         connection.run("SELECT id FROM lots WHERE resubmission_of = ? AND state <> 'void' ORDER BY id", {id})) {
        lot.resubmissions.push_back(row[0].number<LotId>());
    }
    if (lot.inspection) {
        lot.units = loadUnits(connection, id, lot.inspection->specification->standard);
    }
    if (lot.state == LotState::InProgress) {
        lot.inHand = loadUnitsInHand(connection, id);
    }
    if (lot.state == LotState::Accepted || lot.state == LotState::Rejected) {
        lot.decision = loadDecision(connection, id);
        lot.disposition = loadDisposition(connection, id);
    }
    return lot;
}

std::optional<LotId> findTwin(Connection& connection, const Receipt& receipt) {
    const auto rows = connection.run(
        "SELECT min(id) FROM lots WHERE supplier_id = ? AND part = ? AND lot_number = ? AND quantity = ? "
        "AND received = ? AND (reference = ? OR EXISTS (SELECT 1 FROM receipt_lines WHERE lot_id = lots.id)) "
        "AND state <> 'void' AND resubmission_of IS NULL",
        {findSupplier(connection, receipt.supplier), receipt.part, receipt.lotNumber, receipt.quantity,
         isoText(receipt.received), receipt.reference});
    return rows.at(0).at(0).optional<LotId>();
}

std::vector<LotSummary> listLots(Connection& connection, const LotFilter& filter) {
    std::string sql = "SELECT l.id FROM lots l WHERE 1 = 1";
    std::vector<Value> values;
    if (!filter.states.empty()) {
        sql += " AND l.state IN " + placeholders(filter.states.size());
        for (const LotState state : filter.states) {
            values.emplace_back(nameOf(state));
        }
    }
    std::istringstream words(trimmed(filter.search).empty() ? ""
                                                            : parseLine(filter.search, fixedPhrase("the search"), 200));
    for (std::string word; words >> word;) {
        if (const auto code = labelCodeIn(word)) {
            sql +=
                " AND l.id = ? AND (SELECT unix_seconds FROM events WHERE lot_id = l.id ORDER BY id LIMIT 1) % ? = ?";
            values.insert(values.end(), {code->lot, LabelCode::checkModulus, code->check});
            continue;
        }
        sql += " AND (l.search_text LIKE ? ESCAPE '!'";
        values.emplace_back(patternContaining(word));
        if (word.starts_with('#')) {
            sql += " OR '#' || l.id = ?";
            values.emplace_back(word);
        }
        sql += ")";
    }
    sql += " ORDER BY l.id DESC";
    if (filter.limit) {
        sql += " LIMIT ?";
        values.emplace_back(*filter.limit);
    }
    // The lots are chosen first, so that progress is worked out for those alone. A decided lot's is in its tally.
    sql = std::string(summaryColumns) + R"(coalesce(
            (SELECT inspected FROM verdict_tallies WHERE verdict_id = (SELECT max(id) FROM verdicts WHERE lot_id = l.id)),
            (SELECT count(*) FROM unit_entries u WHERE u.lot_id = l.id AND u.withdrawn = 0 AND u.id =
                (SELECT max(id) FROM unit_entries WHERE lot_id = l.id AND unit = u.unit))),
        (SELECT coalesce(max(sample_size), 0) FROM plans WHERE lot_id = l.id),
        (SELECT count(*) FROM disposition_quantities WHERE disposition_id =
            (SELECT max(id) FROM dispositions WHERE lot_id = l.id)))" +
          lotsWithSuppliers + "WHERE l.id IN (" + sql + ") ORDER BY l.id DESC";
    std::vector<LotSummary> lots;
    for (const Record& row : connection.run(sql, values)) {
        LotSummary& lot = lots.emplace_back(summaryFrom(row));
        lot.inspected = row[10].number<int>();
        lot.sampleSize = row[11].number<int>();
        lot.hasDisposition = row[12].number<bool>();
    }
    return lots;
}

} // namespace lotgate::db
