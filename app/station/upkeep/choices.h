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

/// The file's records were copied to this server, so what is saved in the file from now on reaches no one.
void rememberMove(const std::string& file, const std::string& server);

/// Says so of such a file, until it is chosen again; otherwise empty.
std::string moveWarning(const std::string& location);

/// That, or the warning about a file on a network share, or nothing.
std::string warningAbout(const std::string& location);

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
