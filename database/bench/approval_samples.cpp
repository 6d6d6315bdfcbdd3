#include "database/bench/approval_samples.h"

#include "database/number_lists.h"

namespace lotgate::db {

void addApprovalSample(Connection& connection, const ApprovalSampleRow& row, EventId event) {
    connection.run("INSERT INTO approval_samples (part, camera, setting, simulated, appearance, picture, event_id) "
                   "VALUES (?, ?, ?, ?, ?, ?, ?)",
                   {row.part, row.camera, row.setting, row.simulated, numbersText(row.appearance), row.picture, event});
}

std::optional<ApprovalSampleRow> loadApprovalSample(Connection& connection, const std::string& station,
                                                    const std::string& camera, const std::string& part) {
    const auto rows =
        connection.run(std::string("SELECT ") + stampColumns +
                           ", a.setting, a.simulated, a.appearance, a.picture FROM approval_samples a "
                           "JOIN events e ON e.id = a.event_id WHERE e.station = ? AND a.camera = ? AND a.part = ? "
                           "ORDER BY a.id DESC LIMIT 1",
                       {station, camera, part});
    if (rows.empty()) {
        return std::nullopt;
    }
    const Record& row = rows.front();
    return {{part, camera, row[3].text(), row[4].number<bool>(), numbersFrom(row[5].text()), row[6].text(),
             stampFrom(row)}};
}

} // namespace lotgate::db
