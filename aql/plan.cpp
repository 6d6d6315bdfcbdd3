#include "aql/plan.h"

#include "aql/tables.h"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace lotgate::aql {

char codeLetterFor(std::int64_t lotSize, Level level) {
    if (lotSize < 1 || lotSize > largestLot) {
        throw std::invalid_argument("the lot size must be from 1 to " + std::to_string(largestLot) + ", not " +
                                    std::to_string(lotSize));
    }
    const auto row = std::ranges::find_if(
        codeLetterTable(), [&](const auto& cells) { return cells[1] == "over" || lotSize <= std::stoll(cells[1]); });
    return row->at(stubColumns + static_cast<std::size_t>(level)).front();
}

Plan tablePlan(char codeLetter, Aql aql, Severity severity) {
    const Table& table = singleSamplingTable(severity);
    auto row = std::ranges::find_if(table, [&](const auto& cells) { return cells[0].front() == codeLetter; });
    // Row S is only the target of an arrow.
    if (row == table.end() || codeLetter == 'S') {
        throw std::invalid_argument(std::string("MIL-STD-105E has no code letter ") + codeLetter);
    }
    const std::size_t column = stubColumns + static_cast<std::size_t>(aql);
    const int step = row->at(column) == "^" ? -1 : 1;
    while (row->at(column).find('/') == std::string::npos) {
        row += step;
    }
    const std::string& cell = row->at(column);
    return {.codeLetter = codeLetter,
            .planLetter = row->at(0).front(),
            .sampleSize = std::stoi(row->at(1)),
            .accept = std::stoi(cell),
            .reject = std::stoi(cell.substr(cell.find('/') + 1))};
}

Plan planFor(std::int64_t lotSize, Level level, Aql aql, Severity severity) {
    Plan plan = tablePlan(codeLetterFor(lotSize, level), aql, severity);
    if (plan.sampleSize >= lotSize) {
        plan.sampleSize = static_cast<int>(lotSize);
        plan.fullInspection = true;
    }
    return plan;
}

Outcome outcomeOf(const Plan& plan, int inspected, int defectives) {
    if (defectives >= plan.reject) {
        return Outcome::Rejected;
    }
    if (inspected < plan.sampleSize) {
        return Outcome::Undecided;
    }
    return defectives <= plan.accept ? Outcome::Accepted : Outcome::AcceptedInGap;
}

std::string_view nameOf(Outcome outcome) {
    static constexpr std::array<std::string_view, 4> names{"undecided", "accepted", "accepted-in-gap", "rejected"};
    return names.at(static_cast<std::size_t>(outcome));
}

} // namespace lotgate::aql
