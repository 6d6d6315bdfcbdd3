#pragma once

#include "database/audit/verify.h"

namespace lotgate::db {

enum class IfUnsound { Refuse, Restore };

struct Restoration {
    /// Of the backup.
    Verification verification;
    /// Where the records that were replaced are kept. Empty if there were none.
    std::filesystem::path formerRecords;
};

/// Puts a backup, of this or any earlier version, in place of the records at `address`, which may be damaged or gone.
/// The backup is only read. All of it is restored or nothing changes, and the history says who did it and why.
Restoration restore(const std::string& address, const std::filesystem::path& backup, IfUnsound ifUnsound,
                    const Stamp& stamp, const std::string& reason, const Progress& progress = {});

/// Copies sound records into a server's empty database, and verifies the copy. The source is only read.
Verification moveToServer(Connection& from, const std::string& address, const Progress& progress = {});

} // namespace lotgate::db
