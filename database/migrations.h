#pragma once

#include "database/connection.h"

namespace lotgate::db {

/// "LOTG": in a file's header, and the key of a server's write lock.
constexpr std::int64_t applicationId = 0x4C4F5447;

/// Version n is the result of the first n. A released migration is never edited: a change is a new one.
std::vector<Migration> migrations();

/// Brings a connection's database to the schema that it was opened with.
class Migrator {
public:
    explicit Migrator(Connection& connection) : connection_(connection) {}

    /// 0 for an empty database. Throws Refusal for one that is not Lotgate's, or that is newer than this program.
    std::size_t storedVersion();

    /// Takes a backup, and applies the migrations that the database lacks, all or none.
    void migrate();

private:
    void apply(const std::string& statement);
    void markAsOurs();

    Connection& connection_;
};

/// Throws Refusal unless the connection's program knows this version.
void requireKnownVersion(const Connection& connection, std::size_t stored, std::size_t newest);

} // namespace lotgate::db
