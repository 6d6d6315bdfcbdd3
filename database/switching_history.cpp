#include "database/switching_history.h"

#include "database/stored_names.h"
#include "database/suppliers.h"

namespace lotgate::db {

std::vector<Source> sources(Connection& connection) {
    std::vector<Source> all;
    for (const Record& row : connection.run("SELECT DISTINCT s.name_key, s.name, l.part FROM lots l "
                                            "JOIN suppliers s ON s.id = l.supplier_id WHERE l.state <> 'void' "
                                            "ORDER BY s.name_key, l.part")) {
        all.push_back({row[1].text(), row[2].text()});
    }
    return all;
}

std::vector<HistoryEntry> switchingHistory(Connection& connection, const Source& source) {
    const auto supplier = findSupplier(connection, source.supplier);
    std::vector<HistoryEntry> history;
    for (const Record& row : connection.run(
             R"(SELECT v.closing_event_id, c.class, c.outcome, l.id, l.lot_number, p.severity, c.inspected, c.defectives
                FROM lots l
                JOIN verdicts v ON v.id = (SELECT max(id) FROM verdicts WHERE lot_id = l.id)
                JOIN class_results c ON c.verdict_id = v.id
                JOIN plans p ON p.lot_id = l.id AND p.class = c.class
                WHERE l.supplier_id = ? AND l.part = ? AND l.resubmission_of IS NULL AND l.state <> 'void'
                UNION ALL
                SELECT event_id, class, approval, NULL, NULL, NULL, NULL, NULL
                FROM approvals WHERE supplier_id = ? AND part = ?
                ORDER BY 1)",
             {supplier, source.part, supplier, source.part})) {
        if (row[3].isNull()) {
            history.push_back({row[1].text(), named(row[2], aql::Approval::CorrectiveAction)});
        } else {
            const aql::LotResult result{row[3].number(), named(row[5], aql::Severity::Reduced),
                                        named(row[2], aql::Outcome::Rejected), row[6].number<int>(),
                                        row[7].number<int>()};
            history.push_back({row[1].text(), result, row[4].text()});
        }
    }
    return history;
}

void addApproval(Connection& connection, const Source& source, const std::string& defectClass, aql::Approval approval,
                 EventId event) {
    connection.run(
        "INSERT INTO approvals (supplier_id, part, class, approval, event_id) VALUES (?, ?, ?, ?, ?)",
        {findSupplier(connection, source.supplier), source.part, defectClass, lotgate::nameOf(approval), event});
}

} // namespace lotgate::db
