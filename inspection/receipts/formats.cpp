#include "inspection/receipts/formats.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/receipts/values.h"
#include "inspection/table/spelling.h"
#include "inspection/table/unsettled.h"

#include <algorithm>

namespace lotgate::receipts {
namespace {

using table::DateOrder;
using table::DecimalMark;

constexpr const char* askForOrder = fixedPhrase("give --date-order dmy or --date-order mdy");
constexpr const char* askForMark = fixedPhrase("give --decimal-mark point or --decimal-mark comma");

std::string placeOf(const Layout& layout, const Sample& sample) {
    return layout.location.sheet->originOf(sample.line) + ", " + table::columnText(layout.location, sample.cell.column);
}

std::string citation(const Sample& sample) {
    return phrase("%1 in row %2", inQuotes(sample.cell.text), sample.line);
}

/// The text cells of the columns whose headings hold one of the words.
std::vector<table::Cell> cellsUnder(const Layout& layout, const std::vector<std::string_view>& words) {
    const table::Location& location = layout.location;
    std::vector<table::Cell> cells;
    for (const table::Cell& heading : location.headings().filled()) {
        const std::string key = table::keyOf(heading.text);
        if (std::ranges::none_of(words, [&](std::string_view word) { return key.find(word) != std::string::npos; })) {
            continue;
        }
        for (std::size_t index = location.headingRow + 1; index < location.sheet->rowCount(); ++index) {
            const table::Cell cell = location.sheet->row(index)[heading.column];
            if (cell.kind == table::CellKind::Text && !cell.empty()) {
                cells.push_back(cell);
            }
        }
    }
    return cells;
}

struct DateSample {
    const Sample* sample;
    table::WrittenDate date;
};

using Orders = std::vector<DateOrder>;

Orders fitting(Orders orders, const table::WrittenDate& date) {
    std::erase_if(orders, [&](DateOrder order) { return !date.in(order); });
    return orders;
}

/// Keeps those that pass, unless none does.
template <typename Test>
void prefer(Orders& orders, Test passes) {
    if (std::ranges::any_of(orders, passes)) {
        std::erase_if(orders, [&](DateOrder order) { return !passes(order); });
    }
}

const DateSample* firstInDoubt(const std::vector<DateSample>& dates, const Orders& orders) {
    const auto found = std::ranges::find_if(dates, [&](const DateSample& each) {
        const auto differs = [&](DateOrder order) { return each.date.in(order) != each.date.in(orders.front()); };
        return each.sample->matters && std::ranges::any_of(orders, differs);
    });
    return found == dates.end() ? nullptr : &*found;
}

Orders ordersFittingAll(const Layout& layout, const std::vector<DateSample>& dates) {
    Orders orders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};
    const Sample* decisive = dates.front().sample;
    for (const DateSample& each : dates) {
        const Orders left = fitting(orders, each.date);
        if (left.empty()) {
            throw table::Unsettled(table::Question::DateOrder,
                                   phrase("%L1: %2 has its day and month in another order than %L3",
                                          placeOf(layout, *each.sample), inQuotes(each.sample->cell.text),
                                          citation(*decisive)),
                                   phrase("correct one of them, or %L1 to list the odd rows", askForOrder));
        }
        decisive = left.size() < orders.size() ? each.sample : decisive;
        orders = left;
    }
    return orders;
}

void narrowByCustom(const Layout& layout, const std::vector<DateSample>& dates, Orders& orders) {
    Orders byOtherColumns = orders;
    for (const table::Cell& cell : cellsUnder(layout, {"date", "datum", "日期"})) {
        if (const auto date = table::writtenDate(cell.text, layout.location.sheet->epoch); date.isDate()) {
            byOtherColumns = fitting(byOtherColumns, date);
        }
    }
    orders = byOtherColumns.empty() ? orders : byOtherColumns;
    // With two-digit years either end may be the year. It is the end that stays the same while the other changes.
    prefer(orders, [&](DateOrder order) {
        const auto year = dates.front().date.in(order)->year();
        return std::ranges::all_of(dates, [&](const DateSample& each) { return each.date.in(order)->year() == year; });
    });
    // No country writes the month first with dots.
    if (std::ranges::all_of(dates, [](const DateSample& each) { return each.date.dotted; })) {
        prefer(orders, [](DateOrder order) { return order != DateOrder::MonthFirst; });
    }
}

/// A spreadsheet that expects the other order turns 03/11 into the 11th of March, and leaves 24/11 as text.
void refuseHalfConverted(const Layout& layout, const std::vector<Sample>& samples,
                         const std::vector<DateSample>& texts) {
    const auto isPastTwelve = [](const DateSample& each) {
        return !each.date.in(DateOrder::DayFirst) || !each.date.in(DateOrder::MonthFirst);
    };
    const Sample* swappable = nullptr;
    for (const Sample& sample : samples) {
        const auto date = sample.cell.kind == table::CellKind::Date
                              ? table::writtenDate(sample.cell.text, {}).in(DateOrder::YearFirst)
                              : std::nullopt;
        if (date && date->day() > std::chrono::day(12)) {
            return;
        }
        if (date && sample.matters && static_cast<unsigned>(date->day()) != static_cast<unsigned>(date->month())) {
            swappable = &sample;
        }
    }
    if (swappable != nullptr && std::ranges::all_of(texts, isPastTwelve)) {
        throw Refusal(phrase("%L1: the spreadsheet may have swapped the day and month of %2, since it left %L3 as "
                             "text. Import the file that the workbook was made from, or retype its dates",
                             placeOf(layout, *swappable), inQuotes(swappable->cell.text),
                             citation(*texts.front().sample)));
    }
}

/// The one mark that a number is well formed with.
std::optional<DecimalMark> markShownBy(const std::string& number) {
    const bool byPoint = table::plainNumber(number, DecimalMark::Point).has_value();
    if (byPoint == table::plainNumber(number, DecimalMark::Comma).has_value()) {
        return std::nullopt;
    }
    return byPoint ? DecimalMark::Point : DecimalMark::Comma;
}

struct MarkEvidence {
    std::map<DecimalMark, const Sample*> byForm;
    std::map<DecimalMark, const Sample*> byWholeness;
    /// Such as "1,000", which is whole either way.
    const Sample* inDoubt = nullptr;
    std::set<bool> doubtsHavePoint;
    bool hasBareHundreds = false;
    bool hasBareThousands = false;
    bool needsMark = false;

