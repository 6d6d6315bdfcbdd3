#include "database/events.h"

#include "database/stored_names.h"

namespace lotgate::db {

namespace {

Event eventFrom(const Record& row) {
    return {named(row[3], Event::Kind::SpecificationAdded), stampFrom(row), row[4].text(), row[5].text()};
}

} // namespace

EventId addEvent(Connection& connection, std::optional<LotId> lot, const Event& event) {
    return EventId{connection.insert(
        "INSERT INTO events (lot_id, kind, unix_seconds, user_name, station, program, detail, reason) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        {lot, nameOf(event.kind), event.stamp.at.time_since_epoch().count(), event.stamp.user, event.stamp.station,
         LOTGATE_VERSION, event.detail, event.reason})};
}

std::vector<Event> historyOf(Connection& connection, LotId lot) {
    std::vector<Event> events;
    for (const Record& row : connection.run(
             std::string("SELECT ") + stampColumns +
                 ", e.kind, e.detail, e.reason FROM events e WHERE e.lot_id = ? AND e.kind <> ? ORDER BY e.id",
             {lot, nameOf(Event::Kind::UnitRecorded)})) {
        events.push_back(eventFrom(row));
    }
    return events;
}

std::vector<LoggedEvent> latestEvents(Connection& connection, std::optional<LotId> lot, int most) {
    std::vector<LoggedEvent> events;
    for (const Record& row : connection.run(std::string("SELECT ") + stampColumns +
                                                ", e.kind, e.detail, e.reason, e.lot_id FROM events e " +
                                                (lot ? "WHERE e.lot_id = ? " : "") + "ORDER BY e.id DESC LIMIT ?",
                                            lot ? std::vector<Value>{lot, most} : std::vector<Value>{most})) {
        events.push_back({row[6].optional<LotId>(), eventFrom(row)});
    }
    return events;
}

LotVersion versionOf(Connection& connection, LotId lot) {
    const auto rows =
        connection.run("SELECT id, unix_seconds FROM events WHERE lot_id = ? ORDER BY id DESC LIMIT 1", {lot});
    return rows.empty() ? LotVersion{}
                        : LotVersion{rows[0][0].number<EventId>(), std::chrono::seconds(rows[0][1].number())};
}

Stamp stampFrom(const Record& record) {
    return {Instant(std::chrono::seconds(record[0].number())), record[1].text(), record[2].text()};
}

} // namespace lotgate::db
