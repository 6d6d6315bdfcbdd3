#include "app/station/deciding.h"

#include "database/decisions.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/lot/disposition.h"

namespace lotgate {

Lot closeLot(Station& station, LotId id) {
    return station.change(id, [&](const Lot& lot) {
        requireState(lot, {LotState::InProgress}, "be closed");
        const auto counts = countsOf(lot);
        const auto verdict = verdictOf(counts);
        if (!verdict) {
            throw Refusal("lot " + nameOf(id) + " cannot be accepted with " +
                          counted(lot.sampleSize() - lot.inspected(), "unit") +
                          " left to inspect, and no class has reached its rejection number");
        }
        db::addVerdict(station.connection(), id, counts,
                       station.log(id, Event::Kind::Closed, "Closed as " + std::string(nameOf(*verdict))));
    });
}

Quantities parseQuantities(const std::map<Action, std::string>& text) {
    Quantities quantities;
    for (const auto& [action, written] : text) {
        const std::string what = "the quantity to " + std::string(nameOf(action));
        if (const auto quantity = trimmed(written).empty() ? 0 : parseWholeNumber(written, what, 0, aql::largestLot)) {
            quantities[action] = quantity;
        }
    }
    return quantities;
}

Lot disposeLot(Station& station, LotId id, const Quantities& quantities, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        const std::string checked = trimmed(reason).empty() ? "" : parseReason(reason, "the disposition");
        checkDisposition(lot, quantities, checked);
        if (isConcession(lot, quantities)) {
            requireEngineer(station, "release a rejected lot, or nonconforming units");
        }
        const std::string before = lot.disposition ? " (was " + quantitiesText(lot.disposition->quantities) + ")" : "";
        db::addDisposition(
            station.connection(), id, quantities,
            station.log(id, Event::Kind::Disposed, "Disposition: " + quantitiesText(quantities) + before, checked));
    });
}

} // namespace lotgate
