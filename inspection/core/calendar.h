#pragma once

#include <chrono>
#include <string>
#include <string_view>

namespace lotgate {

/// In UTC.
using Instant = std::chrono::sys_seconds;
using Date = std::chrono::year_month_day;

/// Reads YYYY-MM-DD from 1990 to 2100. Throws Refusal, naming `what`.
Date parseDate(std::string_view text, std::string_view what);

/// The date on this computer's wall calendar.
Date localDate(Instant instant);

/// "2026-11-03".
std::string isoText(Date date);

/// "2026-11-03T08:15:00Z".
std::string isoText(Instant instant);

/// "2026-11-03 08:15 UTC".
std::string readableText(Instant instant);

} // namespace lotgate
