#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lotgate::db {

class Connection;

/// An entry of the audit trail. Its digest rests on every record up to it.
struct TrailHead {
    /// 0 while there is none.
    std::int64_t number = 0;
    /// SHA-256 in hexadecimal, or the start of it if a person typed it.
    std::string digest;

    /// "812-5c0f…", as reports print it. Empty while there is no entry.
    std::string text() const;

    bool operator==(const TrailHead&) const = default;
};

/// Takes the first 16 digits of the digest or more. Throws Refusal.
TrailHead parseHead(std::string_view text);

TrailHead headOf(Connection& connection);

/// It reads that one entry, and verifies nothing.
bool isInTrail(Connection& connection, const TrailHead& entry);

} // namespace lotgate::db
