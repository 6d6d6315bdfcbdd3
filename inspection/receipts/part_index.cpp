#include "inspection/receipts/part_index.h"

#include "inspection/core/text.h"
#include "inspection/criteria/specification.h"
#include "inspection/table/spelling.h"

namespace lotgate::receipts {

std::string codeKey(std::string_view code) {
    return asciiLower(table::narrowed(code));
}

std::string codeIn(std::string_view text) {
    const std::string narrow = table::narrowed(text);
    const auto close = narrow.find(']');
    const bool bracketed = narrow.starts_with('[') && close != std::string::npos && close > 1;
    return std::string(bracketed ? trimmed(std::string_view(narrow).substr(1, close - 1)) : trimmed(text));
}

PartIndex::PartIndex(const std::vector<Part>& parts, const std::vector<ItemCode>& itemCodes) {
    for (const ItemCode& each : itemCodes) {
        partOfKey_[codeKey(each.code)] = each.part;
    }
    for (const Part& part : parts) {
        numbers_[codeKey(part.number)] = part.number;
        partOfKey_[codeKey(part.number)] = part.number;
        for (const std::string& code : part.orderingCodes) {
            partOfKey_[codeKey(code)] = part.number;
        }
    }
}

std::optional<std::string> PartIndex::find(std::string_view code) const {
    auto found = partOfKey_.find(codeKey(code));
    if (found == partOfKey_.end()) {
        found = partOfKey_.find(codeKey(codeIn(code)));
    }
    return found == partOfKey_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::string> PartIndex::mentionedIn(std::string_view text) const {
    const std::string key = codeKey(text);
    // Backwards, so that of two numbers of which one begins the other, the longer is tried first.
    for (auto each = numbers_.rbegin(); each != numbers_.rend(); ++each) { // NOLINT(modernize-loop-convert)
        if (key.find(each->first) != std::string::npos) {
            return each->second;
        }
    }
    return std::nullopt;
}

} // namespace lotgate::receipts
