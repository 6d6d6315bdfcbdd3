#include "tests/benchmarks/records/long_history.h"

#include "app/station/corrective_actions.h"
#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/receiving.h"
#include "inspection/core/text.h"

#include <array>
#include <random>

namespace lotgate::test {
namespace {

constexpr std::chrono::sys_days firstDay = std::chrono::year(2022) / 1 / 1;
constexpr int daysOfHistory = 1826;
/// Each source ends a block with clean lots, so that no copy finds it tightened.
constexpr int cleanLotsAtEnd = 60;

Finding randomFinding(std::mt19937& random, bool tft) {
    constexpr std::array others{"flicker", "no-display", "backlight"};
    if (random() % 12 == 0) {
        return {others.at(random() % others.size())};
    }
    const auto micrometres = [&](unsigned most) { return static_cast<std::int64_t>(random() % most); };
    const Length size = Length::fromMicrometres(50 + micrometres(130) + (micrometres(15) * micrometres(18)));
    return {.criterion = tft ? "dot" : "point",
            .values = {{column::length, size}, {column::width, size}},
            .position = Position{Length::fromMicrometres(micrometres(tft ? 30'000 : 66'000)),
                                 Length::fromMicrometres(micrometres(16'000))}};
}

void inspectOneLot(Station& station, std::mt19937& random, int number) {
    constexpr std::array supplierOf{1, 2, 1, 3, 4, 1, 2, 5, 1, 6};
    constexpr std::array parts{"WC1602A", "WC1602A", "WC2002A", "T20B01"};
    constexpr std::array quantities{"50", "90", "200", "500", "1200"};
    const int supplier = supplierOf.at(number % supplierOf.size());
    const std::string part = supplier == 1 ? parts.at(random() % parts.size()) : parts.front();
    Lot lot = receiveLot(station, {part, "Supplier " + std::to_string(supplier), "0" + std::to_string(10'000 + number),
                                   quantities.at(random() % quantities.size())});
    lot = startLot(station, lot.id);
    for (int unit = 1; unit <= lot.sampleSize(); ++unit) {
        if (number < lotsInBlock - cleanLotsAtEnd && random() % 1000 < 25U + (3 * supplier)) {
            if (unit > lot.inspected() + 1) {
                recordUnits(station, lot.id, unit - 1, {});
            }
            lot = recordUnit(station, lot.id, unit, {.findings = {randomFinding(random, part == "T20B01")}});
        }
    }
    recordUnits(station, lot.id, lot.sampleSize(), {});
    if (closeLot(station, lot.id).state == LotState::Rejected) {
        closeRequest(station, raiseRequest(station, lot.id, {.owner = "Quality"}).id,
                     {.cause = "Dust", .action = "New filter", .verification = "Audit"},
                     isDiscontinued(station, lot.receipt) ? Discontinuation::Lift : Discontinuation::Keep);
    }
}

/// Copies every row of the block, with each id moved past those of the copies before.
void copyBlock(db::Connection& connection, int copies) {
    const std::map<std::string, std::string> tableOfColumn{{"lot_id", "lots"},
                                                           {"event_id", "events"},
                                                           {"closing_event_id", "events"},
                                                           {"entry_id", "unit_entries"},
                                                           {"finding_id", "findings"},
                                                           {"verdict_id", "verdicts"},
                                                           {"request_id", "action_requests"}};
    connection.run(
        "CREATE TEMP TABLE copies AS WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c WHERE n < " +
        std::to_string(copies) + ") SELECT n FROM c");
    std::vector<std::string> statements;
    for (const std::string table :
         {"lots", "events", "inspections", "plans", "draws", "unit_entries", "findings", "finding_values", "reasons",
          "verdicts", "class_results", "approvals", "verdict_tallies", "tallied_entries", "action_requests",
          "action_request_entries"}) {
        std::vector<std::string> columns;
        for (const db::Record& row : connection.run("SELECT name FROM pragma_table_info(?)", {table})) {
            const std::string& name = row[0].text();
            std::int64_t step = name == "unix_seconds" ? 86'400LL * daysOfHistory / (copies + 1) : 0;
            if (name == "id" || tableOfColumn.contains(name)) {
                step = connection.run("SELECT count(*) FROM " + (name == "id" ? table : tableOfColumn.at(name)))[0][0]
                           .number();
            }
            columns.push_back(step == 0 ? name : name + " + n * " + std::to_string(step));
        }
        statements.push_back(
            joined({"INSERT INTO", table, "SELECT", joined(columns, ", "), "FROM copies CROSS JOIN", table}, " "));
    }
    for (const std::string& statement : statements) {
        // Past the audit trail, which these copies would only slow down in the making.
        connection.stream(statement);
    }
}

} // namespace

Surroundings atEndOfHistory() {
    return {"Benchmark", "bench",
            [] { return Instant(firstDay + std::chrono::days(daysOfHistory - 1) + std::chrono::hours(12)); },
            [] { return 105U; }};
}

void writeLongHistory(const std::filesystem::path& file, int lots) {
    Surroundings surroundings = atEndOfHistory();
    surroundings.clock = [now = Instant(firstDay)]() mutable { return now += std::chrono::seconds(1); };
    Station station(file.string(), db::IfAbsent::Create, surroundings);
    db::Connection& connection = station.connection();
    connection.run("PRAGMA synchronous = OFF");
    connection.run("PRAGMA journal_mode = MEMORY");
    std::mt19937 random(105); // NOLINT(bugprone-random-generator-seed): every run must measure the same history.
    for (int number = 0; number < lotsInBlock; ++number) {
        inspectOneLot(station, random, number);
    }
    connection.run("PRAGMA foreign_keys = OFF");
    db::Transaction transaction(connection, db::Transaction::Mode::Write);
    if (lots > lotsInBlock) {
        copyBlock(connection, (lots / lotsInBlock) - 1);
    }
    connection.run("UPDATE lots SET received = date(?, '+' || ((id - 1) * ? / ?) || ' days')",
                   {isoText(Date(firstDay)), daysOfHistory, lots});
    transaction.commit();
}

} // namespace lotgate::test
