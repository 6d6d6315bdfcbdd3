#pragma once

#include "inspection/lot/supply.h"

namespace lotgate {

/// An empty date is an open end. Throws Refusal for a bad date, or an end before the start.
Period parsePeriod(std::string_view from, std::string_view to);

/// That many calendar months, of which the last is `last`.
Period monthsUpTo(std::chrono::year_month last, int count);

/// As many whole months as the period has or else as many days, ending the day before it. An open end counts as today.
/// Absent for a period with no start, or one that has not begun.
std::optional<Period> periodBefore(const Period& period, Date today);

/// "2026-01-01 to 2026-12-31", "from 2026-01-01", "up to 2026-12-31", "at any date".
std::string periodText(const Period& period);

/// "2026-03".
std::string monthText(std::chrono::year_month month);

} // namespace lotgate
