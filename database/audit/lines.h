#pragma once

#include "database/audit/tables.h"
#include "database/value.h"

#include <array>

/// The format of the audit trail, which is released: docs/administration.md gives it. An entry has a line for each row
/// that was added or removed, such as "+findings 12/34 5c0f…".
namespace lotgate::db {

/// The first half of a SHA-256.
using RowDigest = std::array<std::uint8_t, 16>;

RowDigest rowDigestOf(const AuditedTable& table, const Record& row);

/// The key's values, percent-encoded, between slashes. A column that the table has lost counts as empty.
std::string keyOf(const AuditedTable& table, const std::vector<std::string>& columns, const Record& row);
std::vector<std::string> partsOfKey(std::string_view key);

struct TrailLine {
    bool added = true;
    std::string_view table;
    std::string_view key;
    RowDigest digest{};

    void appendTo(std::string& records) const;
};

/// False if some line is not of that form. The others are still visited.
bool forEachLine(std::string_view records, const std::function<void(const TrailLine&)>& visit);

std::string entryDigestOf(const std::string& previousDigest, std::int64_t number, const std::string& records);

} // namespace lotgate::db
