#include "database/units.h"

#include "database/evidence.h"
#include "database/stored_names.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/judge.h"

#include <algorithm>
#include <sstream>

namespace lotgate::db {
namespace {

std::pair<const char*, std::int64_t> storedForm(const Finding::Value& value) {
    if (const auto* const length = std::get_if<Length>(&value)) {
        return {"micrometres", length->micrometres()};
    }
    if (const auto* const reading = std::get_if<Decimal>(&value)) {
        return {"millionths", reading->millionths()};
    }
    return {"answer", std::get<bool>(value) ? 1 : 0};
}

Finding::Value valueFrom(const std::string& kind, std::int64_t amount) {
    if (kind == "micrometres") {
        return Length::fromMicrometres(amount);
    }
    return kind == "millionths" ? Finding::Value(Decimal::fromMillionths(amount)) : Finding::Value(amount != 0);
}

void addFinding(Connection& connection, std::int64_t entry, const Finding& finding, const FindingVerdict& verdict) {
    const auto& position = finding.position;
    const char* const zone = finding.zone == Zone::A ? "A" : "B";
    const std::int64_t id = connection.insert(
        "INSERT INTO findings (entry_id, criterion, x_um, y_um, zone, note, standing, clause, value_text, limit_text, "
        "mark) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        {entry, finding.criterion, position ? Value(position->x.micrometres()) : Value(),
         position ? Value(position->y.micrometres()) : Value(), finding.zone ? Value(zone) : Value(), finding.note,
         nameOf(verdict.standing), verdict.clause, verdict.value, verdict.limit, finding.mark});
    for (const auto& [name, value] : finding.values) {
        const auto [kind, amount] = storedForm(value);
        connection.run("INSERT INTO finding_values VALUES (?, ?, ?, ?)", {id, name, kind, amount});
    }
}

void loadFindings(Connection& connection, LotId lot, EventId after, UnitsByEntry& units) {
    const std::string ofLot = std::string(" JOIN unit_entries u ON u.id = f.entry_id WHERE") + holdingEntries;
    std::map<std::int64_t, std::map<std::string, Finding::Value>> values;
    for (const Record& row : connection.run(
             "SELECT f.id, v.name, v.kind, v.amount FROM finding_values v JOIN findings f ON f.id = v.finding_id" +
                 ofLot,
             {lot, after})) {
        values[row[0].number()][row[1].text()] = valueFrom(row[2].text(), row[3].number());
    }
    for (const Record& row :
         connection.run("SELECT u.id, f.id, f.criterion, f.x_um, f.y_um, f.zone, f.note, f.standing, "
                        "f.clause, f.value_text, f.limit_text, f.mark FROM findings f" +
                            ofLot + "ORDER BY f.id",
                        {lot, after})) {
        Finding finding{.criterion = row[2].text(),
                        .values = values[row[1].number()],
                        .note = row[6].text(),
                        .mark = row[11].optional<int>()};
        if (!row[3].isNull()) {
            finding.position = {Length::fromMicrometres(row[3].number()), Length::fromMicrometres(row[4].number())};
        }
        if (!row[5].isNull()) {
            finding.zone = row[5].text() == "A" ? Zone::A : Zone::B;
        }
        UnitRecord& unit = units.at(row[0].number());
        unit.findings.push_back(std::move(finding));
        unit.verdict.findings.push_back({named(row[7], Standing::Fails), row[8].text(), row[9].text(), row[10].text()});
    }
}

void loadReasons(Connection& connection, LotId lot, EventId after, UnitsByEntry& units) {
    for (const Record& row :
         connection.run(std::string("SELECT u.id, r.class, r.source, r.title, r.clause, r.value_text, r.limit_text "
                                    "FROM reasons r JOIN unit_entries u ON u.id = r.entry_id WHERE") +
                            holdingEntries + "ORDER BY r.id",
                        {lot, after})) {
        units.at(row[0].number())
            .verdict.reasons.push_back(
                {row[1].text(), row[2].text(), row[3].text(), row[4].text(), row[5].text(), row[6].text()});
    }
}

} // namespace

void addUnit(Connection& connection, LotId lot, const UnitRecord& unit, EventId event) {
    const std::int64_t entry =
        connection.insert("INSERT INTO unit_entries (lot_id, unit, withdrawn, notes, event_id) VALUES (?, ?, 0, ?, ?)",
                          {lot, unit.number, joined(unit.verdict.notes, "\n"), event});
    for (std::size_t index = 0; index < unit.findings.size(); ++index) {
        addFinding(connection, entry, unit.findings[index], unit.verdict.findings.at(index));
    }
    addEvidence(connection, entry, unit.evidence);
    for (const Reason& reason : unit.verdict.reasons) {
        connection.run(
            "INSERT INTO reasons (entry_id, class, source, title, clause, value_text, limit_text) "
            "VALUES (?, ?, ?, ?, ?, ?, ?)",
            {entry, reason.defectClass, reason.source, reason.title, reason.clause, reason.value, reason.limit});
    }
}

void withdrawUnit(Connection& connection, LotId lot, int unit, EventId event) {
    connection.run("INSERT INTO unit_entries (lot_id, unit, withdrawn, notes, event_id) VALUES (?, ?, 1, '', ?)",
                   {lot, unit, event});
}

std::vector<UnitRecord> loadUnits(Connection& connection, LotId lot, const Standard& standard, EventId after) {
    UnitsByEntry byEntry;
    for (const Record& row : connection.run(std::string("SELECT ") + stampColumns +
                                                ", u.id, u.unit, u.notes FROM unit_entries u "
                                                "JOIN events e ON e.id = u.event_id WHERE" +
                                                holdingEntries,
                                            {lot, after})) {
        UnitRecord& unit = byEntry[row[3].number()];
        unit.number = row[4].number<int>();
        unit.recorded = stampFrom(row);
        std::istringstream notes(row[5].text());
        for (std::string note; std::getline(notes, note);) {
            unit.verdict.notes.push_back(note);
        }
    }
    loadFindings(connection, lot, after, byEntry);
    loadReasons(connection, lot, after, byEntry);
    loadEvidence(connection, lot, after, byEntry);

    std::vector<UnitRecord> units;
    for (auto& [entry, unit] : byEntry) {
        unit.verdict.classes = brokenClasses(standard, unit.verdict.reasons);
        units.push_back(std::move(unit));
    }
    std::ranges::sort(units, {}, &UnitRecord::number);
    return units;
}

} // namespace lotgate::db
