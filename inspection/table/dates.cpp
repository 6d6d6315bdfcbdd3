#include "inspection/table/dates.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/table/spelling.h"

#include <algorithm>

namespace lotgate::table {
namespace {

constexpr std::size_t longestDate = 80;

struct DateParts {
    std::vector<std::string> numbers;
    /// If it is named.
    int month = 0;
};

int monthNamed(std::string_view word) {
    static constexpr std::array names{"jan january januar",
                                      "feb february februar",
                                      "mar march mär märz mrz",
                                      "apr april",
                                      "may mai",
                                      "jun june juni",
                                      "jul july juli",
                                      "aug august",
                                      "sep sept september",
                                      "oct october okt oktober",
                                      "nov november",
                                      "dec december dez dezember"};
    const auto* const found = std::ranges::find_if(names, [&](const char* each) { return isAmong(word, each); });
    return found == names.end() ? 0 : static_cast<int>(found - names.begin()) + 1;
}

/// Cuts off "14:30", "2:30:15 PM" or "14:30:15.5+08:00". False if what follows the date is not a time.
bool takeTime(std::string& text) {
    const auto colon = text.find(':');
    if (colon == std::string::npos) {
        return true;
    }
    const std::size_t start = colon == 0 ? 0 : text.find_last_not_of("0123456789", colon - 1) + 1;
    const bool isTime = start > 0 && (text[start - 1] == ' ' || text[start - 1] == 't') && colon > start &&
                        colon - start <= 2 && std::stoi(text.substr(start, colon - start)) <= 24 &&
                        isDigits(text.substr(colon + 1, 2));
    text.resize(start);
    return isTime;
}

std::optional<DateParts> partsOf(std::string_view text) {
    const auto inWord = [](char letter) { return isAsciiLetter(letter) || !isAscii(letter); };
    DateParts parts;
    while (!text.empty()) {
        std::size_t length = 1;
        if (isDigit(text.front())) {
            length = std::ranges::find_if_not(text, isDigit) - text.begin();
            parts.numbers.emplace_back(text.substr(0, length));
        } else if (inWord(text.front())) {
            length = std::ranges::find_if_not(text, inWord) - text.begin();
            const std::string_view word = text.substr(0, length);
            if (parts.month == 0 && monthNamed(word) != 0) {
                parts.month = monthNamed(word);
            } else if (!isAmong(word,
                                "t st nd rd th of at mon tue wed thu fri sat sun monday tuesday wednesday "
                                "thursday friday saturday sunday 星期一 星期二 星期三 星期四 星期五 星期六 星期")) {
                return std::nullopt;
            }
        } else if (std::string_view("-/., ").find(text.front()) == std::string_view::npos) {
            return std::nullopt;
        }
        text.remove_prefix(length);
    }
    return parts;
}

std::optional<Date> inRange(Date date) {
    const bool fits = date.ok() && date.year() >= std::chrono::year(1990) && date.year() <= std::chrono::year(2100);
    return fits ? std::optional(date) : std::nullopt;
}

std::optional<Date> dateFrom(const std::string& year, const std::string& month, const std::string& day) {
    if ((year.size() != 2 && year.size() != 4) || month.size() > 2 || day.size() > 2) {
        return std::nullopt;
    }
    const int written = std::stoi(year);
    const int century = written < 90 ? 2000 : 1900;
    return inRange(std::chrono::year(year.size() == 2 ? century + written : written) / std::stoi(month) /
                   std::stoi(day));
}

WrittenDate certain(std::optional<Date> date) {
    return {{date, date, date}};
}

/// "20261103", with or without a time, or a count of days, with or without a fraction.
WrittenDate runTogether(const std::vector<std::string>& numbers, Date epoch) {
    const std::string& first = numbers.front();
    if (first.size() == 5) {
        return certain(inRange(std::chrono::sys_days(epoch) + std::chrono::days(std::stoi(first))));
    }
    const std::size_t timeDigits = first.size() + (numbers.size() == 2 ? numbers[1].size() : 0) - 8;
    if (first.size() < 8 || (timeDigits != 0 && timeDigits != 4 && timeDigits != 6)) {
        return {};
    }
    return certain(dateFrom(first.substr(0, 4), first.substr(4, 2), first.substr(6, 2)));
}

} // namespace

DateOrder parseDateOrder(std::string_view text) {
    static constexpr std::array<std::string_view, 3> names{"dmy", "mdy", "ymd"};
    const auto* const found = std::ranges::find(names, asciiLower(trimmed(text)));
    if (found == names.end()) {
        throw Refusal(phrase("the date order must be dmy, mdy or ymd, not %1", inQuotes(text)));
    }
    return static_cast<DateOrder>(found - names.begin());
}

std::string_view orderText(DateOrder order) {
    static constexpr std::array names{fixedPhrase("day, month, year"), fixedPhrase("month, day, year"),
                                      fixedPhrase("year, month, day")};
    return names.at(static_cast<std::size_t>(order));
}

WrittenDate writtenDate(std::string_view text, Date epoch) {
    if (text.size() > longestDate) {
        return {};
    }
    std::string date = asciiLower(narrowed(text));
    const bool yearLeads = date.find("年") != std::string::npos;
    replaceAll(date, "时", ":");
    for (const std::string_view word : {"年", "月", "日", "号", "上午", "下午"}) {
        replaceAll(date, word, " ");
    }
    const auto parts = takeTime(date) ? partsOf(date) : std::nullopt;
    if (!parts || parts->numbers.empty()) {
        return {};
    }
    const std::vector<std::string>& numbers = parts->numbers;
    if (parts->month != 0) {
        const bool yearFirst = numbers.front().size() == 4;
        return numbers.size() != 2 ? WrittenDate{}
                                   : certain(dateFrom(numbers[yearFirst ? 0 : 1], std::to_string(parts->month),
                                                      numbers[yearFirst ? 1 : 0]));
    }
    if (numbers.size() != 3) {
        return numbers.size() < 3 && isDigit(date.front()) ? runTogether(numbers, epoch) : WrittenDate{};
    }
    if (yearLeads || numbers[0].size() == 4) {
        return certain(dateFrom(numbers[0], numbers[1], numbers[2]));
    }
    return {{dateFrom(numbers[2], numbers[1], numbers[0]), dateFrom(numbers[2], numbers[0], numbers[1]),
             dateFrom(numbers[0], numbers[1], numbers[2])},
            std::ranges::count(date, '.') >= 2};
}

} // namespace lotgate::table
