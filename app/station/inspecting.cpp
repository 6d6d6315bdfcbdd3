#include "app/station/inspecting.h"

#include "app/station/specifications.h"
#include "aql/draw.h"
#include "database/decisions.h"
#include "database/images.h"
#include "database/inspections.h"
#include "database/switching_memos.h"
#include "database/units.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

#include <algorithm>

namespace lotgate {
namespace {

Lot started(Station& station, const Lot& lot) {
    requireState(lot, {LotState::Waiting, LotState::InProgress}, "be inspected");
    if (lot.inspection) {
        return lot;
    }
    const auto specification = std::make_shared<Specification>(catalogueOf(station).specification(lot.receipt.part));
    const db::Source source{lot.receipt.supplier, specification->part.number};
    const auto states = db::loadClassStates(station.connection(), source, specification->standard);
    for (const ClassState& state : states) {
        if (state.switching.discontinued()) {
            throw Refusal("inspection of " + lot.receipt.part + " from " + lot.receipt.supplier +
                          " is discontinued until an engineer records corrective action. " + state.defectClass.title +
                          ": " + state.explanation);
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
        station.log(lot.id, Event::Kind::Started, "Started, with a sample of " + counted(sampleSize, "unit"));
    db::addInspection(station.connection(), lot.id, inspection, event);
    db::updateState(station.connection(), lot.id, LotState::InProgress);
    return db::loadLot(station.connection(), lot.id);
}

/// Judges the entry, and stores its new pictures.
UnitRecord takeIn(Station& station, const Lot& lot, int unit, const UnitEntry& entry) {
    const Assessment assessment = assess(*lot.inspection->specification, entry);
    if (!assessment.doubts.empty()) {
        throw Refusal("unit " + std::to_string(unit) + " needs review. " + assessment.doubts.front().text);
    }
    for (const auto& [digest, contents] : entry.newImages) {
        db::addImage(station.connection(), *contents);
    }
    return {.number = unit, .findings = entry.findings, .verdict = assessment.verdict, .evidence = entry.evidence};
}

void storeUnit(Station& station, const Lot& lot, int unit, const UnitEntry& entry) {
    const UnitRecord record = takeIn(station, lot, unit, entry);
    const auto event =
        station.log(lot.id, Event::Kind::UnitRecorded,
                    "Unit " + std::to_string(unit) + ": " + findingsText(*lot.inspection->specification, record));
    db::addUnit(station.connection(), lot.id, record, event);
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

void requireRecorded(const Lot& lot, int unit) {
    using enum LotState;
    requireState(lot, {InProgress, Accepted, Rejected}, "be amended");
    if (unit < 1 || unit > lot.inspected()) {
        throw Refusal("unit " + std::to_string(unit) + " of lot " + nameOf(lot.id) + " is not recorded");
    }
}

void decideAgain(Station& station, const Lot& before, const Lot& after, const std::string& reason) {
    const auto counts = countsOf(after);
    const auto verdict = verdictOf(counts);
    const bool verdictChanges = verdict != before.decision->verdict;
    if (verdictChanges && !before.resubmissions.empty()) {
        throw Refusal("this would change the verdict of a lot that was resubmitted: void " +
                      nameOf(before.resubmissions.front()) + " first");
    }
    const std::string was = "Was " + std::string(nameOf(before.decision->verdict));
    const auto event = verdict
                           ? station.log(after.id, Event::Kind::Closed,
                                         was + "; judged again as " + std::string(nameOf(*verdict)), reason)
                           : station.log(after.id, Event::Kind::Reopened, was + "; reopened with units left", reason);
    db::addVerdict(station.connection(), after.id, counts, event);
    if (before.disposition && (verdictChanges || nonconformingUnits(before) != nonconformingUnits(after))) {
        db::addDisposition(station.connection(), after.id, {},
                           station.log(after.id, Event::Kind::Disposed, "Disposition withdrawn", reason));
    }
}

void amend(Station& station, const Lot& lot, int unit, const UnitEntry& entry, const std::string& typed) {
    const std::string reason = parseReason(typed, "the amendment");
    const std::vector<Finding>& before = lot.units.at(unit - 1).findings;
    if (before == entry.findings && lot.units.at(unit - 1).evidence == entry.evidence) {
        throw Refusal("unit " + std::to_string(unit) + " is already recorded that way");
    }
    Lot after = lot;
    after.units.at(unit - 1) = takeIn(station, lot, unit, entry);
    const auto event = station.log(lot.id, Event::Kind::UnitAmended,
                                   "Unit " + std::to_string(unit) + " amended from " +
                                       findingsText(*lot.inspection->specification, lot.units.at(unit - 1)) + " to " +
                                       findingsText(*lot.inspection->specification, after.units.at(unit - 1)),
                                   reason);
    db::addUnit(station.connection(), lot.id, after.units.at(unit - 1), event);
    if (lot.decision) {
        decideAgain(station, lot, after, reason);
    }
}

} // namespace

Lot startLot(Station& station, LotId id) {
    return station.change(id, [&](const Lot& lot) { started(station, lot); });
}

Lot recordUnit(Station& station, LotId id, int unit, const UnitEntry& entry) {
    return station.change(id, [&](const Lot& lot) {
        requireState(lot, {LotState::InProgress}, "take another unit");
        if (unit != lot.inspected() + 1 || unit > lot.sampleSize()) {
            throw Refusal("unit " + std::to_string(unit) + " is not the next of lot " + nameOf(id) + ", which has " +
                          std::to_string(lot.inspected()) + " of " + std::to_string(lot.sampleSize()) + " recorded");
        }
        storeUnit(station, lot, unit, entry);
    });
}

Lot recordUnits(Station& station, LotId id, int inspected, const std::optional<std::filesystem::path>& findingsFile) {
    return recordUnitsFrom(station, id, inspected, sourceOf(findingsFile));
}

Lot recordUnitsFrom(Station& station, LotId id, int inspected, const FindingsSource& source) {
    return station.change(id, [&](const Lot& stored) {
        const Lot lot = started(station, stored);
        if (inspected < 1 || inspected > lot.sampleSize()) {
            throw Refusal("the units inspected must be from 1 to the sample size, " + std::to_string(lot.sampleSize()) +
                          ", not " + std::to_string(inspected));
        }
        auto findings = findingsIn(lot, source, 1, inspected);
        for (int unit = 1; unit <= inspected; ++unit) {
            if (unit > lot.inspected()) {
                storeUnit(station, lot, unit, {findings[unit]});
            } else if (findings.contains(unit) &&
                       !std::ranges::is_permutation(findings[unit], lot.units[unit - 1].findings)) {
                throw Refusal("unit " + std::to_string(unit) + " is already recorded as " +
                              findingsText(*lot.inspection->specification, lot.units[unit - 1]) +
                              ": amend it, with a reason");
            }
        }
    });
}

Lot undoUnit(Station& station, LotId id, int unit) {
    return station.change(id, [&](const Lot& lot) {
        requireState(lot, {LotState::InProgress}, "have a unit undone");
        if (unit < 1 || unit != lot.inspected()) {
            throw Refusal("only the last unit recorded can be undone, and lot " + nameOf(id) + " has " +
                          counted(lot.inspected(), "unit"));
        }
        db::withdrawUnit(station.connection(), id, unit,
                         station.log(id, Event::Kind::UnitUndone,
                                     "Unit " + std::to_string(unit) + " undone; it was " +
                                         findingsText(*lot.inspection->specification, lot.units.back())));
    });
}

Lot amendUnit(Station& station, LotId id, int unit, const UnitEntry& entry, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        requireRecorded(lot, unit);
        amend(station, lot, unit, entry, reason);
    });
}

Lot amendUnitFromFile(Station& station, LotId id, int unit, const std::optional<std::filesystem::path>& findingsFile,
                      const std::string& reason) {
    return amendUnitFrom(station, id, unit, sourceOf(findingsFile), reason);
}

Lot amendUnitFrom(Station& station, LotId id, int unit, const FindingsSource& source, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        requireRecorded(lot, unit);
        amend(station, lot, unit, {findingsIn(lot, source, unit, unit)[unit], lot.units.at(unit - 1).evidence}, reason);
    });
}

} // namespace lotgate
