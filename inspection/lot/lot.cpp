#include "inspection/lot/lot.h"

#include "aql/draw.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace lotgate {

std::string nameOf(LotId id) {
    return "#" + std::to_string(numberOf(id));
}

std::string UnitInHand::text() const {
    return phrase("unit %1 is with %2 at %3", unit, inspector.user, inspector.station);
}

const UnitRecord* Lot::unit(int number) const {
    const auto found = std::ranges::lower_bound(units, number, {}, &UnitRecord::number);
    return found != units.end() && found->number == number ? &*found : nullptr;
}

std::optional<int> Lot::nextUnitFor(const Inspector& inspector) const {
    if (state != LotState::InProgress) {
        return std::nullopt;
    }
    if (const UnitInHand* const own = findBy(inHand, &UnitInHand::inspector, inspector);
        own != nullptr && unit(own->unit) == nullptr) {
        return own->unit;
    }
    for (int number = 1; number <= sampleSize(); ++number) {
        if (unit(number) == nullptr && findBy(inHand, &UnitInHand::unit, number) == nullptr) {
            return number;
        }
    }
    return std::nullopt;
}

std::string Lot::placeOf(int unit) const {
    const std::int64_t position = inspection.value().draw.at(unit - 1);
    if (!receipt.packSize) {
        return phrase("position %1", position);
    }
    const aql::CartonPlace place = aql::cartonPlaceOf(position, *receipt.packSize);
    return phrase("carton %1, place %2", place.carton, place.place);
}

std::vector<int> Lot::pullOrder() const {
    std::vector<int> order(sampleSize());
    std::iota(order.begin(), order.end(), 1);
    std::ranges::sort(order, {}, [&](int unit) { return inspection->draw.at(unit - 1); });
    return order;
}

std::string_view nameOf(Verdict verdict) {
    return verdict == Verdict::Accepted ? "accepted" : "rejected";
}

std::string_view nameOf(LotState state) {
    static constexpr std::array names{fixedPhrase("waiting"), fixedPhrase("in-progress"), fixedPhrase("accepted"),
                                      fixedPhrase("rejected"), fixedPhrase("void")};
    return names.at(static_cast<std::size_t>(state));
}

std::string_view nameOf(Action action) {
    static constexpr std::array names{fixedPhrase("release"), fixedPhrase("return"), fixedPhrase("sort"),
                                      fixedPhrase("rework"), fixedPhrase("use-as-is")};
    return names.at(static_cast<std::size_t>(action));
}

std::string_view nameOf(Event::Kind kind) {
    static constexpr std::array names{"received",
                                      "receipt-corrected",
                                      "started",
                                      "unit-recorded",
                                      "unit-undone",
                                      "unit-amended",
                                      "closed",
                                      "reopened",
                                      "disposed",
                                      "resubmitted",
                                      "voided",
                                      "switch-approved",
                                      "setting-changed",
                                      "imported",
                                      "corrective-action",
                                      "calibrated",
                                      "sample-approved",
                                      "gauge-studied",
                                      "account-changed",
                                      "sign-in",
                                      "restored",
                                      "trail-begun",
                                      "taught",
                                      "reference-cleared",
                                      "specification-added"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view nameOf(Standing standing) {
    static constexpr std::array names{fixedPhrase("disregarded"), fixedPhrase("allowed"), fixedPhrase("fails")};
    return names.at(static_cast<std::size_t>(standing));
}

} // namespace lotgate
