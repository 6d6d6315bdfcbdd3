#include "app/station/bench/demo.h"

#include "../commands.h"
#include "app/cli/lot_output.h"
#include "app/reporting/reporting.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "reports/output_file.h"

#include <iostream>

namespace lotgate::cli {
namespace {

/// A scorecard for each supplier, and a nonconformance report for each of these lots that was rejected.
std::vector<std::string> writeSupplierReports(Station& station, const std::vector<LotId>& ids,
                                              const std::filesystem::path& folder) {
    std::vector<std::string> files;
    for (const std::string& supplier : station.suppliers()) {
        files.push_back(folder / ("scorecard-" + safeFileName(supplier).toStdString() + ".pdf"));
        saveScorecard(station, scorecardOf(station, supplier, {}), files.back());
    }
    for (const LotId id : ids) {
        if (const Lot lot = station.lot(id); lot.state == LotState::Rejected) {
            files.push_back(folder / ("nonconformance-" + std::to_string(numberOf(id)) + ".pdf"));
            saveNonconformanceReport(station, lot, files.back());
        }
    }
    return files;
}

Output showDemo(Call& call) {
    const std::filesystem::path folder = call.text("--out");
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) {
        throw Fault("the folder " + folder.string() + " cannot be made: " + error.message());
    }
    const std::string database = call.text("--db", (folder / "demo.db").string());
    // With --json, standard output holds one document and nothing else.
    std::ostream& progress = call.has("--json") ? std::cerr : std::cout;
    const auto ids = runDemo(database, Surroundings::ofThisComputer(), [&](const DemoStep& step) {
        progress << QString("[%1 %] ").arg(100 * step.done / step.steps, 3).toStdString() << step.text << '\n'
                 << std::flush;
    });

    Station station(database, db::IfAbsent::UseEmpty, Surroundings::ofThisComputer());
    QJsonArray lots;
    std::vector<std::string> files;
    std::vector<std::vector<std::string>> rows{{"Lot", "Part", "Units", "Verdict", "Report"}};
    for (const LotId id : ids) {
        const Lot lot = station.lot(id);
        files.push_back((folder / ("lot-" + std::to_string(numberOf(id)) + "-" + lot.receipt.part + ".pdf")).string());
        saveLotReport(station, lot, files.back());
        lots.append(lotJson(lot, lot.inspection->plans));
        rows.push_back({nameOf(id), lot.receipt.part, std::to_string(lot.inspected()), std::string(nameOf(lot.state)),
                        files.back()});
    }
    const std::vector<std::string> others = writeSupplierReports(station, ids, folder);
    files.insert(files.end(), others.begin(), others.end());
    return {{{"simulated", true},
             {"database", json(station.connection().location())},
             {"lots", lots},
             {"files", json(files)}},
            "\n" + textTable(rows) + "\nFor the suppliers:\n" + joined(others, "\n") +
                "\n\nAll of it is simulated. To look through it: lotgate --db " + station.connection().location() +
                "\n"};
}

} // namespace

Command demoCommand() {
    return {"demo",
            "Take lots through the simulated bench, in a database of the demo's own",
            {{"--out", "A folder for the reports, and for the database unless --db is given"}},
            showDemo,
            startOffscreen};
}

} // namespace lotgate::cli
