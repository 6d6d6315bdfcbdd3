#include "aql/terms.h"

#include <array>
#include <cctype>
#include <charconv>
#include <optional>
#include <stdexcept>
#include <string>

namespace lotgate::aql {
namespace {

constexpr std::array<std::string_view, 26> aqlNames{
    "0.010", "0.015", "0.025", "0.040", "0.065", "0.10", "0.15", "0.25", "0.40", "0.65", "1.0", "1.5", "2.5",
    "4.0",   "6.5",   "10",    "15",    "25",    "40",   "65",   "100",  "150",  "250",  "400", "650", "1000"};
constexpr std::array<std::string_view, 7> levelNames{"S-1", "S-2", "S-3", "S-4", "I", "II", "III"};
constexpr std::array<std::string_view, 3> severityNames{"normal", "tightened", "reduced"};

template <typename Term>
std::vector<Term> firstTerms(std::size_t count) {
    std::vector<Term> terms;
    terms.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        terms.push_back(static_cast<Term>(index));
    }
    return terms;
}

std::optional<double> numberIn(std::string_view text) {
    const auto first = text.find_first_not_of(' ');
    const auto last = text.find_last_not_of(" %");
    if (last == std::string_view::npos) {
        return std::nullopt;
    }
    std::string digits(text.substr(first, last - first + 1));
    if (const auto comma = digits.find(','); comma != std::string::npos) {
        digits[comma] = '.';
    }
    double value = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, value);
    return error == std::errc{} && stop == end ? std::optional(value) : std::nullopt;
}

std::string withoutCaseOrHyphen(std::string_view text) {
    std::string plain;
    for (const char letter : text) {
        if (letter != '-' && letter != ' ') {
            plain += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
        }
    }
    return plain;
}

template <typename Term, typename Normalise>
Term parse(std::string_view text, std::string_view what, const std::vector<Term>& terms, Normalise normalise) {
    std::string choices;
    for (const Term term : terms) {
        if (normalise(text) == normalise(nameOf(term))) {
            return term;
        }
        choices += (choices.empty() ? "" : ", ") + std::string(nameOf(term));
    }
    throw std::invalid_argument(std::string(what) + " \"" + std::string(text) +
                                "\" is not in MIL-STD-105E, which has " + choices);
}

} // namespace

std::vector<Aql> allAqls() {
    return firstTerms<Aql>(aqlNames.size());
}

std::vector<Level> allLevels() {
    return firstTerms<Level>(levelNames.size());
}

std::vector<Severity> allSeverities() {
    return firstTerms<Severity>(severityNames.size());
}

std::string_view nameOf(Aql aql) {
    return aqlNames.at(static_cast<std::size_t>(aql));
}

std::string_view nameOf(Level level) {
    return levelNames.at(static_cast<std::size_t>(level));
}

std::string_view nameOf(Severity severity) {
    return severityNames.at(static_cast<std::size_t>(severity));
}

double percentOf(Aql aql) {
    return numberIn(nameOf(aql)).value();
}

Aql parseAql(std::string_view text) {
    return parse(text, "AQL", allAqls(), numberIn);
}

Level parseLevel(std::string_view text) {
    return parse(text, "inspection level", allLevels(), withoutCaseOrHyphen);
}

Severity parseSeverity(std::string_view text) {
    return parse(text, "severity", allSeverities(), withoutCaseOrHyphen);
}

} // namespace lotgate::aql
