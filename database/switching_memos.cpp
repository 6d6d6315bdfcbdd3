#include "database/switching_memos.h"

#include "database/suppliers.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

#include <algorithm>
#include <charconv>

namespace lotgate::db {
namespace {

// A memo is a list of whole numbers, enumerators among them. A version that renumbers those must delete the memos.
void appendToMemo(std::string& memo, std::initializer_list<std::int64_t> numbers) {
    for (const std::int64_t number : numbers) {
        memo.append(std::to_string(number)) += ' ';
    }
}

class MemoReader {
public:
    explicit MemoReader(std::string_view memo) : rest_(memo) {}

    bool atEnd() const { return rest_.empty(); }

    template <typename Type = std::int64_t>
    Type next() {
        std::int64_t number = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), number);
        const auto length = static_cast<std::size_t>(end - rest_.data());
        if (error != std::errc() || length == rest_.size()) {
            throw Fault(phrase("the table switching_memos is damaged; its rows are no records, and may be deleted"));
        }
        rest_.remove_prefix(length + 1);
        return static_cast<Type>(number);
    }

private:
    std::string_view rest_;
};

void recall(ClassState& state, const std::string& switchesMemo, const std::string& resultsMemo) {
    std::vector<aql::Switch> switches;
    for (MemoReader memo(switchesMemo); !memo.atEnd();) {
        state.switchedAt.emplace_back(std::chrono::seconds(memo.next()));
        aql::Switch change{memo.next<aql::Cause>()};
        for (std::int64_t left = memo.next(); left > 0; --left) {
            change.lots.push_back(memo.next());
        }
        switches.push_back(std::move(change));
    }
    std::vector<aql::LotResult> results;
    for (MemoReader memo(resultsMemo); !memo.atEnd();) {
        results.push_back(
            {memo.next(), memo.next<aql::Severity>(), memo.next<aql::Outcome>(), memo.next<int>(), memo.next<int>()});
    }
    state.switching = aql::Switching(state.defectClass.aql, std::move(switches), std::move(results));
}

std::string switchesMemoOf(const ClassState& state) {
    std::string memo;
    for (std::size_t index = 0; index < state.switchedAt.size(); ++index) {
        const aql::Switch& change = state.switching.switches().at(index);
        appendToMemo(memo, {state.switchedAt[index].time_since_epoch().count(), static_cast<int>(change.cause),
                            std::ssize(change.lots)});
        for (const std::int64_t lot : change.lots) {
            appendToMemo(memo, {lot});
        }
    }
    return memo;
}

std::string resultsMemoOf(const ClassState& state) {
    std::string memo;
    for (const aql::LotResult& result : state.switching.recentResults()) {
        appendToMemo(memo, {result.lot, static_cast<int>(result.severity), static_cast<int>(result.outcome),
                            result.sampleSize, result.defectives});
    }
    return memo;
}

std::int64_t newestMemo(Connection& connection, std::optional<SupplierId> supplier, const std::string& part) {
    return connection
        .run("SELECT max(serial) FROM switching_memos WHERE supplier_id = ? AND part = ?", {supplier, part})
        .at(0)
        .at(0)
        .optional()
        .value_or(0);
}

} // namespace

std::vector<ClassState> loadClassStates(Connection& connection, const Source& source, const Standard& standard) {
    const auto supplier = findSupplier(connection, source.supplier);
    const auto memos = connection.run("SELECT class, aql, through_event_id, switches, recent_results "
                                      "FROM switching_memos WHERE supplier_id = ? AND part = ? AND serial = ?",
                                      {supplier, source.part, newestMemo(connection, supplier, source.part)});
    std::vector<ClassState> states = firstStates(standard);
    EventId through{};
    for (ClassState& state : states) {
        const auto memo = std::ranges::find_if(memos, [&](const Record& row) {
            return row[0].text() == state.defectClass.id && row[1].text() == nameOf(state.defectClass.aql);
        });
        if (memo == memos.end()) {
            states = firstStates(standard);
            through = {};
            break;
        }
        recall(state, memo->at(3).text(), memo->at(4).text());
        through = memo->at(2).number<EventId>();
    }
    return advanced(std::move(states), switchingHistory(connection, source, through), lotNumbers(connection));
}

void rememberClassStates(Connection& connection, const Source& source, const std::vector<ClassState>& states) {
    const auto supplier = findSupplier(connection, source.supplier);
    const std::int64_t serial = newestMemo(connection, supplier, source.part) + 1;
    // Every second, fourth, eighth memo and so on is kept that much longer. So they stay few, and a change to a lot
    // finds one to fall back on that is not much older than the lot.
    connection.run(
        "DELETE FROM switching_memos WHERE supplier_id = ? AND part = ? AND ? - serial > 4 * (serial & -serial)",
        {supplier, source.part, serial});
    for (const ClassState& state : states) {
        connection.run("INSERT INTO switching_memos VALUES (?, ?, ?, ?, ?, (SELECT max(id) FROM events), ?, ?)",
                       {supplier, source.part, serial, state.defectClass.id, nameOf(state.defectClass.aql),
                        switchesMemoOf(state), resultsMemoOf(state)});
    }
}

void forgetSwitchingThatRestsOn(Connection& connection, LotId lot) {
    connection.run(R"(DELETE FROM switching_memos
                      WHERE (supplier_id, part) = (SELECT supplier_id, part FROM lots WHERE id = ?)
                          AND through_event_id >= (SELECT min(closing_event_id) FROM verdicts WHERE lot_id = ?))",
                   {lot, lot});
}

} // namespace lotgate::db
