#include "inspection/scan/fields.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

namespace lotgate::scan {

std::string valueOf(const std::vector<LabelField>& fields, const std::vector<std::string_view>& identifiers) {
    for (const std::string_view identifier : identifiers) {
        std::string value;
        for (const LabelField& field : fields) {
            if (field.identifier != identifier || field.value.empty()) {
                continue;
            }
            if (!value.empty() && value != field.value) {
                throw Refusal(phrase("it gives both %1 and %2 under %3, as for a mixed load", inQuotes(value),
                                     inQuotes(field.value), field.identifier));
            }
            value = field.value;
        }
        if (!value.empty()) {
            return parseLine(value, phrase("the value under %1", identifier), 120);
        }
    }
    return {};
}

std::optional<std::int64_t> quantityOf(const std::string& text) {
    return text.empty() ? std::nullopt
                        : std::optional(parseWholeNumber(text, fixedPhrase("its quantity"), 1, 99'999'999));
}

} // namespace lotgate::scan
