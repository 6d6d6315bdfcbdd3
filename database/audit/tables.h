#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace lotgate::db {

/// A table whose rows the audit trail covers.
struct AuditedTable {
    enum class Kind {
        Appended,
        Updated,
        /// Only the digest is entered, and the picture is checked against that.
        Pictures,
        /// Rows may go, since they can be worked out again. One that was not entered could change a severity.
        Memos
    };

    const char* name = "";
    /// What a message calls a row, before the last part of its key.
    const char* noun = "";
    /// The first names what the row belongs to, so that it can be placed even when it is gone.
    std::vector<const char*> key;
    /// From the first part of the key to the event that made the row. Null if none is to be found.
    const char* eventQuery = nullptr;
    Kind kind = Kind::Appended;
};

/// Each comes after those that it refers to.
std::span<const AuditedTable> auditedTables();

/// Null if it is not audited.
const AuditedTable* auditedTable(std::string_view name);

} // namespace lotgate::db
