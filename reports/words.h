#pragma once

#include "inspection/core/phrase.h"
#include "inspection/language/language.h"

#include <string>
#include <vector>

namespace lotgate {

/// Text for a report, whose language is chosen later. It knows which of its parts a user typed, so that a supplier
/// named "Major" is never taken for the class of that name.
class Words {
public:
    Words() = default;

    /// The program's own words, made of phrases now or for a record of any age.
    Words(std::string english) : text_(std::move(english)) {}
    Words(const char* english) : text_(english) {}
    Words(const QString& english) : text_(english.toStdString()) {}

    /// The same in every language.
    static Words asTyped(const std::string& text) { return {"%1", {text}}; }

    /// As lotgate::phrase(), but the values are kept apart. One that fills a %L place may itself be Words.
    template <typename... Values>
    static Words phrase(std::string pattern, const Values&... values) {
        static_assert(sizeof...(values) > 0 && sizeof...(values) <= mostValues);
        return {std::move(pattern), {valueOf(values)...}};
    }

    std::string in(Language language) const;
    bool empty() const { return in(Language::English).empty(); }

    /// Each side is translated by itself.
    Words then(const Words& next) const { return {"%L1%L2", {*this, next}}; }

    bool operator==(const Words& other) const { return in(Language::English) == other.in(Language::English); }

private:
    static constexpr std::size_t mostValues = 6;

    Words(std::string pattern, std::vector<Words> values) : text_(std::move(pattern)), values_(std::move(values)) {}

    template <typename Value>
    static Words valueOf(const Value& value) {
        if constexpr (std::same_as<Value, Words>) {
            return value;
        } else {
            return PhraseValue(value).text;
        }
    }

    /// A pattern if there are values, and otherwise finished text.
    std::string text_;
    std::vector<Words> values_;
};

/// Stands once on each page or in the notes of a report that is not in English.
constexpr const char* translationNotice = fixedPhrase("This translation is model-made. The English record governs.");

} // namespace lotgate
