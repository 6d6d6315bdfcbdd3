#include "app/station/deciding.h"

#include "database/decisions.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"

namespace lotgate {

Lot closeLot(Station& station, LotId id) {
    return station.change(id, [&](const Lot& lot) {
        requireState(lot, {LotState::InProgress}, fixedPhrase("be closed"));
        const auto counts = countsOf(lot);
        const auto verdict = verdictOf(counts);
        if (!verdict) {
            throw Refusal(phrase(
                "lot %1 cannot be accepted with %L2 left to inspect, and no class has reached its rejection number",
                nameOf(id), counted(lot.sampleSize() - lot.inspected(), "unit")));
        }
        db::addVerdict(station.connection(), id, counts,
                       station.log(id, Event::Kind::Closed, phrase("Closed as %L1", nameOf(*verdict))));
    });
}

Quantities parseQuantities(const std::map<Action, std::string>& text) {
    Quantities quantities;
    for (const auto& [action, written] : text) {
        const std::string what = phrase("the quantity to %L1", nameOf(action));
        if (const auto quantity = trimmed(written).empty() ? 0 : parseWholeNumber(written, what, 0, aql::largestLot)) {
            quantities[action] = quantity;
        }
    }
    return quantities;
}

Lot disposeLot(Station& station, LotId id, const Quantities& quantities, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        const std::string checked = trimmed(reason).empty() ? "" : parseReason(reason, fixedPhrase("the disposition"));
        checkDisposition(lot, quantities, checked);
        if (isConcession(lot, quantities)) {
            requireEngineer(station, fixedPhrase("release a rejected lot, or nonconforming units"));
        }
        const std::string detail = lot.disposition ? phrase("Disposition: %L1 (was %L2)", quantitiesText(quantities),
                                                            quantitiesText(lot.disposition->quantities))
                                                   : phrase("Disposition: %L1", quantitiesText(quantities));
        db::addDisposition(station.connection(), id, quantities,
                           station.log(id, Event::Kind::Disposed, detail, checked));
    });
}

} // namespace lotgate
