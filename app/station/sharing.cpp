#include "app/station/sharing.h"

#include "database/units_in_hand.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

namespace lotgate {

Lot takeNextUnit(Station& station, LotId id) {
    return station.change(id, [&](const Lot& lot) {
        requireState(lot, {LotState::InProgress}, fixedPhrase("give out a unit"));
        if (const auto unit = lot.nextUnitFor(station.inspector())) {
            db::putInHand(station.connection(), id, {*unit, station.inspector()});
        }
    });
}

Lot takeOverUnit(Station& station, LotId id, int unit) {
    return station.change(id, [&](const Lot& lot) {
        requireState(lot, {LotState::InProgress}, fixedPhrase("give out a unit"));
        if (findBy(lot.inHand, &UnitInHand::unit, unit) == nullptr) {
            requireNextUnit(station, lot, unit);
        }
        db::putInHand(station.connection(), id, {unit, station.inspector()});
    });
}

void putUnitBack(Station& station, LotId id) {
    db::Transaction transaction(station.connection(), db::Transaction::Mode::Write);
    db::emptyHand(station.connection(), id, station.inspector());
    transaction.commit();
}

void putUnitBackIfPossible(Station& station, LotId id) noexcept {
    try {
        putUnitBack(station, id);
    } catch (const std::exception&) {
        return;
    }
}

void requireNextUnit(const Station& station, const Lot& lot, int unit) {
    if (lot.nextUnitFor(station.inspector()) == unit) {
        return;
    }
    if (const UnitInHand* const held = findBy(lot.inHand, &UnitInHand::unit, unit)) {
        throw Refusal(phrase("in lot %1, %L2", nameOf(lot.id), held->text()));
    }
    const UnitRecord* const recorded = lot.unit(unit);
    throw Refusal(recorded != nullptr ? phrase("unit %1 is not the next of lot %2: it was recorded by %3 at %4", unit,
                                               nameOf(lot.id), recorded->recorded.user, recorded->recorded.station)
                                      : phrase("unit %1 is not the next of lot %2, which has %3 of %4 recorded", unit,
                                               nameOf(lot.id), lot.inspected(), lot.sampleSize()));
}

const UnitRecord* unitToUndo(const Station& station, const Lot& lot) {
    const UnitRecord* own = nullptr;
    for (const UnitRecord& unit : lot.units) {
        if (Inspector{unit.recorded.user, unit.recorded.station} == station.inspector()) {
            own = &unit;
        }
    }
    return own != nullptr || lot.units.empty() ? own : &lot.units.back();
}

void passOnToNextUnit(Station& station, Lot& lot) {
    const Inspector own = station.inspector();
    if (std::erase_if(lot.inHand, [&](const UnitInHand& each) { return each.inspector == own; }) == 0) {
        return;
    }
    if (const auto next = lot.nextUnitFor(own)) {
        db::putInHand(station.connection(), lot.id, lot.inHand.emplace_back(UnitInHand{*next, own}));
    } else {
        db::emptyHand(station.connection(), lot.id, own);
    }
}

} // namespace lotgate
