#include "app/cli/output.h"
#include "app/cli/secret_input.h"
#include "app/station/upkeep/choices.h"
#include "app/station/upkeep/upkeep.h"
#include "database/faults.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate::cli {
namespace {

Output verificationOutput(const db::Verification& found) {
    QJsonArray problems;
    std::string text;
    for (const db::Problem& problem : found.problems) {
        problems.append(QJsonObject{{"kind", json(nameOf(problem.kind))},
                                    {"table", json(problem.table)},
                                    {"lot_id", jsonOrNull(problem.lot)},
                                    {"message", json(problem.text)}});
        text += problem.text + "\n";
    }
    if (const auto more = found.problemCount - std::ssize(found.problems); more > 0) {
        text += "and " + std::to_string(more) + " more\n";
    }
    if (found.isSound()) {
        text = "Sound: " + counted(found.records, "row") + ", with " + counted(found.lots, "lot") + " and " +
               counted(found.images, "image") + ", as the audit trail has them.\n";
    }
    return {{{"ok", found.isSound()},
             {"head", json(found.head.text())},
             {"records", static_cast<qint64>(found.records)},
             {"lots", static_cast<qint64>(found.lots)},
             {"images", static_cast<qint64>(found.images)},
             {"problem_count", static_cast<qint64>(found.problemCount)},
             {"problems", problems}},
            text + (found.head.number > 0 ? "Head: " + found.head.text() + "\n" : "")};
}

Output verifyDatabase(Call& call) {
    const auto printed = call.has("--head") ? std::optional(db::parseHead(call.text("--head"))) : std::nullopt;
    const db::Verification found = db::verify(call.station(db::IfAbsent::Refuse).connection(), printed);
    Output output = verificationOutput(found);
    output.fault = found.isSound() ? "" : "the records have " + found.problemsText();
    return output;
}

Output backUpDatabase(Call& call) {
    Station& station = call.station(db::IfAbsent::Refuse);
    const auto file = call.path("FILE");
    const db::Backup backup = file ? db::writeBackup(station.connection(), *file) : backUpInRotation(station);
    Output output = verificationOutput(backup.verification);
    std::vector<std::string> removed;
    output.text = "Wrote " + backup.file.string() + "\n" + output.text;
    for (const auto& each : backup.removed) {
        output.text += "Removed " + removed.emplace_back(each.string()) + "\n";
    }
    output.json["file"] = json(backup.file.string());
    output.json["removed"] = json(removed);
    if (!backup.verification.isSound()) {
        output.fault = "the backup was written, but its records have " + backup.verification.problemsText();
    }
    return output;
}

Output planBackups(Call& call) {
    const std::string location = db::withoutPassword(call.database());
    BackupPlan plan = backupPlanOf(location);
    if (call.has("--folder") || call.has("--keep") || call.has("--automatic")) {
        const std::string automatic = call.text("--automatic", plan.automatic ? "yes" : "no");
        if (automatic != "yes" && automatic != "no") {
            throw Refusal("--automatic must be yes or no, not " + inQuotes(automatic));
        }
        const auto keep =
            parseWholeNumber(call.text("--keep", std::to_string(plan.keep)), "--keep", 1, BackupPlan::mostKept);
        saveBackupPlan(location, {automatic == "yes", call.text("--folder", plan.folder), static_cast<int>(keep)});
        plan = backupPlanOf(location);
    }
    std::vector<std::string> files;
    std::ranges::copy(db::backupsIn(plan.folder), std::back_inserter(files));
    return {{{"automatic", plan.automatic},
             {"folder", json(plan.folder.string())},
             {"keep", plan.keep},
             {"backups", json(files)}},
            textTable({{"Folder", plan.folder},
                       {"Kept", std::to_string(plan.keep)},
                       {"Daily, by the window", plan.automatic ? "yes" : "no"}}) +
                "\n" + (files.empty() ? "No backups." : joined(files, "\n")) + "\n"};
}

Output restoreDatabase(Call& call) {
    const RestoreOrder order{call.text("FILE"),
                             call.has("--even-if-unsound") ? db::IfUnsound::Restore : db::IfUnsound::Refuse,
                             call.text("--reason")};
    Station* station = nullptr;
    try {
        station = &call.station();
    } catch (const db::Damaged&) {
        station = nullptr;
    }
    const db::Restoration done = station != nullptr ? restoreBackup(*station, order)
                                                    : restoreOverDamage(call.database(), call.surroundings(), order);
    Output output = verificationOutput(done.verification);
    output.json["former_records"] = done.formerRecords.empty() ? QJsonValue() : json(done.formerRecords.string());
    output.text =
        "Restored " + order.backup.string() + "\n" + output.text +
        (done.formerRecords.empty() ? "" : "What it replaced is kept as " + done.formerRecords.string() + "\n");
    return output;
}

Output moveDatabase(Call& call) {
    Station& station = call.station(db::IfAbsent::Refuse);
    const Move move = moveRecords(station, call.text("SERVER"));
    const std::string server = db::withoutPassword(call.text("SERVER"));
    Output output = verificationOutput(move.verification);
    output.json["database"] = json(server);
    output.json["chosen"] = move.isNowChosen;
    output.text = "Copied to " + server + "\n" + output.text + station.connection().location() +
                  " is left as it was. Nothing that is saved in it from now on reaches the server.\n" +
                  (move.isNowChosen ? "This computer now uses the server. On each other one: " : "On each computer: ") +
                  "lotgate-cli db use " + server + "\n";
    return output;
}

Output useDatabase(Call& call) {
    if (call.has("LOCATION") && call.has("--default")) {
        throw Refusal("give a location or --default, not both");
    }
    // Choosing the file again ends this warning, so it is taken first.
    const std::string moved = moveWarning(call.has("--default") ? defaultDatabase() : call.text("LOCATION"));
    if (call.has("LOCATION")) {
        const auto file = call.path("--password-file");
        const std::string location = file
                                         ? db::withPassword(db::withoutPassword(call.text("LOCATION")), secretIn(*file))
                                         : call.text("LOCATION");
        if (file && db::engineOf(location) != db::Engine::Postgres) {
            throw Refusal("only a server has a password");
        }
        const db::Connection canBeOpened(location, db::IfAbsent::UseEmpty);
        chooseDatabase(location);
    } else if (call.has("--default")) {
        chooseDatabase({});
    }
    const std::string chosen = db::withoutPassword(chosenDatabase());
    const std::string warning = moved.empty() ? warningAbout(chosen) : moved;
    return {{{"database", json(chosen)}, {"warning", json(warning)}},
            chosen + "\n" + (warning.empty() ? "" : "Warning: " + warning + "\n")};
}

Output showLog(Call& call) {
    db::Connection& connection = call.station().connection();
    auto events = db::latestEvents(connection, {}, call.has("--limit") ? call.count("--limit", 1) : 100);
    std::ranges::reverse(events);
    Output output = eventsOutput(events);
    output.json["head"] = json(db::headOf(connection).text());
    return output;
}

} // namespace

