#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/scan/fields.h"

#include <algorithm>

namespace lotgate::scan {
namespace {

/// An identifier is a capital letter after up to three digits.
LabelField identifiedField(std::string_view text) {
    const std::size_t letter = text.find_first_not_of("0123456789");
    if (letter > 3 || text[letter] < 'A' || text[letter] > 'Z') {
        throw Refusal(phrase("%1 has no data identifier. Is Caps Lock on?", inQuotes(readableCode(text))));
    }
    return {std::string(text.substr(0, letter + 1)), std::string(trimmed(text.substr(letter + 1)))};
}

} // namespace

void readDataIdentifiers(std::string_view data, Label& label) {
    std::vector<LabelField> fields;
    while (!data.empty()) {
        const std::string_view text = data.substr(0, data.find(groupSeparator));
        if (!text.empty()) {
            fields.push_back(identifiedField(text));
        }
        data.remove_prefix(std::min(text.size() + 1, data.size()));
    }
    // The maker's number, the customer's, and a distributor's.
    for (const std::string_view identifier : {"1P", "P", "30P"}) {
        if (std::string code = valueOf(fields, {identifier}); !code.empty()) {
            label.partCodes.push_back(std::move(code));
        }
    }
    label.lotNumber = valueOf(fields, {"1T"});
    label.quantity = quantityOf(valueOf(fields, {"Q"}));
    // A delivery note, a packing list, the customer's order.
    label.reference = valueOf(fields, {"16K", "11K", "K"});
    // "2/12" is the second carton of twelve.
    const std::string place = valueOf(fields, {"13Q"});
    if (const auto slash = place.find('/'); slash != std::string::npos) {
        const std::string total = place.substr(slash + 1);
        if (!total.empty() && total.size() < 7 && total.find_first_not_of("0123456789") == std::string::npos) {
            label.cartons = std::stoi(total);
        }
    }
}

} // namespace lotgate::scan
