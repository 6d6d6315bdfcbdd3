#include "app/station/importing/scanning.h"

#include "app/station/importing/item_codes.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/scan/label.h"

#include <set>

namespace lotgate {

Scan readScan(Station& station, std::string_view code) {
    using Kind = scan::Label::Kind;
    const scan::Label label = scan::parseLabel(code);
    Scan result{.asRead = scan::readableCode(trimmed(code)),
                .isLabel = label.kind == Kind::Envelope || label.kind == Kind::Gs1};
    const receipts::PartIndex index = partIndexOf(station);
    // A part's own name comes before any other reading of the same characters, such as a quantity for "Q100".
    if (const auto part = index.find(code)) {
        result.values.part = *part;
        return result;
    }
    std::set<std::string> parts;
    for (const std::string& each : label.partCodes) {
        if (const auto part = index.find(each)) {
            parts.insert(*part);
        }
    }
    if (parts.size() > 1) {
        result.problem = phrase("it names %1 and %2: check the item codes", *parts.begin(),
                                joined({std::next(parts.begin()), parts.end()}, " and "));
        return result;
    }
    if (parts.empty() && !label.partCodes.empty()) {
        result.unknownPart = result.isLabel ? label.partCodes.front() : label.partCodes.back();
    }
    const std::string quantity = label.quantity ? std::to_string(*label.quantity) : "";
    result.values = {parts.empty() ? "" : *parts.begin(), {}, label.lotNumber, quantity, {}, quantity, label.reference};
    result.cartons = label.cartons;
    const bool givesValues = !parts.empty() || !label.lotNumber.empty() || label.quantity || !label.reference.empty();
    if (!label.problem.empty()) {
        result.problem = label.problem;
    } else if (!givesValues) {
        result.problem = result.isLabel && result.unknownPart.empty()
                             ? fixedPhrase("it gives no part, lot number or quantity")
                             : fixedPhrase("no part has this number or code");
    }
    return result;
}

ReceiptText withScan(ReceiptText form, const Scan& scan) {
    const ReceiptText& values = scan.values;
    // The part of an earlier carton must not stay beside this one's lot number.
    if (!values.part.empty() || (scan.isLabel && !scan.unknownPart.empty())) {
        form.part = values.part;
    }
    if (!values.quantity.empty()) {
        form.quantity =
            trimmed(form.quantity).empty() || form.quantity == form.packSize ? values.quantity : form.quantity;
        form.packSize = values.packSize;
    }
    form.lotNumber = values.lotNumber.empty() ? form.lotNumber : values.lotNumber;
    form.reference = values.reference.empty() ? form.reference : values.reference;
    return form;
}

} // namespace lotgate
