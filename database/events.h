#pragma once

#include "database/connection.h"
#include "inspection/lot/lot.h"

namespace lotgate::db {

enum class EventId : std::int64_t {};

EventId addEvent(Connection& connection, std::optional<LotId> lot, const Event& event);

/// Oldest first, without the entry of each unit.
std::vector<Event> historyOf(Connection& connection, LotId lot);

struct LoggedEvent {
    std::optional<LotId> lot;
    Event event;
};

/// Newest first: of one lot, or of the whole database.
std::vector<LoggedEvent> latestEvents(Connection& connection, std::optional<LotId> lot, int most);

/// It changes whenever anything is recorded on the lot.
using LotVersion = std::pair<EventId, Instant>;
LotVersion versionOf(Connection& connection, LotId lot);

/// The columns that stampFrom reads, for a query in which `e` is the event.
constexpr const char* stampColumns = "e.unix_seconds, e.user_name, e.station";

/// From the first three cells.
Stamp stampFrom(const Record& record);

} // namespace lotgate::db
