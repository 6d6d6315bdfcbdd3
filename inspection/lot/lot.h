#pragma once

#include "aql/plan.h"
#include "inspection/core/calendar.h"
#include "inspection/criteria/finding.h"
#include "inspection/criteria/judge/verdict.h"
#include "inspection/lot/evidence.h"

#include <memory>

namespace lotgate {

// Not std::int64_t, which is long here: Qt cannot make a signal of an enumeration based on that.
enum class LotId : long long {};

constexpr std::int64_t numberOf(LotId id) {
    return static_cast<std::int64_t>(id);
}

/// "#12", the form in which every screen and report names a record.
std::string nameOf(LotId id);

/// Who did something, when and where.
struct Stamp {
    Instant at;
    std::string user;
    std::string station;
};

/// What arrived.
struct Receipt {
    std::string part;
    std::string supplier;
    /// The supplier's number. It is text, and two deliveries may share it.
    std::string lotNumber;
    std::int64_t quantity = 0;
    Date received{};
    std::optional<std::int64_t> packSize;
    /// A delivery note or an order.
    std::string reference;

    bool operator==(const Receipt&) const = default;
};

struct ClassPlan {
    DefectClass defectClass;
    aql::Severity severity = aql::Severity::Normal;
    aql::Plan plan;
    /// Why this severity applied.
    std::string explanation;
};

/// What is frozen when inspection starts.
struct Inspection {
    std::shared_ptr<const Specification> specification;
    /// SHA-256 of the specification's two files.
    std::string digest;
    std::vector<ClassPlan> plans;
    std::uint64_t seed = 0;
    /// The position in the lot of each unit of the sample, in draw order.
    std::vector<std::int64_t> draw;
    Stamp started;
};

struct UnitRecord {
    /// In draw order, from 1.
    int number = 0;
    std::vector<Finding> findings;
    /// As judged when it was entered. It is stored, and never worked out again.
    UnitVerdict verdict;
    Stamp recorded;
    Evidence evidence;
};

/// One person at one station.
struct Inspector {
    std::string user;
    std::string station;

    bool operator==(const Inspector&) const = default;
};

/// A unit that is being inspected, and that no one else is given.
struct UnitInHand {
    int unit = 0;
    Inspector inspector;

    /// "unit 5 is with Li at bench-2".
    std::string text() const;
};

enum class Verdict { Accepted, Rejected };

struct Decision {
    Verdict verdict = Verdict::Rejected;
    Stamp made;
};

enum class Action { Release, Return, Sort, Rework, UseAsIs };

using Quantities = std::map<Action, std::int64_t>;

/// What a person chose to do with the units. It never changes the verdict.
struct Disposition {
    Quantities quantities;
    std::string reason;
    Stamp made;
};

/// A line of the audit trail.
struct Event {
    enum class Kind {
        Received,
        ReceiptCorrected,
        Started,
        UnitRecorded,
        UnitUndone,
        UnitAmended,
        Closed,
        Reopened,
        Disposed,
        Resubmitted,
        Voided,
        SwitchApproved,
        SettingChanged,
        Imported,
        CorrectiveAction,
        Calibrated,
        SampleApproved,
        GaugeStudied,
        AccountChanged,
        SignIn,
        Restored,
        TrailBegun,
        Taught,
        ReferenceCleared,
        // Stays last: stored names are looked up as far as this one.
        SpecificationAdded
    };

    Kind kind = Kind::Received;
    Stamp stamp;
    std::string detail;
    std::string reason;
};

enum class LotState { Waiting, InProgress, Accepted, Rejected, Void };

struct Lot {
    LotId id{};
    Receipt receipt;
    LotState state = LotState::Waiting;
    /// The rejected lot that this one offers again.
    std::optional<LotId> resubmissionOf;
    /// For a resubmission: tightened inspection was asked for, whatever the switching state.
    bool tightenedByRequest = false;
    /// Its own resubmissions, but for voided ones.
    std::vector<LotId> resubmissions;
    std::optional<Inspection> inspection;
    /// In draw order. Where inspectors share the lot, one may be ahead of another, and leave a gap.
    std::vector<UnitRecord> units;
    std::vector<UnitInHand> inHand;
    /// Absent on a voided lot too, whose history still tells it.
    std::optional<Decision> decision;
    std::optional<Disposition> disposition;
    /// Oldest first, without the entry of each unit.
    std::vector<Event> history;

    int inspected() const { return static_cast<int>(units.size()); }

    /// Null if it is not recorded.
    const UnitRecord* unit(int number) const;

    /// The unit that this inspector has in hand, or else the first that is neither recorded nor in other hands.
    std::optional<int> nextUnitFor(const Inspector& inspector) const;

    /// The largest of the classes' samples; 0 before inspection starts.
    int sampleSize() const { return inspection ? static_cast<int>(inspection->draw.size()) : 0; }

    /// "carton 3, place 17", or "position 117" without a pack size.
    std::string placeOf(int unit) const;

    /// The sample's units in the order that they lie in the lot, so that each carton is opened once.
    std::vector<int> pullOrder() const;
};

/// The words used in the record and in JSON: "accepted", "in-progress", "use-as-is", "unit-amended".
std::string_view nameOf(Verdict verdict);
std::string_view nameOf(LotState state);
std::string_view nameOf(Action action);
std::string_view nameOf(Event::Kind kind);
std::string_view nameOf(Standing standing);

} // namespace lotgate
