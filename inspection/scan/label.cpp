#include "inspection/scan/label.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/scan/fields.h"

#include <algorithm>
#include <array>

namespace lotgate::scan {
namespace {

constexpr std::string_view envelopeHeader = "[)>";

struct Spelling {
    char control;
    /// The first is the one that is shown.
    std::array<std::string_view, 4> forms;
};

constexpr std::array<Spelling, 3> spellings{{{groupSeparator, {"<GS>", "{GS}", "[GS]", "\u241D"}},
                                             {recordSeparator, {"<RS>", "{RS}", "[RS]", "\u241E"}},
                                             {endOfTransmission, {"<EOT>", "{EOT}", "[EOT]", "\u2404"}}}};

std::string withControls(std::string_view code) {
    std::string text(code);
    for (const Spelling& spelling : spellings) {
        for (const std::string_view form : spelling.forms) {
            for (auto at = text.find(form); at != std::string::npos; at = text.find(form, at)) {
                text.replace(at, form.size(), 1, spelling.control);
            }
        }
    }
    return text;
}

/// ISO/IEC 15424: "]", a letter for the symbology, and a modifier.
bool hasSymbologyIdentifier(std::string_view text) {
    const auto isLetter = [](char each) { return (each >= 'A' && each <= 'Z') || (each >= 'a' && each <= 'z'); };
    return text.size() >= 3 && text[0] == ']' && isLetter(text[1]) && text[2] >= '0' && text[2] <= '9';
}

/// Some distributors print a ">" before the header.
std::string_view withoutLeadIn(std::string_view text) {
    return text.starts_with(">[)>") ? text.substr(1) : text;
}

void readEnvelope(std::string_view text, Label& label) {
    text = text.substr(0, text.find(endOfTransmission));
    if (text.find(groupSeparator) == std::string_view::npos) {
        throw Refusal(phrase("its fields run together. Set the scanner to send control characters, GS above all"));
    }
    std::string identified;
    std::string gs1;
    while (!text.empty()) {
        const std::string_view record = text.substr(0, text.find(recordSeparator));
        text.remove_prefix(std::min(record.size() + 1, text.size()));
        if (record.starts_with("06") || record.starts_with("05")) {
            (record.starts_with("06") ? identified : gs1).append(record.substr(2)).append(1, groupSeparator);
        }
    }
    if (!identified.empty()) {
        readDataIdentifiers(identified, label);
    } else if (!gs1.empty()) {
        readGs1(gs1, label);
    } else {
        throw Refusal(phrase("it is in neither format 06 nor format 05 of ISO/IEC 15434"));
    }
}

bool looksLikeSingleField(std::string_view text) {
    const bool isCount = text.starts_with('Q') && text.find_first_not_of("0123456789", 1) == std::string_view::npos;
    const auto opens = [&](std::string_view identifier) {
        return text.size() > identifier.size() && text.starts_with(identifier);
    };
    return (isCount && text.size() > 1) || std::ranges::any_of(std::array{"1P", "P", "30P", "1T", "11K", "16K"}, opens);
}

} // namespace

bool opensLabel(std::string_view start) {
    return withoutLeadIn(start).starts_with(envelopeHeader) || hasSymbologyIdentifier(start);
}

Label parseLabel(std::string_view code) {
    if (code.size() > longestCode) {
        return {.problem = fixedPhrase("it is longer than any label")};
    }
    const std::string whole = withControls(trimmed(code));
    const std::string_view symbology = hasSymbologyIdentifier(whole) ? std::string_view(whole).substr(0, 3) : "";
    const std::string_view text = withoutLeadIn(std::string_view(whole).substr(symbology.size()));
    static constexpr std::array<std::string_view, 5> gs1Symbologies{"]C1", "]d2", "]Q3", "]e0", "]J1"};
    Label label;
    try {
        if (text.starts_with(envelopeHeader)) {
            label.kind = Label::Kind::Envelope;
            readEnvelope(text.substr(envelopeHeader.size()), label);
        } else if (holds(gs1Symbologies, symbology) ||
                   looksLikeGs1(text.substr(text.starts_with(groupSeparator) ? 1 : 0))) {
            label.kind = Label::Kind::Gs1;
            readGs1(text, label);
        } else {
            // The whole text comes first, since a part's own number may begin with P.
            if (looksLikeSingleField(text)) {
                label.kind = Label::Kind::SingleField;
                readDataIdentifiers(text, label);
            }
            if (label.kind == Label::Kind::Plain || !label.partCodes.empty()) {
                label.partCodes.insert(label.partCodes.begin(), parseLine(text, fixedPhrase("it"), 120));
            }
        }
    } catch (const Refusal& refusal) {
        return {.kind = label.kind, .problem = refusal.what()};
    }
    return label;
}

std::string readableCode(std::string_view code) {
    std::string text;
    for (const char letter : code) {
        if (const Spelling* const spelling = findBy(spellings, &Spelling::control, letter)) {
            text += spelling->forms.front();
        } else if (const auto number = static_cast<unsigned char>(letter); number < ' ' || number == 0x7F) {
            text.append("<").append(std::to_string(number)).append(">");
        } else {
            text += letter;
        }
    }
    return text;
}

} // namespace lotgate::scan
