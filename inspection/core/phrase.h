#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>

/// Records, JSON and the command line are in English. A sentence is put into the reader's language only where it is
/// shown, by finding the phrase that it was made from: see inspection/language/. So each is written as one whole
/// phrase.
namespace lotgate {

/// What fills a place in a phrase.
struct PhraseValue {
    PhraseValue(std::string words) : text(std::move(words)) {}
    PhraseValue(std::string_view words) : text(words) {}
    PhraseValue(const char* words) : text(words) {}

    template <std::integral Number>
    requires(!std::same_as<Number, char> && !std::same_as<Number, bool>) PhraseValue(Number number)
        : text(std::to_string(number)) {}

    std::string text;
};

std::string filledPhrase(std::string_view pattern, std::initializer_list<PhraseValue> values);

/// %1 to %9 stand for values that are never translated: numbers, names, and all that a user typed. %L1 to %L9 stand for
/// the program's own words, which are. The pattern must be a literal, so that it is found for translating.
template <typename... Values>
std::string phrase(std::string_view pattern, const Values&... values) {
    return filledPhrase(pattern, {PhraseValue(values)...});
}

/// Marks words for translating where a constant is needed.
constexpr const char* fixedPhrase(const char* words) {
    return words;
}

} // namespace lotgate
