#include "app/station/inspecting.h"

#include "app/station/sharing.h"
#include "app/station/specifications.h"
#include "aql/draw.h"
#include "database/decisions.h"
#include "database/images.h"
#include "database/inspections.h"
#include "database/known_lots.h"
#include "database/switching_memos.h"
#include "database/units.h"
#include "database/units_in_hand.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

#include <algorithm>
#include <utility>

namespace lotgate {
namespace {

Lot started(Station& station, const Lot& lot) {
    requireState(lot, {LotState::Waiting, LotState::InProgress}, fixedPhrase("be inspected"));
    if (lot.inspection) {
        return lot;
    }
    const auto specification = std::make_shared<Specification>(catalogueOf(station).specification(lot.receipt.part));
    const db::Source source{lot.receipt.supplier, specification->part.number};
    const auto states = db::loadClassStates(station.connection(), source, specification->standard);
    for (const ClassState& state : states) {
        if (state.switching.discontinued()) {
            throw Refusal(
                phrase("inspection of %1 from %2 is discontinued until an engineer records corrective action. %L3: %L4",
                       lot.receipt.part, lot.receipt.supplier, state.defectClass.title, state.explanation));
        }
    }
    db::rememberClassStates(station.connection(), source, states);
    Inspection inspection{.specification = specification, .seed = station.randomSeed()};
    inspection.plans = plansFor(lot, inspection.specification->standard.level, states);
    int sampleSize = 0;
    for (const ClassPlan& plan : inspection.plans) {
        sampleSize = std::max(sampleSize, plan.plan.sampleSize);
    }
    inspection.draw = aql::drawSample(lot.receipt.quantity, sampleSize, inspection.seed);
    const auto event =
        station.log(lot.id, Event::Kind::Started, phrase("Started, with a sample of %L1", counted(sampleSize, "unit")));
    db::addInspection(station.connection(), lot.id, inspection, event);
    db::updateState(station.connection(), lot.id, LotState::InProgress);
    return db::loadLot(station.connection(), lot.id);
}

/// Judges the entry, and stores its new pictures.
UnitRecord takeIn(Station& station, const Lot& lot, int unit, const UnitEntry& entry) {
    const Assessment assessment = assess(*lot.inspection->specification, entry);
    if (!assessment.doubts.empty()) {
        throw Refusal(phrase("unit %1 needs review. %L2", unit, assessment.doubts.front().text));
    }
    for (const auto& [digest, contents] : entry.newImages) {
        db::addImage(station.connection(), *contents);
    }
    return {.number = unit, .findings = entry.findings, .verdict = assessment.verdict, .evidence = entry.evidence};
}

/// As this station last saw it. It is read now if that was another lot, and before the lock is taken.
Station::KnownLot lastSeen(Station& station, LotId id) {
    if (auto known = std::exchange(station.knownLot(), {}); known && known->lot.id == id) {
        return std::move(*known);
    }
    const db::Transaction snapshot(station.connection(), db::Transaction::Mode::Read);
    return {db::versionOf(station.connection(), id), db::loadLot(station.connection(), id)};
}

/// Adds it to the lot too, and gives the lot's new version.
db::LotVersion storeUnit(Station& station, Lot& lot, int unit, const UnitEntry& entry) {
    UnitRecord record = takeIn(station, lot, unit, entry);
    const auto event = station.log(lot.id, Event::Kind::UnitRecorded,
                                   phrase("Unit %1: %L2", unit, findingsText(*lot.inspection->specification, record)));
    db::addUnit(station.connection(), lot.id, record, event);
    record.recorded = station.lastStamp();
    lot.units.insert(std::ranges::upper_bound(lot.units, unit, {}, &UnitRecord::number), std::move(record));
    return {event, station.lastStamp().at};
}

FindingsSource sourceOf(const std::optional<std::filesystem::path>& file) {
    return file ? [file](const Specification& frozen) { return readFindingsFile(frozen, *file); } : FindingsSource();
}

/// A file's findings by unit number, which must lie in the range.
std::map<int, std::vector<Finding>> findingsIn(const Lot& lot, const FindingsSource& source, int first, int last) {
    std::map<int, std::vector<Finding>> byUnit;
    for (const UnitFindings& each : source ? source(*lot.inspection->specification) : std::vector<UnitFindings>{}) {
        auto& findings = byUnit[unitNumberOf(each, first, last)];
        findings.insert(findings.end(), each.findings.begin(), each.findings.end());
    }
    return byUnit;
}

void requireAmendable(const Station& station, const Lot& lot, int unit) {
    using enum LotState;
    requireState(lot, {InProgress, Accepted, Rejected}, fixedPhrase("be amended"));
    if (lot.decision) {
        requireEngineer(station, fixedPhrase("amend a closed lot"));
    }
    if (lot.unit(unit) == nullptr) {
        throw Refusal(phrase("unit %1 of lot %2 is not recorded", unit, nameOf(lot.id)));
    }
}

void decideAgain(Station& station, const Lot& before, const Lot& after, const std::string& reason) {
    const auto counts = countsOf(after);
    const auto verdict = verdictOf(counts);
    const bool verdictChanges = verdict != before.decision->verdict;
    if (verdictChanges && !before.resubmissions.empty()) {
        throw Refusal(phrase("this would change the verdict of a lot that was resubmitted: void %1 first",
                             nameOf(before.resubmissions.front())));
    }
    const std::string was = std::string(nameOf(before.decision->verdict));
    const auto event = verdict ? station.log(after.id, Event::Kind::Closed,
                                             phrase("Was %L1; judged again as %L2", was, nameOf(*verdict)), reason)
                               : station.log(after.id, Event::Kind::Reopened,
                                             phrase("Was %L1; reopened with units left", was), reason);
    db::addVerdict(station.connection(), after.id, counts, event);
    if (before.disposition && (verdictChanges || nonconformingUnits(before) != nonconformingUnits(after))) {
        db::addDisposition(station.connection(), after.id, {},
                           station.log(after.id, Event::Kind::Disposed, fixedPhrase("Disposition withdrawn"), reason));
    }
}

void amend(Station& station, const Lot& lot, int unit, const UnitEntry& entry, const std::string& typed) {
    const std::string reason = parseReason(typed, fixedPhrase("the amendment"));
    const UnitRecord& before = *lot.unit(unit);
    if (before.findings == entry.findings && before.evidence == entry.evidence) {
        throw Refusal(phrase("unit %1 is already recorded that way", unit));
    }
    Lot after = lot;
    UnitRecord& amended = *findBy(after.units, &UnitRecord::number, unit);
    amended = takeIn(station, lot, unit, entry);
    const auto event = station.log(lot.id, Event::Kind::UnitAmended,
                                   phrase("Unit %1 amended from %L2 to %L3", unit,
                                          findingsText(*lot.inspection->specification, before),
                                          findingsText(*lot.inspection->specification, amended)),
                                   reason);
    db::addUnit(station.connection(), lot.id, amended, event);
    if (lot.decision) {
        decideAgain(station, lot, after, reason);
    }
}

} // namespace

Lot startLot(Station& station, LotId id) {
    return station.change(id, [&](const Lot& lot) { started(station, lot); });
}

Lot recordUnit(Station& station, LotId id, int unit, const UnitEntry& entry) {
    // Every station waits while one saves, so this reads as little as it can.
    auto [seen, lot] = lastSeen(station, id);
    Writing transaction(station);
    db::catchUp(station.connection(), lot, seen);
    requireState(lot, {LotState::InProgress}, fixedPhrase("take another unit"));
    requireNextUnit(station, lot, unit);
    const db::LotVersion version = storeUnit(station, lot, unit, entry);
    passOnToNextUnit(station, lot);
    transaction.commit();
    station.knownLot() = {version, lot};
    return lot;
}

Lot recordUnitFrom(Station& station, LotId id, int unit, const FindingsSource& source) {
    const Lot lot = station.lot(id);
    requireState(lot, {LotState::InProgress}, fixedPhrase("take another unit"));
    return recordUnit(station, id, unit, {findingsIn(lot, source, unit, unit)[unit]});
}

Lot recordUnits(Station& station, LotId id, int inspected, const std::optional<std::filesystem::path>& findingsFile) {
    return recordUnitsFrom(station, id, inspected, sourceOf(findingsFile));
}

Lot recordUnitsFrom(Station& station, LotId id, int inspected, const FindingsSource& source) {
    return station.change(id, [&](const Lot& stored) {
        Lot lot = started(station, stored);
        if (inspected < 1 || inspected > lot.sampleSize()) {
            throw Refusal(phrase("the units inspected must be from 1 to the sample size, %1, not %2", lot.sampleSize(),
                                 inspected));
        }
        auto findings = findingsIn(lot, source, 1, inspected);
        for (int unit = 1; unit <= inspected; ++unit) {
            const UnitRecord* const recorded = lot.unit(unit);
            if (recorded == nullptr) {
                if (const UnitInHand* const held = findBy(lot.inHand, &UnitInHand::unit, unit);
                    held != nullptr && held->inspector != station.inspector()) {
                    throw Refusal(
                        phrase("nothing was recorded, because %L1. If they have left, take it over", held->text()));
                }
                storeUnit(station, lot, unit, {findings[unit]});
            } else if (findings.contains(unit) && !std::ranges::is_permutation(findings[unit], recorded->findings)) {
                throw Refusal(phrase("unit %1 is already recorded as %L2: amend it, with a reason", unit,
                                     findingsText(*lot.inspection->specification, *recorded)));
            }
        }
        passOnToNextUnit(station, lot);
    });
}

Lot undoUnit(Station& station, LotId id, int unit) {
    return station.change(id, [&](const Lot& lot) {
        requireState(lot, {LotState::InProgress}, fixedPhrase("have a unit undone"));
        const UnitRecord* const undone = lot.unit(unit);
        if (undone == nullptr || (undone != &lot.units.back() && undone != unitToUndo(station, lot))) {
            throw Refusal(phrase("only the last unit recorded can be undone, and lot %1 has %L2", nameOf(id),
                                 counted(lot.inspected(), "unit")));
        }
        if (const Inspector author{undone->recorded.user, undone->recorded.station};
            author != station.inspector() && findBy(lot.inHand, &UnitInHand::inspector, author) != nullptr) {
            throw Refusal(
                phrase("unit %1 was recorded by %2, who is still inspecting this lot: amend it, with a reason", unit,
                       author.user));
        }
        if (findBy(lot.inHand, &UnitInHand::inspector, station.inspector()) != nullptr) {
            db::putInHand(station.connection(), id, {unit, station.inspector()});
        }
        db::withdrawUnit(station.connection(), id, unit,
                         station.log(id, Event::Kind::UnitUndone,
                                     phrase("Unit %1 undone; it was %L2", unit,
                                            findingsText(*lot.inspection->specification, *undone))));
    });
}

Lot amendUnit(Station& station, LotId id, int unit, const UnitEntry& entry, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        requireAmendable(station, lot, unit);
        amend(station, lot, unit, entry, reason);
    });
}

Lot amendUnitFromFile(Station& station, LotId id, int unit, const std::optional<std::filesystem::path>& findingsFile,
                      const std::string& reason) {
    return amendUnitFrom(station, id, unit, sourceOf(findingsFile), reason);
}

Lot amendUnitFrom(Station& station, LotId id, int unit, const FindingsSource& source, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        requireAmendable(station, lot, unit);
        amend(station, lot, unit, {findingsIn(lot, source, unit, unit)[unit], lot.unit(unit)->evidence}, reason);
    });
}

} // namespace lotgate
