#include "inspection/lot/disposition.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/lot/counting.h"

namespace lotgate {
namespace {

std::int64_t usableUnits(const Lot& lot) {
    return lot.state == LotState::Accepted ? lot.receipt.quantity - nonconformingUnits(lot) : 0;
}

} // namespace

Quantities usualQuantities(const Lot& lot) {
    Quantities quantities{{Action::Release, usableUnits(lot)},
                          {Action::Return, lot.receipt.quantity - usableUnits(lot)}};
    std::erase_if(quantities, [](const auto& each) { return each.second == 0; });
    return quantities;
}

bool isConcession(const Lot& lot, const Quantities& quantities) {
    const auto of = [&](Action action) { return quantities.contains(action) ? quantities.at(action) : 0; };
    return of(Action::UseAsIs) > 0 || of(Action::Release) > usableUnits(lot);
}

void checkDisposition(const Lot& lot, const Quantities& quantities, const std::string& reason) {
    if (!lot.decision) {
        throw Refusal(phrase("lot %1 has no verdict, so it takes no disposition", nameOf(lot.id)));
    }
    std::int64_t total = 0;
    for (const auto& [action, quantity] : quantities) {
        if (quantity < 1 || quantity > lot.receipt.quantity) {
            throw Refusal(phrase("the quantity to %L1 must be from 1 to %2, not %3", nameOf(action),
                                 lot.receipt.quantity, quantity));
        }
        total += quantity;
    }
    if (total != lot.receipt.quantity) {
        throw Refusal(
            phrase("the quantities add up to %1, and the lot has %L2", total, counted(lot.receipt.quantity, "unit")));
    }
    if (reason.empty() && isConcession(lot, quantities)) {
        throw Refusal(phrase("using rejected or nonconforming units is a concession, and needs a reason"));
    }
    if (reason.empty() && lot.disposition) {
        throw Refusal(phrase("changing a disposition needs a reason"));
    }
}

std::string quantitiesText(const Quantities& quantities) {
    std::vector<std::string> parts;
    for (const auto& [action, quantity] : quantities) {
        parts.push_back(std::string(action == Action::UseAsIs ? fixedPhrase("use as is") : nameOf(action)) + " " +
                        std::to_string(quantity));
    }
    return joined(parts, ", ");
}

} // namespace lotgate
