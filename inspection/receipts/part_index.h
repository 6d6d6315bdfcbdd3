#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lotgate {
struct Part;
}

namespace lotgate::receipts {

/// The factory's own code for a part, or a GTIN.
struct ItemCode {
    std::string code;
    std::string part;

    bool operator==(const ItemCode&) const = default;
};

/// Codes that are equal in this form are one code. Leading zeros count.
std::string codeKey(std::string_view code);

/// The code itself, out of Odoo's "[CODE] Name".
std::string codeIn(std::string_view text);

/// Every name of every part.
class PartIndex {
public:
    /// A part's number or ordering code overrules an item code that is spelt the same.
    PartIndex(const std::vector<Part>& parts, const std::vector<ItemCode>& itemCodes);

    /// The number of the part with just this number, ordering code or item code.
    std::optional<std::string> find(std::string_view code) const;

    /// A part whose number stands somewhere in the text. It is for a suggestion only: another ordering code of the
    /// same glass may have other limits.
    std::optional<std::string> mentionedIn(std::string_view text) const;

private:
    std::map<std::string, std::string> partOfKey_;
    std::map<std::string, std::string> numbers_;
};

} // namespace lotgate::receipts
