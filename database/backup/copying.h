#pragma once

#include "database/audit/verify.h"

namespace lotgate::db {

/// Copies the records and the trail, as they stood at one moment, between any two databases of one schema.
/// `to` must be empty, with a write transaction open.
void copyRecords(Connection& from, Connection& to, const Progress& progress);

/// Makes a job's progress a part of another's, from one percentage to another.
Progress partOf(const Progress& whole, int from, int to);

/// A file under a passing name beside its place. It is removed unless it is put there.
class PendingFile {
public:
    /// Makes the folder if need be.
    explicit PendingFile(const std::filesystem::path& place);
    ~PendingFile();
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;

    const std::filesystem::path& path() const { return path_; }

    /// Flushes it to the disk and renames it, so that the place holds the old file or the whole new one.
    void putInPlace();
    void putInPlaceAs(const std::filesystem::path& other);

private:
    std::filesystem::path place_;
    std::filesystem::path path_;
};

} // namespace lotgate::db
