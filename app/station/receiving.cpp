#include "app/station/receiving.h"

#include "app/station/importing/item_codes.h"
#include "app/station/specifications.h"
#include "database/suppliers.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <array>

namespace lotgate {
namespace {

constexpr std::size_t longestName = 120;

std::string changesText(const ReceiptText& before, const ReceiptText& after) {
    static constexpr std::array<std::pair<const char*, std::string ReceiptText::*>, 7> fields{
        {{fixedPhrase("part"), &ReceiptText::part},
         {fixedPhrase("supplier"), &ReceiptText::supplier},
         {fixedPhrase("lot"), &ReceiptText::lotNumber},
         {fixedPhrase("quantity"), &ReceiptText::quantity},
         {fixedPhrase("received"), &ReceiptText::received},
         {fixedPhrase("pack size"), &ReceiptText::packSize},
         {fixedPhrase("reference"), &ReceiptText::reference}}};
    std::vector<std::string> changes;
    for (const auto& [name, field] : fields) {
        if (before.*field != after.*field) {
            changes.push_back(phrase(R"(%L1 from "%2" to "%3")", name, before.*field, after.*field));
        }
    }
    return joined(changes, ", ");
}

std::string partNumberOf(Station& station, const std::string& name) {
    const std::string part = partIndexOf(station).find(name).value_or(name);
    return catalogueOf(station).specification(part).part.number;
}

Lot store(Station& station, const Lot& lot, const std::string& reason) {
    const LotId id = db::addLot(station.connection(), lot);
    const Receipt& receipt = lot.receipt;
    const std::string units = counted(receipt.quantity, "unit");
    station.log(id, Event::Kind::Received,
                lot.resubmissionOf ? phrase("Resubmission of %1 logged: %L2 of %3, lot %4", nameOf(*lot.resubmissionOf),
                                            units, receipt.part, receipt.lotNumber)
                                   : phrase("Logged: %L1 of %2, lot %3", units, receipt.part, receipt.lotNumber),
                reason);
    return db::loadLot(station.connection(), id);
}

} // namespace

ReceiptText textOf(const Receipt& receipt) {
    return {receipt.part,
            receipt.supplier,
            receipt.lotNumber,
            std::to_string(receipt.quantity),
            isoText(receipt.received),
            receipt.packSize ? std::to_string(*receipt.packSize) : "",
            receipt.reference};
}

std::int64_t parseQuantity(std::string_view text, std::string_view what) {
    return parseWholeNumber(text, what, 1, aql::largestLot);
}

Receipt parseReceipt(Station& station, const ReceiptText& text) {
    const auto given = [](const std::string& field) { return !trimmed(field).empty(); };
    return {
        .part = partNumberOf(station, text.part),
        .supplier = parseLine(text.supplier, fixedPhrase("the supplier"), longestName),
        .lotNumber = parseLine(text.lotNumber, fixedPhrase("the lot number"), longestName),
        .quantity = parseQuantity(text.quantity, fixedPhrase("the quantity")),
        .received = given(text.received) ? parseDate(text.received, fixedPhrase("the date received")) : station.today(),
        .packSize = given(text.packSize) ? std::optional(parseQuantity(text.packSize, fixedPhrase("the pack size")))
                                         : std::nullopt,
        .reference = given(text.reference) ? parseLine(text.reference, fixedPhrase("the reference"), longestName) : ""};
}

std::optional<LotId> twinOf(Station& station, const Receipt& receipt) {
    return db::findTwin(station.connection(), receipt);
}

Lot receiveLot(Station& station, const ReceiptText& text) {
    Writing transaction(station);
    Lot lot = store(station, {.receipt = parseReceipt(station, text)}, {});
    transaction.commit();
    return lot;
}

Lot correctReceipt(Station& station, LotId id, const ReceiptText& text, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        using enum LotState;
        requireState(lot, {Waiting, InProgress, Accepted, Rejected}, fixedPhrase("be corrected"));
        if (lot.decision) {
            requireEngineer(station, fixedPhrase("amend a closed lot"));
        }
        const Receipt& before = lot.receipt;
        Receipt after = parseReceipt(station, text);
        if (db::foldedText(after.supplier) == db::foldedText(before.supplier)) {
            after.supplier = before.supplier;
        }
        if (after == before) {
            throw Refusal(phrase("nothing in the receipt of lot %1 would change", nameOf(id)));
        }
        if ((lot.inspection || lot.resubmissionOf) &&
            (after.part != before.part || after.supplier != before.supplier || after.quantity != before.quantity)) {
            throw Refusal(phrase("the part, supplier and quantity of lot %1 are fixed, as it has started or is a "
                                 "resubmission: void it and log it again",
                                 nameOf(id)));
        }
        if (!lot.units.empty() && after.packSize != before.packSize) {
            throw Refusal(phrase("units of lot %1 were pulled by its pack size, so that cannot change", nameOf(id)));
        }
        station.log(id, Event::Kind::ReceiptCorrected,
                    phrase("Corrected %L1", changesText(textOf(before), textOf(after))),
                    parseReason(reason, fixedPhrase("the correction")));
        db::updateReceipt(station.connection(), id, after);
    });
}

Lot resubmitLot(Station& station, LotId original, const Resubmission& resubmission) {
    Lot again{.resubmissionOf = original, .tightenedByRequest = resubmission.tightened};
    station.change(original, [&](const Lot& lot) {
        requireState(lot, {LotState::Rejected}, fixedPhrase("be resubmitted"));
        const std::string reason = parseReason(resubmission.reason, fixedPhrase("resubmitting"));
        std::int64_t left = lot.receipt.quantity;
        for (const LotId earlier : lot.resubmissions) {
            left -= db::loadLot(station.connection(), earlier).receipt.quantity;
        }
        if (left == 0) {
            throw Refusal(phrase("all of lot %1 has been resubmitted already", nameOf(original)));
        }
        again.receipt = lot.receipt;
        again.receipt.received = station.today();
        again.receipt.quantity =
            trimmed(resubmission.quantity).empty()
                ? left
                : parseWholeNumber(resubmission.quantity, fixedPhrase("the quantity resubmitted"), 1, left);
        again = store(station, again, reason);
        station.log(original, Event::Kind::Resubmitted,
                    phrase("%L1 resubmitted as %2", counted(again.receipt.quantity, "unit"), nameOf(again.id)), reason);
    });
    return again;
}

Lot voidLot(Station& station, LotId id, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        using enum LotState;
        requireState(lot, {Waiting, InProgress, Accepted, Rejected}, fixedPhrase("be voided again"));
        requireEngineer(station, fixedPhrase("void a lot"));
        if (!lot.resubmissions.empty()) {
            throw Refusal(phrase("void the resubmission %1 first", nameOf(lot.resubmissions.front())));
        }
        station.log(id, Event::Kind::Voided, phrase("Voided; it was %L1", nameOf(lot.state)),
                    parseReason(reason, fixedPhrase("voiding")));
        db::updateState(station.connection(), id, Void);
    });
}

} // namespace lotgate
