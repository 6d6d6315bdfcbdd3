#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/scan/fields.h"

#include <algorithm>

namespace lotgate::scan {
namespace {

constexpr std::size_t longestBatch = 20;

bool isNumeric(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// From the right, the digits before the check digit weigh 3, 1, 3 and so on.
bool hasSoundCheckDigit(std::string_view key) {
    int sum = 0;
    for (std::size_t place = 0; place < key.size(); ++place) {
        sum += (key[key.size() - 1 - place] - '0') * (place % 2 == 0 ? 1 : 3);
    }
    return isNumeric(key) && sum % 10 == 0;
}

/// The digits of an application identifier, by its first two. 0 if GS1 has given out none that begins so.
std::size_t identifierLength(int prefix) {
    const auto within = [prefix](int first, int last) { return prefix >= first && prefix <= last; };
    if (within(0, 3) || within(10, 13) || within(15, 17) || within(20, 22) || prefix == 30 || prefix == 37 ||
        within(90, 99)) {
        return 2;
    }
    if (within(23, 25) || within(40, 42) || prefix == 71) {
        return 3;
    }
    return within(31, 36) || prefix == 39 || prefix == 43 || prefix == 70 || prefix == 72 || within(80, 82) ? 4 : 0;
}

/// The length of the data of the elements that need no separator after them. 0 for the others.
std::size_t fixedLength(int prefix) {
    if (prefix <= 3) {
        return prefix == 0 ? 18 : 14;
    }
    if ((prefix >= 11 && prefix <= 19) || (prefix >= 31 && prefix <= 36)) {
        return 6;
    }
    if (prefix == 20) {
        return 2;
    }
    return prefix == 41 ? 13 : 0;
}

std::vector<LabelField> elementsOf(std::string_view data) {
    std::vector<LabelField> fields;
    while (!data.empty()) {
        if (data.front() == groupSeparator) {
            data.remove_prefix(1);
            continue;
        }
        const int prefix =
            data.size() > 2 && isNumeric(data.substr(0, 2)) ? std::stoi(std::string(data.substr(0, 2))) : -1;
        const std::size_t digits = identifierLength(prefix);
        if (digits == 0 || data.size() <= digits || !isNumeric(data.substr(0, digits))) {
            throw Refusal(phrase("%1 begins with no GS1 application identifier", inQuotes(readableCode(data))));
        }
        const std::string_view rest = data.substr(digits);
        const std::size_t fixed = fixedLength(prefix);
        const std::string_view value = rest.substr(0, fixed != 0 ? fixed : rest.find(groupSeparator));
        if (fixed != 0 && (value.size() != fixed || !isNumeric(value))) {
            throw Refusal(phrase("(%1) needs %2 digits", data.substr(0, digits), fixed));
        }
        fields.push_back({std::string(data.substr(0, digits)), std::string(value)});
        data = rest.substr(value.size());
    }
    return fields;
}

/// The digits between the brackets that open the text, if they are an application identifier.
std::string_view bracketedIdentifier(std::string_view text) {
    const std::string_view digits = text.starts_with('(') ? text.substr(1, text.substr(1, 5).find(')')) : "";
    const bool sound = digits.size() >= 2 && digits.size() + 1 < text.size() && isNumeric(digits) &&
                       identifierLength(std::stoi(std::string(digits.substr(0, 2)))) == digits.size();
    return sound ? digits : "";
}

/// The form that is printed under the bars, "(01)…(10)…", as the form that is encoded.
std::string withoutBrackets(std::string_view text) {
    std::string data;
    while (!text.empty()) {
        const std::string_view identifier = bracketedIdentifier(text);
        if (identifier.empty()) {
            data += text.front() == ' ' ? std::string_view() : text.substr(0, 1);
        } else {
            data.append(1, groupSeparator).append(identifier);
        }
        text.remove_prefix(identifier.empty() ? 1 : identifier.size() + 2);
    }
    return data;
}

} // namespace

bool looksLikeGs1(std::string_view text) {
    const bool isShipment = text.starts_with("00") && text.size() >= 20 && hasSoundCheckDigit(text.substr(2, 18));
    const bool isItem = (text.starts_with("01") || text.starts_with("02")) && text.size() >= 16 &&
                        hasSoundCheckDigit(text.substr(2, 14));
    return isShipment || isItem || !bracketedIdentifier(text).empty();
}

void readGs1(std::string_view data, Label& label) {
    const auto fields = elementsOf(data.starts_with('(') ? withoutBrackets(data) : std::string(data));
    // The items in the carton, before the carton as an item itself.
    const std::string gtin = valueOf(fields, {"02", "01"});
    if (!gtin.empty() && !hasSoundCheckDigit(gtin)) {
        throw Refusal(phrase("the check digit of its GTIN %1 is wrong", gtin));
    }
    // The maker's number, and the customer's.
    for (const std::string_view identifier : {"240", "241"}) {
        if (std::string code = valueOf(fields, {identifier}); !code.empty()) {
            label.partCodes.push_back(std::move(code));
        }
    }
    // A GTIN of 13 or 12 digits is padded with zeros, and may have been mapped without them.
    for (std::size_t zeros = 0; !gtin.empty() && zeros <= 2 && (zeros == 0 || gtin[zeros - 1] == '0'); ++zeros) {
        label.partCodes.push_back(gtin.substr(zeros));
    }
    label.lotNumber = valueOf(fields, {"10"});
    if (label.lotNumber.size() > longestBatch) {
        throw Refusal(phrase("its lot number runs on past 20 characters. Set the scanner to send FNC1 as GS"));
    }
    label.quantity = quantityOf(valueOf(fields, {"37", "30"}));
    label.reference = valueOf(fields, {"400"});
}

} // namespace lotgate::scan
