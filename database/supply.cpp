#include "database/supply.h"

#include "database/inspections.h"
#include "database/stored_names.h"

namespace lotgate::db {
namespace {

/// A query on the lots `l` that a scorecard counts, with the tally `t` of the verdict that holds for each. An open lot
/// has no such tally.
struct SupplyQuery {
    std::string columns;
    /// SQLite keeps the order of a CROSS JOIN, and with no statistics would otherwise start from the wrong table.
    std::string joins;
    std::string rest;

    std::vector<Record> run(Connection& connection, SupplierId supplier, const Period& period) const {
        return connection.run("SELECT " + columns + " FROM lots l CROSS JOIN verdict_tallies t " + joins +
                                  " WHERE l.supplier_id = ? AND l.received BETWEEN ? AND ? AND l.state <> 'void'"
                                  " AND coalesce(l.resubmission_of, 0) = 0"
                                  " AND t.verdict_id = (SELECT max(id) FROM verdicts WHERE lot_id = l.id) " +
                                  rest,
                              {supplier, period.from ? isoText(*period.from) : "0000-00-00",
                               period.to ? isoText(*period.to) : "9999-99-99"});
    }
};

std::vector<DecidedLot> loadDecidedLots(Connection& connection, SupplierId supplier, const Period& period) {
    const SupplyQuery query{
        R"(l.id, l.part, l.lot_number, l.received, l.quantity, l.state, t.inspected, t.defective, t.simulated,
           CASE WHEN l.state = 'accepted' THEN 0 ELSE
               (SELECT count(*) FROM disposition_quantities WHERE action IN ('release', 'use-as-is')
                   AND disposition_id = (SELECT max(id) FROM dispositions WHERE lot_id = l.id)) END)",
        "", "ORDER BY l.received, l.id"};
    std::vector<DecidedLot> lots;
    for (const Record& row : query.run(connection, supplier, period)) {
        lots.push_back({.id = row[0].number<LotId>(),
                        .part = row[1].text(),
                        .lotNumber = row[2].text(),
                        .received = parseDate(row[3].text(), "received"),
                        .quantity = row[4].number(),
                        .verdict = named(row[5], Verdict::Rejected),
                        .usedByConcession = row[9].number<bool>(),
                        .inspected = row[6].number<int>(),
                        .defective = row[7].number<int>(),
                        .simulated = row[8].number<bool>()});
    }
    return lots;
}

std::vector<BrokenLimit> loadBrokenLimits(Connection& connection, SupplierId supplier, const Period& period) {
    const SupplyQuery query{"DISTINCT l.id, e.unit, l.part, r.title",
                            "CROSS JOIN tallied_entries e CROSS JOIN reasons r",
                            "AND t.defective > 0 AND e.verdict_id = t.verdict_id AND r.entry_id = e.entry_id "
                            "ORDER BY l.id, e.unit"};
    std::vector<BrokenLimit> broken;
    for (const Record& row : query.run(connection, supplier, period)) {
        broken.push_back({{row[0].number<LotId>(), row[1].number<int>()}, row[2].text(), row[3].text()});
    }
    return broken;
}

std::vector<ClassTotal> loadClassTotals(Connection& connection, SupplierId supplier, const Period& period) {
    const SupplyQuery query{"i.digest, c.class, sum(c.inspected), sum(c.defectives)",
                            "CROSS JOIN inspections i CROSS JOIN class_results c",
                            "AND i.lot_id = l.id AND c.verdict_id = t.verdict_id "
                            "GROUP BY c.class, i.digest ORDER BY min(l.id), c.class"};
    std::vector<ClassTotal> totals;
    for (const Record& row : query.run(connection, supplier, period)) {
        const auto specification = frozenSpecification(connection, row[0].text());
        totals.push_back(
            {specification->part.number, specification->defectClass(row[1].text()), row[2].number(), row[3].number()});
    }
    return totals;
}

std::vector<SeenFinding> loadSeenFindings(Connection& connection, SupplierId supplier, const Period& period) {
    const SupplyQuery query{
        R"(l.id, e.unit, i.digest, f.criterion, f.standing, f.x_um, f.y_um, f.zone,
           (SELECT amount FROM finding_values WHERE finding_id = f.id AND name = 'length_mm' AND kind = 'micrometres'),
           (SELECT amount FROM finding_values WHERE finding_id = f.id AND name = 'width_mm' AND kind = 'micrometres'))",
        "CROSS JOIN tallied_entries e CROSS JOIN inspections i CROSS JOIN findings f",
        "AND e.verdict_id = t.verdict_id AND i.lot_id = l.id AND f.entry_id = e.entry_id "
        "ORDER BY l.received, l.id, e.unit, f.id"};
    std::vector<SeenFinding> findings;
    for (const Record& row : query.run(connection, supplier, period)) {
        const auto length = [&](std::size_t index) { return Length::fromMicrometres(row[index].number()); };
        Finding finding{.criterion = row[3].text()};
        if (!row[5].isNull()) {
            finding.position = {length(5), length(6)};
        }
        if (!row[7].isNull()) {
            finding.zone = row[7].text() == "A" ? Zone::A : Zone::B;
        }
        if (!row[8].isNull() && !row[9].isNull()) {
            finding.values = {{column::length, length(8)}, {column::width, length(9)}};
        }
        findings.push_back({{row[0].number<LotId>(), row[1].number<int>()},
                            frozenSpecification(connection, row[2].text()),
                            std::move(finding),
                            named(row[4], Standing::Fails)});
    }
    return findings;
}

} // namespace

Supply loadSupplyOutline(Connection& connection, SupplierId supplier, const Period& period) {
    return {.lots = loadDecidedLots(connection, supplier, period),
            .brokenLimits = loadBrokenLimits(connection, supplier, period)};
}

Supply loadSupply(Connection& connection, SupplierId supplier, const Period& period) {
    Supply supply = loadSupplyOutline(connection, supplier, period);
    supply.classes = loadClassTotals(connection, supplier, period);
    supply.findings = loadSeenFindings(connection, supplier, period);
    return supply;
}

SupplyTotals loadSupplyTotals(Connection& connection, SupplierId supplier, const Period& period) {
    const SupplyQuery query{"count(*), count(nullif(l.state, 'accepted')), coalesce(sum(t.inspected), 0), "
                            "coalesce(sum(t.defective), 0), count(nullif(t.simulated, 0))"};
    const Record row = query.run(connection, supplier, period).at(0);
    return {row[0].number(), row[1].number(), row[2].number(), row[3].number(), row[4].number()};
}

std::int64_t countSimulatedLots(Connection& connection, SupplierId supplier) {
    return connection
        .run(R"(SELECT count(*) FROM verdict_tallies t CROSS JOIN lots l
                WHERE t.supplier_id = ? AND t.simulated > 0 AND l.id = t.lot_id AND l.state <> 'void'
                    AND l.resubmission_of IS NULL AND t.verdict_id = (SELECT max(id) FROM verdicts WHERE lot_id = l.id))",
             {supplier})
        .at(0)
        .at(0)
        .number();
}

} // namespace lotgate::db
