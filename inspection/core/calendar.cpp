#include "inspection/core/calendar.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <array>
#include <ctime>

namespace lotgate {
namespace {

std::string utcText(Instant instant, const char* format) {
    const std::time_t seconds = instant.time_since_epoch().count();
    std::tm parts{};
    gmtime_r(&seconds, &parts);
    std::array<char, 40> text{};
    return {text.data(), std::strftime(text.data(), text.size(), format, &parts)};
}

Date dateOf(const std::tm& parts) {
    return std::chrono::year(parts.tm_year + 1900) / (parts.tm_mon + 1) / parts.tm_mday;
}

} // namespace

Date parseDate(std::string_view text, std::string_view what) {
    const std::string written(trimmed(text));
    std::tm parts{};
    const char* const rest = strptime(written.c_str(), "%Y-%m-%d", &parts);
    const Date date = dateOf(parts);
    if (rest == nullptr || *rest != '\0' || !date.ok() || date.year() < std::chrono::year(1990) ||
        date.year() > std::chrono::year(2100)) {
        throw Refusal(
            phrase("%L1 must be a date from 1990 to 2100, written as 2026-11-03, not %2", what, inQuotes(written)));
    }
    return date;
}

Date localDate(Instant instant) {
    const std::time_t seconds = instant.time_since_epoch().count();
    std::tm parts{};
    localtime_r(&seconds, &parts);
    return dateOf(parts);
}

std::string isoText(Date date) {
    return utcText(std::chrono::sys_days(date), "%Y-%m-%d");
}

std::string isoText(Instant instant) {
    return utcText(instant, "%Y-%m-%dT%H:%M:%SZ");
}

std::string readableText(Instant instant) {
    return utcText(instant, "%Y-%m-%d %H:%M UTC");
}

} // namespace lotgate