    void add(const Sample& sample) {
        const std::string number = table::splitUnit(sample.cell.text).number;
        const auto byPoint = table::wholeNumber(number, DecimalMark::Point);
        const auto byComma = table::wholeNumber(number, DecimalMark::Comma);
        needsMark = needsMark || (sample.matters && byPoint != byComma);
        if (table::isDigits(number)) {
            (number.size() > 3 ? hasBareThousands : hasBareHundreds) = true;
        } else if (const auto mark = markShownBy(number)) {
            byForm.try_emplace(*mark, &sample);
        } else if (sample.matters && byPoint.has_value() != byComma.has_value()) {
            byWholeness.try_emplace(byPoint ? DecimalMark::Point : DecimalMark::Comma, &sample);
        } else if (sample.matters && byPoint != byComma) {
            inDoubt = inDoubt == nullptr ? &sample : inDoubt;
            doubtsHavePoint.insert(number.find('.') != std::string::npos);
        }
    }
};

} // namespace

std::optional<DateOrder> settleDateOrder(const Layout& layout, const std::vector<Sample>& dates) {
    std::vector<DateSample> open;
    for (const Sample& sample : dates) {
        if (const auto date = table::writtenDate(sample.cell.text, layout.location.sheet->epoch);
            date.dependsOnOrder()) {
            open.push_back({&sample, date});
        }
    }
    if (open.empty()) {
        return std::nullopt;
    }
    refuseHalfConverted(layout, dates, open);
    if (std::ranges::none_of(open, [](const DateSample& each) { return each.sample->matters; })) {
        return std::nullopt;
    }
    Orders orders = ordersFittingAll(layout, open);
    if (firstInDoubt(open, orders) != nullptr) {
        narrowByCustom(layout, open, orders);
    }
    const DateSample* const doubt = firstInDoubt(open, orders);
    if (doubt == nullptr) {
        return orders.front();
    }
    std::set<std::string> readings;
    for (const DateOrder order : orders) {
        readings.insert(isoText(*doubt->date.in(order)));
    }
    const bool yearInDoubt = orders.back() == DateOrder::YearFirst;
    throw table::Unsettled(table::Question::DateOrder,
                           placeOf(layout, *doubt->sample) + ": " +
                               phrase("the date %1 is ambiguous. It could be %L2, and %L3",
                                      inQuotes(doubt->sample->cell.text), eitherOf({readings.begin(), readings.end()}),
                                      yearInDoubt
                                          ? fixedPhrase("no date in the file tells the day from the month or year")
                                          : fixedPhrase("no date in the file tells the day from the month")),
                           yearInDoubt ? fixedPhrase("give --date-order dmy, mdy or ymd") : askForOrder);
}

std::optional<DecimalMark> settleDecimalMark(const Layout& layout, const std::vector<Sample>& counts) {
    MarkEvidence evidence;
    for (const Sample& sample : counts) {
        if (sample.cell.kind == table::CellKind::Text) {
            evidence.add(sample);
        }
    }
    if (!evidence.needsMark) {
        return std::nullopt;
    }
    const auto& witnesses = evidence.byForm.empty() ? evidence.byWholeness : evidence.byForm;
    if (witnesses.size() == 1) {
        return witnesses.begin()->first;
    }
    if (witnesses.size() == 2) {
        const Sample& point = *witnesses.at(DecimalMark::Point);
        throw table::Unsettled(table::Question::DecimalMark,
                               phrase("%L1: %2 has other decimal and thousands marks than %L3", placeOf(layout, point),
                                      inQuotes(point.cell.text), citation(*witnesses.at(DecimalMark::Comma))),
                               phrase("correct one of them, or %L1 to list the odd rows", askForMark));
    }
    std::set<DecimalMark> marks;
    for (const table::Cell& cell : cellsUnder(layout, {"qty", "quantity", "price", "amount", "cost", "weight", "menge",
                                                       "preis", "betrag", "数量", "单价", "金额"})) {
        if (const auto mark = markShownBy(table::splitUnit(cell.text).number)) {
            marks.insert(*mark);
        }
    }
    // Whatever writes "500" with no decimals does not write "1,000" for 1.
    if (marks.empty() && evidence.hasBareHundreds && !evidence.hasBareThousands &&
        evidence.doubtsHavePoint.size() == 1) {
        marks.insert(*evidence.doubtsHavePoint.begin() ? DecimalMark::Comma : DecimalMark::Point);
    }
    if (marks.size() == 1) {
        return *marks.begin();
    }
    const std::string number = table::splitUnit(evidence.inDoubt->cell.text).number;
    throw table::Unsettled(table::Question::DecimalMark,
                           phrase("%L1: the number %2 is ambiguous. It could be %3 or %4, and no number in the file "
                                  "tells the decimal mark from the thousands mark",
                                  placeOf(layout, *evidence.inDoubt), inQuotes(number),
                                  *table::wholeNumber(number, DecimalMark::Point),
                                  *table::wholeNumber(number, DecimalMark::Comma)),
                           askForMark);
}

} // namespace lotgate::receipts
