#pragma once

#include <filesystem>
#include <string>

/// What this computer has chosen, for the window and the command line alike. It is kept in the user's settings.
namespace lotgate {

/// The database that is used when none is given, with any password that was kept for it.
std::string chosenDatabase();

/// Empty for the default. A password in it goes into a file that only this user can read.
/// It does not check that the database can be opened.
void chooseDatabase(const std::string& location);

struct BackupPlan {
    static constexpr int mostKept = 1000;

    /// The window takes one a day.
    bool automatic = true;
    std::filesystem::path folder;
    int keep = 7;
};

BackupPlan backupPlanOf(const std::string& location);

/// An empty folder is the usual one.
void saveBackupPlan(const std::string& location, const BackupPlan& plan);

} // namespace lotgate
