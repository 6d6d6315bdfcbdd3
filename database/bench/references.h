#pragma once

#include "database/events.h"

namespace lotgate::db {

/// Each station has one reference of a part for real cameras, and one for simulated ones.
struct ReferenceKey {
    std::string station;
    std::string part;
    bool simulated = false;
};

struct TaughtUnitRow {
    /// Digests. The contents of the first two must be stored already.
    std::string lesson;
    std::string picture;
    std::vector<std::string> sources;
    /// Empty for files.
    std::string camera;
    std::optional<Decimal> exposureMs;
    std::optional<Decimal> gain;
    bool flatField = false;
    /// Empty if the pictures did not give it.
    std::vector<double> appearance;
    /// These two are set when it is loaded.
    ReferenceVersion version{};
    Stamp made;
};

struct ReferenceRows {
    /// Absent if it was never taught or cleared.
    std::optional<ReferenceVersion> version;
    /// Since it was last cleared, oldest first.
    std::vector<TaughtUnitRow> units;
};

/// Adds the unit to the reference of the event's station, or without one clears that.
void addReferenceVersion(Connection& connection, const ReferenceKey& key, const std::optional<TaughtUnitRow>& unit,
                         EventId event);

ReferenceRows loadReference(Connection& connection, const ReferenceKey& key);

/// Whether the reference was ever cleared, or taught with this camera.
bool hasReplacedSample(Connection& connection, const ReferenceKey& key, const std::string& camera);

} // namespace lotgate::db
