#include "database/switching_history.h"

#include "database/stored_names.h"
#include "database/suppliers.h"

namespace lotgate::db {

std::vector<Source> sources(Connection& connection) {
    std::vector<Source> all;
    for (const std::string& supplier : supplierNames(connection)) {
        for (const std::string& part : partsFrom(connection, supplier)) {
            all.push_back({supplier, part});
        }
    }
    return all;
}

// It steps from part to part in the index, where DISTINCT would read every lot.
std::vector<std::string> partsFrom(Connection& connection, const std::string& supplier) {
    const auto id = findSupplier(connection, supplier);
    std::vector<std::string> parts;
    while (true) {
        const auto next = connection.run(
            "SELECT part FROM lots WHERE supplier_id = ? AND part > ? AND state <> 'void' ORDER BY part LIMIT 1",
            {id, parts.empty() ? "" : parts.back()});
        if (next.empty()) {
            return parts;
        }
        parts.push_back(next[0][0].text());
    }
}

std::vector<HistoryEntry> switchingHistory(Connection& connection, const Source& source, EventId after) {
    const auto supplier = findSupplier(connection, source.supplier);
    std::vector<HistoryEntry> history;
    for (const Record& row : connection.run(
             R"(SELECT e.id, c.class, c.outcome, l.id, l.lot_number, p.severity, c.inspected, c.defectives,
                    e.unix_seconds
                FROM verdict_tallies t CROSS JOIN lots l CROSS JOIN events e CROSS JOIN class_results c
                CROSS JOIN plans p
                WHERE t.supplier_id = ? AND t.part = ? AND t.closing_event_id > ?
                    AND t.verdict_id = (SELECT max(id) FROM verdicts WHERE lot_id = t.lot_id)
                    AND l.id = t.lot_id AND l.resubmission_of IS NULL AND l.state <> 'void'
                    AND e.id = t.closing_event_id AND c.verdict_id = t.verdict_id
                    AND p.lot_id = l.id AND p.class = c.class
                UNION ALL
                SELECT e.id, a.class, a.approval, NULL, NULL, NULL, NULL, NULL, e.unix_seconds
                FROM approvals a JOIN events e ON e.id = a.event_id
                WHERE a.supplier_id = ? AND a.part = ? AND a.event_id > ?
                ORDER BY 1)",
             {supplier, source.part, after, supplier, source.part, after})) {
        const Instant at{std::chrono::seconds(row[8].number())};
        if (row[3].isNull()) {
            history.push_back({row[1].text(), named(row[2], aql::Approval::CorrectiveAction), {}, at});
        } else {
            const aql::LotResult result{row[3].number(), named(row[5], aql::Severity::Reduced),
                                        named(row[2], aql::Outcome::Rejected), row[6].number<int>(),
                                        row[7].number<int>()};
            history.push_back({row[1].text(), result, row[4].text(), at});
        }
    }
    return history;
}

LotNumberSource lotNumbers(Connection& connection) {
    return [&connection](LotId lot) {
        return connection.run("SELECT lot_number FROM lots WHERE id = ?", {lot}).at(0).at(0).text();
    };
}

void addApproval(Connection& connection, const Source& source, const std::string& defectClass, aql::Approval approval,
                 EventId event) {
    connection.run(
        "INSERT INTO approvals (supplier_id, part, class, approval, event_id) VALUES (?, ?, ?, ?, ?)",
        {findSupplier(connection, source.supplier), source.part, defectClass, lotgate::nameOf(approval), event});
}

} // namespace lotgate::db
