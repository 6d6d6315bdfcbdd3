#include "reports/figures/period.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

namespace lotgate {

Period parsePeriod(std::string_view from, std::string_view to) {
    const auto end = [](std::string_view text, const char* what) {
        return trimmed(text).empty() ? std::nullopt : std::optional(parseDate(text, what));
    };
    const Period period{end(from, fixedPhrase("the start of the period")),
                        end(to, fixedPhrase("the end of the period"))};
    if (period.from && period.to && *period.to < *period.from) {
        throw Refusal(
            phrase("the period ends on %1, before it starts on %2", isoText(*period.to), isoText(*period.from)));
    }
    return period;
}

Period monthsUpTo(std::chrono::year_month last, int count) {
    return {(last - std::chrono::months(count - 1)) / 1, Date(last / std::chrono::last)};
}

std::optional<Period> periodBefore(const Period& period, Date today) {
    using std::chrono::days;
    using std::chrono::sys_days;
    const Date to = period.to.value_or(today);
    if (!period.from || to < *period.from) {
        return std::nullopt;
    }
    const auto firstMonth = period.from->year() / period.from->month();
    const auto lastMonth = to.year() / to.month();
    if (*period.from == firstMonth / 1 && to == Date(lastMonth / std::chrono::last)) {
        return monthsUpTo(firstMonth - std::chrono::months(1), static_cast<int>((lastMonth - firstMonth).count()) + 1);
    }
    const sys_days end = sys_days(*period.from) - days(1);
    return Period{end - (sys_days(to) - sys_days(*period.from)), end};
}

std::string periodText(const Period& period) {
    if (period.from && period.to) {
        return phrase("%1 to %2", isoText(*period.from), isoText(*period.to));
    }
    if (period.from) {
        return phrase("from %1", isoText(*period.from));
    }
    return period.to ? phrase("up to %1", isoText(*period.to)) : fixedPhrase("at any date");
}

std::string monthText(std::chrono::year_month month) {
    return isoText(month / 1).substr(0, 7);
}

} // namespace lotgate
