#pragma once

#include "database/audit/verify.h"

/// A backup is a SQLite file that holds everything, pictures too, whichever engine it was taken from.
namespace lotgate::db {

struct Backup {
    std::filesystem::path file;
    /// Of the file as written. Records that fail it are backed up all the same, as there may be no better copy.
    Verification verification;
    /// By rotation.
    std::vector<std::filesystem::path> removed;
};

/// The file is written whole or not at all. One that is there is replaced only if it is an earlier state of these
/// records; otherwise this throws Refusal.
Backup writeBackup(Connection& connection, const std::filesystem::path& file, const Progress& progress = {});

/// Writes a dated backup, and then removes all but the newest `keep` of this database's. Those that fail verification
/// are named so and counted apart, so they never push out a sound one.
Backup writeRotatingBackup(Connection& connection, const std::filesystem::path& folder, int keep, Instant now,
                           const Progress& progress = {});

/// When the newest rotating backup of this database in the folder was taken.
std::optional<Instant> lastRotatingBackup(Connection& connection, const std::filesystem::path& folder);

/// The .db files in a folder, newest first.
std::vector<std::filesystem::path> backupsIn(const std::filesystem::path& folder);

enum class BackupKind { Verified, FailedVerification, ReplacedByRestore, BeforeUpgrade };

/// As its name tells. What a restore replaced is kept as it was, damaged or not.
BackupKind kindOfBackup(const std::filesystem::path& file);

/// The one to offer for a restore. Empty if the folder has none that was verified.
std::filesystem::path newestVerifiedBackup(const std::filesystem::path& folder);

/// "lots-before-restore-20261103-081500.db" in the usual folder, under a name that is free. These are never rotated.
std::filesystem::path keepsakeFile(const std::string& location, const std::string& occasion);

/// `schema` is the one that the database has now.
void backUpBeforeMigrating(Connection& connection, const std::vector<Migration>& schema);

} // namespace lotgate::db
