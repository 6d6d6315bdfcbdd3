#include "database/action_requests.h"

#include "database/stored_names.h"
#include "inspection/core/phrase.h"

namespace lotgate::db {

RequestId nextRequestId(Connection& connection) {
    return connection.run("SELECT coalesce(max(id), 0) + 1 FROM action_requests").at(0).at(0).number<RequestId>();
}

void storeRequest(Connection& connection, const ActionRequest& request, EventId event) {
    const RequestContent& content = request.content;
    connection.run("INSERT INTO action_requests VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                   {request.id, request.lot, event});
    connection.run("INSERT INTO action_request_entries (request_id, state, problem, owner_name, due, cause, action, "
                   "verification, closed, event_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                   {request.id, nameOf(request.state), content.problem, content.owner, isoText(content.due),
                    content.cause, content.action, content.verification,
                    request.closed ? Value(isoText(*request.closed)) : Value(), event});
}

std::vector<ActionRequest> loadRequests(Connection& connection, const RequestFilter& filter) {
    std::string sql = std::string("SELECT ") + stampColumns + R"(, c.unix_seconds, c.user_name, c.station,
            r.id, l.id, l.part, s.name, l.lot_number, l.quantity, l.received, l.pack_size, l.reference, l.state,
            coalesce((SELECT simulated FROM verdict_tallies WHERE verdict_id =
                (SELECT max(id) FROM verdicts WHERE lot_id = l.id AND verdict IS NOT NULL)), 0),
            n.state, n.problem, n.owner_name, n.due, n.cause, n.action, n.verification, n.closed
        FROM action_requests r CROSS JOIN lots l CROSS JOIN action_request_entries n CROSS JOIN suppliers s
        CROSS JOIN events e CROSS JOIN events c
        WHERE l.id = r.lot_id AND s.id = l.supplier_id AND e.id = r.event_id AND c.id = n.event_id
            AND n.id = (SELECT max(id) FROM action_request_entries WHERE request_id = r.id))";
    std::vector<Value> values;
    for (const auto& [name, value] : {std::pair<const char*, Value>{"r.id", filter.id},
                                      {"r.lot_id", filter.lot},
                                      {"l.supplier_id", filter.supplier}}) {
        if (!value.isNull()) {
            sql += std::string(" AND ") + name + " = ?";
            values.push_back(value);
        }
    }
    if (filter.period.from) {
        sql += " AND (n.state = 'open' OR l.received >= ?)";
        values.emplace_back(isoText(*filter.period.from));
    }
    if (filter.period.to) {
        sql += " AND (n.state = 'open' OR l.received <= ?)";
        values.emplace_back(isoText(*filter.period.to));
    }
    std::vector<ActionRequest> requests;
    for (const Record& row : connection.run(sql + " ORDER BY r.id", values)) {
        const auto date = [&](std::size_t index) { return parseDate(row[index].text(), fixedPhrase("a stored date")); };
        requests.push_back(
            {.id = row[6].number<RequestId>(),
             .lot = row[7].number<LotId>(),
             .receipt = {row[8].text(), row[9].text(), row[10].text(), row[11].number(), date(12), row[13].optional(),
                         row[14].text()},
             .lotState = named(row[15], LotState::Void),
             .simulated = row[16].number<bool>(),
             .state = named(row[17], RequestState::Cancelled),
             .content = {row[18].text(), row[19].text(), date(20), row[21].text(), row[22].text(), row[23].text()},
             .raised = stampFrom(row),
             .changed = stampFrom({row[3], row[4], row[5]}),
             .closed = row[24].isNull() ? std::nullopt : std::optional(date(24))});
    }
    return requests;
}

} // namespace lotgate::db
