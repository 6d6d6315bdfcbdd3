#pragma once

#include "inspection/scan/label.h"

namespace lotgate::scan {

/// A value with its data identifier or application identifier.
struct LabelField {
    std::string identifier;
    std::string value;
};

/// Both throw Refusal, with the cause, for data that breaks its standard or contradicts itself.
void readDataIdentifiers(std::string_view data, Label& label);
void readGs1(std::string_view data, Label& label);

/// Whether the text starts as GS1 data does: with "(01)" or the like, or with a key whose check digit is right.
bool looksLikeGs1(std::string_view text);

/// The value of the first of the identifiers that the fields have.
/// Throws Refusal if it has two values, as on the label of a mixed load.
std::string valueOf(const std::vector<LabelField>& fields, const std::vector<std::string_view>& identifiers);

/// Nothing for empty text. Throws Refusal unless it is a count of units.
std::optional<std::int64_t> quantityOf(const std::string& text);

} // namespace lotgate::scan
