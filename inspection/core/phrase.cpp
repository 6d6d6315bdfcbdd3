#include "inspection/core/phrase.h"

namespace lotgate {

std::string filledPhrase(std::string_view pattern, std::initializer_list<PhraseValue> values) {
    std::string text;
    for (std::size_t place = 0; place < pattern.size(); ++place) {
        const std::size_t digit = place + (pattern.substr(place).starts_with("%L") ? 2 : 1);
        const std::size_t index = digit < pattern.size() ? pattern[digit] - '1' : values.size();
        if (pattern[place] == '%' && index < values.size()) {
            text += std::data(values)[index].text;
            place = digit;
        } else {
            text += pattern[place];
        }
    }
    return text;
}

} // namespace lotgate
