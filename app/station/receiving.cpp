#include "app/station/receiving.h"

#include "app/station/importing/item_codes.h"
#include "app/station/specifications.h"
#include "database/suppliers.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <array>

namespace lotgate {
namespace {

constexpr std::size_t longestName = 120;

std::string changesText(const ReceiptText& before, const ReceiptText& after) {
    static constexpr std::array<std::pair<const char*, std::string ReceiptText::*>, 7> fields{
        {{"part", &ReceiptText::part},
         {"supplier", &ReceiptText::supplier},
         {"lot", &ReceiptText::lotNumber},
         {"quantity", &ReceiptText::quantity},
         {"received", &ReceiptText::received},
         {"pack size", &ReceiptText::packSize},
         {"reference", &ReceiptText::reference}}};
    std::vector<std::string> changes;
    for (const auto& [name, field] : fields) {
        if (before.*field != after.*field) {
            changes.push_back(std::string(name) + " from \"" + before.*field + "\" to \"" + after.*field + "\"");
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
    station.log(id, Event::Kind::Received,
                (lot.resubmissionOf ? "Resubmission of " + nameOf(*lot.resubmissionOf) + " logged: " : "Logged: ") +
                    counted(receipt.quantity, "unit") + " of " + receipt.part + ", lot " + receipt.lotNumber,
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
    return {.part = partNumberOf(station, text.part),
            .supplier = parseLine(text.supplier, "the supplier", longestName),
            .lotNumber = parseLine(text.lotNumber, "the lot number", longestName),
            .quantity = parseQuantity(text.quantity, "the quantity"),
            .received = given(text.received) ? parseDate(text.received, "the date received") : station.today(),
            .packSize =
                given(text.packSize) ? std::optional(parseQuantity(text.packSize, "the pack size")) : std::nullopt,
            .reference = given(text.reference) ? parseLine(text.reference, "the reference", longestName) : ""};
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
        requireState(lot, {Waiting, InProgress, Accepted, Rejected}, "be corrected");
        if (lot.decision) {
            requireEngineer(station, "amend a closed lot");
        }
        const Receipt& before = lot.receipt;
        Receipt after = parseReceipt(station, text);
        if (db::foldedText(after.supplier) == db::foldedText(before.supplier)) {
            after.supplier = before.supplier;
        }
        if (after == before) {
            throw Refusal("nothing in the receipt of lot " + nameOf(id) + " would change");
        }
        if ((lot.inspection || lot.resubmissionOf) &&
            (after.part != before.part || after.supplier != before.supplier || after.quantity != before.quantity)) {
            throw Refusal("the part, supplier and quantity of lot " + nameOf(id) +
                          " are fixed, as it has started or is a resubmission: void it and log it again");
        }
        if (!lot.units.empty() && after.packSize != before.packSize) {
            throw Refusal("units of lot " + nameOf(id) + " were pulled by its pack size, so that cannot change");
        }
        station.log(id, Event::Kind::ReceiptCorrected, "Corrected " + changesText(textOf(before), textOf(after)),
                    parseReason(reason, "the correction"));
        db::updateReceipt(station.connection(), id, after);
    });
}

Lot resubmitLot(Station& station, LotId original, const Resubmission& resubmission) {
    Lot again{.resubmissionOf = original, .tightenedByRequest = resubmission.tightened};
    station.change(original, [&](const Lot& lot) {
        requireState(lot, {LotState::Rejected}, "be resubmitted");
        const std::string reason = parseReason(resubmission.reason, "resubmitting");
        std::int64_t left = lot.receipt.quantity;
        for (const LotId earlier : lot.resubmissions) {
            left -= db::loadLot(station.connection(), earlier).receipt.quantity;
        }
        if (left == 0) {
            throw Refusal("all of lot " + nameOf(original) + " has been resubmitted already");
        }
        again.receipt = lot.receipt;
        again.receipt.received = station.today();
        again.receipt.quantity = trimmed(resubmission.quantity).empty()
                                     ? left
                                     : parseWholeNumber(resubmission.quantity, "the quantity resubmitted", 1, left);
        again = store(station, again, reason);
        station.log(original, Event::Kind::Resubmitted,
                    counted(again.receipt.quantity, "unit") + " resubmitted as " + nameOf(again.id), reason);
    });
    return again;
}

Lot voidLot(Station& station, LotId id, const std::string& reason) {
    return station.change(id, [&](const Lot& lot) {
        using enum LotState;
        requireState(lot, {Waiting, InProgress, Accepted, Rejected}, "be voided again");
        requireEngineer(station, "void a lot");
        if (!lot.resubmissions.empty()) {
            throw Refusal("void the resubmission " + nameOf(lot.resubmissions.front()) + " first");
        }
        station.log(id, Event::Kind::Voided, "Voided; it was " + std::string(nameOf(lot.state)),
                    parseReason(reason, "voiding"));
        db::updateState(station.connection(), id, Void);
    });
}

} // namespace lotgate
