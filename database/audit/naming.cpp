#include "database/audit/naming.h"

#include "database/audit/lines.h"
#include "database/events.h"
#include "database/faults.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <charconv>

namespace lotgate::db {
namespace {

Value valueOfKeyPart(std::string_view column, const std::string& part) {
    std::int64_t number = 0;
    if (column == "digest") {
        return part;
    }
    return std::from_chars(part.data(), part.data() + part.size(), number).ec == std::errc() ? Value(number) : Value();
}

/// No rows if the query fails, as it does when a table has been dropped.
std::vector<Record> whatIsLeft(Connection& connection, const std::string& sql, const Value& value) {
    try {
        return connection.run(sql, {value});
    } catch (const ConnectionLost&) {
        throw;
    } catch (const Fault&) {
        return {};
    }
}

} // namespace

Problem problemWithRow(Connection& connection, Problem::Kind kind, const AuditedTable& table, const std::string& key) {
    const std::vector<std::string> parts = partsOfKey(key);
    const Value owner = valueOfKeyPart(table.key.front(), parts.front());
    Problem problem{kind, table.name};
    if (table.kind == AuditedTable::Kind::Updated || std::string_view(table.key.front()) == "lot_id") {
        problem.lot = owner.optional<LotId>();
    }
    std::string origin;
    const auto made =
        table.eventQuery != nullptr ? whatIsLeft(connection, table.eventQuery, owner) : std::vector<Record>{};
    for (const Record& event : whatIsLeft(
             connection, std::string("SELECT ") + stampColumns + ", e.lot_id, e.detail FROM events e WHERE id = ?",
             made.empty() ? Value() : made[0][0])) {
        const Stamp stamp = stampFrom(event);
        problem.lot = event[3].optional<LotId>();
        origin = ". " + phrase("It goes with \"%L1\", of %2 by %3", shortened(event[4].text(), 120),
                               readableText(stamp.at), stamp.user);
    }
    if (problem.lot) {
        problem.text = phrase("lot %1", nameOf(*problem.lot));
        for (const Record& lot :
             whatIsLeft(connection, "SELECT part, lot_number FROM lots WHERE id = ?", *problem.lot)) {
            problem.text += " (" + lot[0].text() + ", " + shortened(lot[1].text(), 40) + ")";
        }
    }
    if (table.kind == AuditedTable::Kind::Updated) {
        problem.text = phrase("%L1 was %L2 from outside", problem.text, nameOf(kind));
    } else {
        problem.text +=
            (problem.lot ? ": " : "") + phrase("%L1 %2 was %L3 from outside", table.noun, parts.back(), nameOf(kind));
    }
    problem.text += origin;
    return problem;
}

} // namespace lotgate::db
