#include "reports/words.h"

#include <array>

namespace lotgate {

std::string Words::in(Language language) const {
    if (values_.empty()) {
        return language == Language::English ? text_
                                             : inLanguage(language, QString::fromStdString(text_)).toStdString();
    }
    std::array<std::string, mostValues> texts;
    for (std::size_t index = 0; index < values_.size(); ++index) {
        const bool isTranslated = text_.find("%L" + std::to_string(index + 1)) != std::string::npos;
        texts.at(index) = values_[index].in(isTranslated ? language : Language::English);
    }
    const auto translation = patternInLanguage(language, QString::fromStdString(text_));
    return filledPhrase(translation ? translation->toStdString() : text_,
                        {texts[0], texts[1], texts[2], texts[3], texts[4], texts[5]});
}

} // namespace lotgate
