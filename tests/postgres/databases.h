#pragma once

#include "tests/support/files.h"

namespace lotgate::test {

/// Whether this run is the one on PostgreSQL: LOTGATE_TEST_SERVER then names the state folder of a running server.
bool runsOnServer();

/// An empty database on this run's engine, which goes with the object.
class ScratchDatabase {
public:
    ScratchDatabase();
    ~ScratchDatabase();
    ScratchDatabase(const ScratchDatabase&) = delete;
    ScratchDatabase& operator=(const ScratchDatabase&) = delete;

    const std::string& location() const { return location_; }

private:
    ScratchFolder folder_;
    std::string name_;
    std::string location_;
};

/// Runs SQL as someone would who goes round the program, with the triggers and foreign keys out of the way.
void tamperWith(const std::string& location, const std::string& sql);

/// A server for one test or benchmark alone, which may stop it.
class OwnServer {
public:
    explicit OwnServer(const char* verb = "start");
    ~OwnServer();
    OwnServer(const OwnServer&) = delete;
    OwnServer& operator=(const OwnServer&) = delete;

    /// An empty database, with the password.
    std::string location() const;
    int port() const;

    /// "pause", "crash" or "resume".
    void control(const char* verb) const;

private:
    ScratchFolder state_;
};

} // namespace lotgate::test

#define SKIP_ON_SERVER                                                                                                 \
    if (lotgate::test::runsOnServer()) {                                                                               \
        GTEST_SKIP() << "This is about SQLite files, or brings its own server.";                                       \
    }
