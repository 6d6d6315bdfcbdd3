#pragma once

#include "inspection/lot/lot.h"

/// What a supplier delivered in a period, as the record has it: first submissions that have a verdict, and no others.
namespace lotgate {

/// Of the dates on which lots were received. Both ends belong to it, and an absent end is open.
struct Period {
    std::optional<Date> from;
    std::optional<Date> to;

    bool holds(Date date) const { return (!from || date >= *from) && (!to || date <= *to); }

    bool operator==(const Period&) const = default;
};

struct SupplyTotals {
    std::int64_t lots = 0;
    std::int64_t rejected = 0;
    std::int64_t unitsInspected = 0;
    std::int64_t defectiveUnits = 0;
    /// Lots in which a simulator had a part.
    std::int64_t simulatedLots = 0;

    std::int64_t accepted() const { return lots - rejected; }

    bool operator==(const SupplyTotals&) const = default;
};

struct DecidedLot {
    LotId id{};
    std::string part;
    std::string lotNumber;
    Date received{};
    std::int64_t quantity = 0;
    Verdict verdict = Verdict::Rejected;
    /// It was rejected, and some of it was let into use all the same.
    bool usedByConcession = false;
    int inspected = 0;
    /// Units that break any limit, whether or not a class's sample reached them.
    int defective = 0;
    bool simulated = false;
};

/// One class of one part, summed over the lots that were inspected to one specification.
struct ClassTotal {
    std::string part;
    DefectClass defectClass;
    std::int64_t inspected = 0;
    std::int64_t defectives = 0;
};

struct UnitOfLot {
    LotId lot{};
    /// 0 for the lot as a whole.
    int unit = 0;

    auto operator<=>(const UnitOfLot&) const = default;
};

struct BrokenLimit {
    UnitOfLot where;
    std::string part;
    /// Of the criterion or rule.
    std::string title;
};

struct SeenFinding {
    UnitOfLot where;
    /// The one that its lot froze.
    std::shared_ptr<const Specification> specification;
    /// With no values but its length and width.
    Finding finding;
    Standing standing = Standing::Fails;
};

struct Supply {
    /// In order of receipt.
    std::vector<DecidedLot> lots;
    std::vector<ClassTotal> classes;
    /// A unit stands once for each criterion that it breaks.
    std::vector<BrokenLimit> brokenLimits;
    /// Oldest first.
    std::vector<SeenFinding> findings;
};

} // namespace lotgate
