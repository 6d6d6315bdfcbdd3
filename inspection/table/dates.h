#pragma once

#include "inspection/table/sheet.h"

#include <array>
#include <optional>

namespace lotgate::table {

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

/// Reads "dmy", "mdy" or "ymd". Throws Refusal.
DateOrder parseDateOrder(std::string_view text);

/// "day, month, year".
std::string_view orderText(DateOrder order);

/// What a cell could mean. A time of day and its zone are dropped: the date is the one that is written.
struct WrittenDate {
    /// By DateOrder. Only dates from 1990 to 2100 count.
    std::array<std::optional<Date>, 3> readings;
    bool dotted = false;

    std::optional<Date> in(DateOrder order) const { return readings.at(static_cast<std::size_t>(order)); }
    bool isDate() const { return readings[0] || readings[1] || readings[2]; }
    bool dependsOnOrder() const { return readings[0] != readings[1] || readings[0] != readings[2]; }
};

WrittenDate writtenDate(std::string_view text, Date epoch);

} // namespace lotgate::table
