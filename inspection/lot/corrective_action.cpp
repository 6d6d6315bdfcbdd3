#include "inspection/lot/corrective_action.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <array>
#include <limits>

namespace lotgate {
namespace {

int daysPast(Date due, Date day) {
    return std::max(0, static_cast<int>((std::chrono::sys_days(day) - std::chrono::sys_days(due)).count()));
}

} // namespace

int ActionRequest::daysOverdue(Date today) const {
    return state == RequestState::Open ? daysPast(content.due, today) : 0;
}

std::string nameOf(RequestId id) {
    return "CAR-" + std::to_string(static_cast<std::int64_t>(id));
}

RequestId parseRequestId(std::string_view text) {
    constexpr std::string_view prefix = "car-";
    return RequestId{parseWholeNumber(text.substr(asciiLower(text).starts_with(prefix) ? prefix.size() : 0),
                                      fixedPhrase("the request's number"), 1, std::numeric_limits<int>::max())};
}

std::string_view nameOf(RequestState state) {
    static constexpr std::array names{fixedPhrase("open"), fixedPhrase("closed"), fixedPhrase("cancelled")};
    return names.at(static_cast<std::size_t>(state));
}

std::string statusText(const ActionRequest& request, Date today) {
    if (request.state == RequestState::Cancelled) {
        return fixedPhrase("Cancelled");
    }
    const int late = daysPast(request.content.due, request.closed.value_or(today));
    if (request.closed) {
        return late == 0 ? fixedPhrase("Closed") : phrase("Closed %L1 late", counted(late, "day"));
    }
    return late == 0 ? fixedPhrase("Open") : phrase("Overdue by %L1", counted(late, "day"));
}

} // namespace lotgate
