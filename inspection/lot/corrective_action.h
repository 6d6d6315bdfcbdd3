#pragma once

#include "inspection/lot/lot.h"

namespace lotgate {

enum class RequestId : long long {};

enum class RequestState { Open, Closed, Cancelled };

/// What the two sides write into a corrective action request. The last three are empty until they are known.
struct RequestContent {
    std::string problem;
    std::string owner;
    Date due{};
    std::string cause;
    std::string action;
    std::string verification;

    bool operator==(const RequestContent&) const = default;
};

/// A corrective action request: it asks a supplier to find and remove the cause of a rejected lot.
struct ActionRequest {
    RequestId id{};
    LotId lot{};
    Receipt receipt;
    /// The lot may have been amended or voided since the request was raised.
    LotState lotState = LotState::Rejected;
    /// A simulator had a part in the lot's inspection.
    bool simulated = false;
    RequestState state = RequestState::Open;
    RequestContent content;
    Stamp raised;
    /// Its last change, which for a request that is not open is its end.
    Stamp changed;
    /// The day on which it was closed, on the calendar of the station that closed it.
    std::optional<Date> closed;

    /// 0 up to and on the day that it is due, and once it has ended.
    int daysOverdue(Date today) const;
};

/// "CAR-3".
std::string nameOf(RequestId id);

/// Reads "3" or "CAR-3". Throws Refusal.
RequestId parseRequestId(std::string_view text);

/// "open", "closed", "cancelled".
std::string_view nameOf(RequestState state);

/// "Open", "Overdue by 3 days", "Closed", "Closed 2 days late", "Cancelled".
std::string statusText(const ActionRequest& request, Date today);

} // namespace lotgate
