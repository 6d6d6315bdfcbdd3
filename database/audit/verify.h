#pragma once

#include "database/connection.h"
#include "inspection/lot/lot.h"

namespace lotgate::db {

struct Problem {
    enum class Kind { Edited, Removed, Added, Chain, Damaged };

    Kind kind = Kind::Damaged;
    std::string table;
    std::optional<LotId> lot;
    /// It names the record, its lot, and who entered it when.
    std::string text;
};

std::string_view nameOf(Problem::Kind kind);

struct Verification {
    static constexpr std::size_t mostListed = 200;

    TrailHead head;
    std::int64_t records = 0;
    std::int64_t lots = 0;
    std::int64_t images = 0;
    std::int64_t problemCount = 0;
    /// The first of them.
    std::vector<Problem> problems;

    bool isSound() const { return problemCount == 0; }

    /// "3 problems. The first: …".
    std::string problemsText() const;
};

/// Checks a file's pages, every link of the chain, every record against the chain, and every picture against its
/// digest. With `printed`, the chain must also pass through that head, which shows that it was not cut or written anew.
/// It changes nothing, and others can go on saving.
Verification verify(Connection& connection, const std::optional<TrailHead>& printed = {},
                    const Progress& progress = {});

} // namespace lotgate::db
