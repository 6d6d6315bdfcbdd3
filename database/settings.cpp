#include "database/settings.h"

namespace lotgate::db {

std::optional<std::string> loadSetting(Connection& connection, const std::string& name) {
    const auto rows = connection.run("SELECT value FROM settings WHERE name = ? ORDER BY id DESC LIMIT 1", {name});
    return rows.empty() ? std::nullopt : std::optional(rows.front().front().text());
}

void addSetting(Connection& connection, const std::string& name, const std::string& value, EventId event) {
    connection.run("INSERT INTO settings (name, value, event_id) VALUES (?, ?, ?)", {name, value, event});
}

} // namespace lotgate::db
