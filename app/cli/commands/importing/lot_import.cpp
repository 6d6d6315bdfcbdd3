#include "app/station/importing/lot_import.h"

#include "app/cli/commands/importing/commands.h"
#include "app/cli/commands/importing/progress_line.h"
#include "app/cli/output.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <sstream>

namespace lotgate::cli {
namespace {

using receipts::Fate;

receipts::Choices choicesOf(const Call& call) {
    receipts::Choices choices{.sheet = call.text("--sheet")};
    for (const std::string& each : call.texts("--column")) {
        const auto equals = each.find('=');
        if (equals == std::string::npos) {
            throw Refusal("--column takes FIELD=HEADING, such as lot=Batch, not " + inQuotes(each));
        }
        choices.columns[receipts::parseField(each.substr(0, equals))] =
            trimmed(std::string_view(each).substr(equals + 1));
    }
    if (call.has("--date-order")) {
        choices.dateOrder = table::parseDateOrder(call.text("--date-order"));
    }
    if (call.has("--decimal-mark")) {
        choices.decimalMark = table::parseDecimalMark(call.text("--decimal-mark"));
    }
    std::istringstream rows(call.text("--leave-out"));
    for (std::string row; std::getline(rows, row, ',');) {
        choices.rowsLeftOut.insert(static_cast<int>(parseWholeNumber(row, "a row to leave out", 1, 100'000'000)));
    }
    return choices;
}

std::string entryText(const receipts::Entry& entry) {
    const Receipt& receipt = entry.delivery.receipt;
    return entry.fate != Fate::New
               ? entry.reason
               : counted(receipt.quantity, "unit") + " of " + receipt.part + ", lot " + receipt.lotNumber + ", from " +
                     receipt.supplier + " on " + isoText(receipt.received);
}

void addLayout(Output& output, const receipts::Layout& layout) {
    QJsonObject columns;
    std::vector<std::string> names;
    for (const receipts::Field field : receipts::allFields) {
        if (const auto column = layout.columns[field]) {
            const std::string_view heading = layout.location.headings()[*column].text;
            columns[json(nameOf(field)).toString()] = json(heading);
            names.push_back(std::string(nameOf(field)) + " = " + inQuotes(heading));
        }
    }
    output.json["form"] = json(layout.workbook->form);
    output.json["columns"] = columns;
    output.text += "Read " + layout.location.sheet->origin + " as " + layout.workbook->form + ".\nColumns" +
                   (layout.remembered ? ", as chosen before: " : ": ") + joined(names, ", ") + ".\n";
}

/// Every row of a dry run, and otherwise those that the counts do not explain.
void addRows(Output& output, const receipts::Import& import, bool dryRun) {
    QJsonArray rows;
    std::vector<std::vector<std::string>> lines;
    for (const receipts::Entry& entry : import.entries) {
        if (dryRun || entry.fate == Fate::Skipped || entry.fate == Fate::PassedOver) {
            const std::string detail = entryText(entry);
            rows.append(QJsonObject{{"row", entry.row}, {"fate", json(nameOf(entry.fate))}, {"detail", json(detail)}});
            lines.push_back({"Row " + std::to_string(entry.row), std::string(nameOf(entry.fate)), detail});
        }
    }
    output.json["rows"] = rows;
    output.text += lines.empty() ? "" : textTable(lines);
}

Output importFile(Call& call) {
    const bool dryRun = call.has("--dry-run");
    const receipts::Choices choices = choicesOf(call);
    ProgressLine line;
    const table::Progress progress = [&](table::Stage stage, std::size_t done, std::size_t total) {
        line.show(stage, done, total);
    };
    const table::Workbook workbook = readReceiptsFile(call.text("FILE"), call.text("--encoding"), progress);
    Station& station = call.station(dryRun ? db::IfAbsent::UseEmpty : db::IfAbsent::Create);
    const receipts::Layout layout = layoutOf(station, workbook, choices);
    const receipts::Import import = (dryRun ? previewImport : importLots)(station, layout, choices, progress);

    const auto countOf = [&](Fate fate) { return static_cast<qint64>(import.count(fate)); };
    Output output{{{"added", countOf(Fate::New)},
                   {"already_present", countOf(Fate::Present)},
                   {"skipped", countOf(Fate::Skipped)},
                   {"bad", countOf(Fate::Bad)},
                   {"dry_run", dryRun},
                   {"notes", json(import.notes)}}};
    addLayout(output, layout);
    if (import.dateOrder) {
        output.text += "Dates: " + std::string(table::orderText(*import.dateOrder)) + ".\n";
    }
    for (const std::string& note : import.notes) {
        output.text.append("Note: ").append(note).append(".\n");
    }
    addRows(output, import, dryRun);
    output.text += (dryRun ? "Dry run: " : "") + counted(countOf(Fate::New), "lot") +
                   (dryRun ? " to add, " : " added, ") + std::to_string(countOf(Fate::Present)) + " already present, " +
                   std::to_string(countOf(Fate::Skipped)) + " skipped.\n";
    if (countOf(Fate::Bad) != 0) {
        output.refusal = "the import would be refused, because of " + counted(countOf(Fate::Bad), "bad row");
    }
    return output;
}

} // namespace

Command lotImportCommand() {
    using enum Parameter::Kind;
    return {
        "lot import", "Log the lots of a goods-receipt file, all or none",
        withTableOptions({{"FILE", "CSV, TSV or XLSX"},
                          {"--dry-run", "Show what would become of every row, and change nothing", Flag},
                          {"--date-order", "dmy, mdy or ymd, where the file does not show it", Optional},
                          {"--decimal-mark", "point or comma, where the file does not show it", Optional},
                          {"--column", "FIELD=HEADING, FIELD=NUMBER, or FIELD= for none. It is remembered", AnyNumber},
                          {"--leave-out", "Rows to skip, such as 7,12", Optional}}),
        importFile};
}

} // namespace lotgate::cli
