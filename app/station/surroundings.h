#pragma once

#include "inspection/core/calendar.h"

#include <cstdint>
#include <functional>

namespace lotgate {

class Station;

/// What a station takes from the world, so that a test can supply its own.
struct Surroundings {
    std::string user;
    std::string station;
    std::function<Instant()> clock;
    std::function<std::uint64_t()> randomSeed;
    /// Called when a change needs someone signed in and no one is. It may be empty, or return without signing in.
    std::function<void(Station&)> askToSignIn;

    /// The login name, the host name, the system clock and the system's random source.
    static Surroundings ofThisComputer();
};

/// lotgate/lotgate.db in the user's data folder.
std::string defaultDatabase();

} // namespace lotgate
