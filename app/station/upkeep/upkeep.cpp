#include "app/station/upkeep/upkeep.h"

#include "app/station/upkeep/choices.h"
#include "database/faults.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

namespace lotgate {
namespace {

void requireEngineerNow(Station& station, const std::string& deed) {
    const Writing look(station);
    requireEngineer(station, deed);
}

std::string reasonOf(const RestoreOrder& order) {
    return trimmed(order.reason).empty() ? "" : parseReason(order.reason, fixedPhrase("restoring"));
}

} // namespace

db::Backup backUpInRotation(Station& station, const db::Progress& progress) {
    const BackupPlan plan = backupPlanOf(station.connection().location());
    return db::writeRotatingBackup(station.connection(), plan.folder, plan.keep, station.now(), progress);
}

bool isBackupDue(Station& station) {
    const BackupPlan plan = backupPlanOf(station.connection().location());
    if (!plan.automatic || db::headOf(station.connection()).number == 0) {
        return false;
    }
    const auto last = db::lastRotatingBackup(station.connection(), plan.folder);
    // A little under a day, or a station that is started at the same time each morning would skip every other one.
    return !last || std::chrono::abs(station.now() - *last) >= std::chrono::hours(22);
}

db::Restoration restoreBackup(Station& station, const RestoreOrder& order, const db::Progress& progress) {
    Stamp stamp = station.stamp();
    try {
        requireEngineerNow(station, fixedPhrase("restore a backup"));
        stamp = station.stamp();
    } catch (const db::Damaged&) {
        stamp.user = phrase("%1 (not signed in)", shortened(stamp.user, 60));
    }
    auto result =
        db::restore(station.connection().address(), order.backup, order.ifUnsound, stamp, reasonOf(order), progress);
    station.parsedCatalogue() = {};
    return result;
}

db::Restoration restoreOverDamage(const std::string& location, const Surroundings& surroundings,
                                  const RestoreOrder& order, const db::Progress& progress) {
    try {
        db::Connection connection(location, db::IfAbsent::UseEmpty);
        db::hasAccounts(connection);
    } catch (const db::Damaged&) {
        return db::restore(location, order.backup, order.ifUnsound,
                           {surroundings.clock(), surroundings.user, surroundings.station}, reasonOf(order), progress);
    }
    throw Refusal(phrase("%1 opens, so sign in to it to restore a backup", db::withoutPassword(location)));
}

Move moveRecords(Station& station, const std::string& server, const db::Progress& progress) {
    if (db::hasAccounts(station.connection())) {
        requireEngineerNow(station, fixedPhrase("move the records"));
    }
    Move move{db::moveToServer(station.connection(), server, progress)};
    rememberMove(station.connection().location(), server);
    const std::string chosen = db::withoutPassword(chosenDatabase());
    std::error_code noFile;
    move.isNowChosen = chosen == station.connection().location() ||
                       std::filesystem::equivalent(chosen, station.connection().location(), noFile);
    if (move.isNowChosen) {
        chooseDatabase(server);
    }
    return move;
}

} // namespace lotgate
