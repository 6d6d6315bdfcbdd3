#include "inspection/scan/label.h"

#include "inspection/core/text.h"
#include "tests/fuzz/targets/targets.h"

#include <algorithm>

namespace lotgate::test {

void fuzzLabel(std::string_view bytes) {
    const auto isOneLine = [](const std::string& text) {
        return isValidUtf8(text) && std::ranges::none_of(text, [](unsigned char byte) { return byte < ' '; });
    };
    const scan::Label label = scan::parseLabel(bytes);
    requireInvariant(label.problem.empty() || label == scan::Label{.kind = label.kind, .problem = label.problem},
                     "a code with a problem gives no value");
    requireInvariant(isOneLine(label.lotNumber) && isOneLine(label.reference) &&
                         std::ranges::all_of(label.partCodes, isOneLine),
                     "every value is one line of text");
    requireInvariant(label.quantity.value_or(1) > 0, "a quantity is positive");
    requireInvariant(!isValidUtf8(bytes) || isOneLine(scan::readableCode(bytes)), "a code can be shown on one line");
}

} // namespace lotgate::test
