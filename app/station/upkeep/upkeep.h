#pragma once

#include "app/station/station.h"
#include "database/backup/backup.h"
#include "database/backup/restore.h"

/// Backing up, restoring and moving a station's records. Verifying and backing up change nothing and need no sign-in,
/// so that a scheduled job needs no secret.
namespace lotgate {

/// Into this computer's folder for the database, whose oldest backups then go.
db::Backup backUpInRotation(Station& station, const db::Progress& progress = {});

/// Automatic backups are on, there are records, and the newest backup is a day old.
bool isBackupDue(Station& station);

struct RestoreOrder {
    std::filesystem::path backup;
    db::IfUnsound ifUnsound = db::IfUnsound::Refuse;
    std::string reason;
};

/// It takes an engineer. The accounts become those of the backup.
db::Restoration restoreBackup(Station& station, const RestoreOrder& order, const db::Progress& progress = {});

/// For a file so damaged that no station opens on it, so that no one can sign in. Throws Refusal for any other.
db::Restoration restoreOverDamage(const std::string& location, const Surroundings& surroundings,
                                  const RestoreOrder& order, const db::Progress& progress = {});

struct Move {
    /// Of the copy.
    db::Verification verification;
    /// The records were this computer's chosen ones, so it now uses the server.
    bool isNowChosen = false;
};

/// It takes an engineer.
Move moveRecords(Station& station, const std::string& server, const db::Progress& progress = {});

} // namespace lotgate