std::vector<Command> databaseCommands() {
    using enum Parameter::Kind;
    return {{"db verify",
             "Check every record and picture against the audit trail",
             {{"--head", "A head from a report, which the trail must pass through", Optional}},
             verifyDatabase},
            {"db backup",
             "Write and verify a backup, with the pictures",
             {{"FILE", "By default, a dated one in the folder of backups, whose oldest then go", Optional}},
             backUpDatabase},
            {"db backups",
             "List this computer's backups of the database, or change how they are kept",
             {{"--folder", "Where; best on another disk", Optional},
              {"--keep", "How many", Optional},
              {"--automatic", "yes or no: whether the window takes one a day", Optional}},
             planBackups},
            {"db restore",
             "Put a backup in place of the records, which are kept aside",
             {{"FILE", "The backup"},
              {"--reason", "Why", Optional},
              {"--even-if-unsound", "Restore a backup that fails verification", Flag}},
             restoreDatabase},
            {"db move",
             "Copy the records into an empty PostgreSQL database, and verify the copy",
             {{"SERVER", "postgresql://USER@HOST/DATABASE"}},
             moveDatabase},
            {"db use",
             "Show or choose the database that this computer uses when --db is not given",
             {{"LOCATION", "A file, or postgresql://USER@HOST/DATABASE", Optional},
              {"--password-file", "A file whose first line is the server's password, or -", Optional},
              {"--default", "Go back to the file in your data folder", Flag}},
             useDatabase},
            {"db log", "The latest changes of any kind", {{"--limit", "How many; by default 100", Optional}}, showLog}};
}

} // namespace lotgate::cli
