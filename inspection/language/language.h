#pragma once

#include <QString>

#include <array>
#include <optional>
#include <string_view>

namespace lotgate {

enum class Language { English, Chinese };
inline constexpr std::array allLanguages{Language::English, Language::Chinese};

/// "en", "zh_CN".
std::string_view codeOf(Language language);

/// In the language itself: "English", "简体中文".
QString ownNameOf(Language language);

/// Takes a code, "zh" or an English name, in any case. Throws Refusal.
Language parseLanguage(std::string_view text);

/// Text that the program has made of phrases, now or for a record of any age, in the reader's language.
/// What is not known stays as it is. It must not be given a user's text alone, which might happen to be a phrase.
QString inLanguage(Language language, const QString& text);

/// The translation of a phrase whose places are not filled yet, as tr() needs it.
std::optional<QString> patternInLanguage(Language language, const QString& pattern);

} // namespace lotgate
