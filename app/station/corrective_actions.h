#pragma once

#include "app/station/station.h"
#include "inspection/lot/corrective_action.h"

namespace lotgate {

/// A request as typed. A field that is absent stays as it is, so two people who fill in different ones lose nothing.
struct RequestText {
    std::optional<std::string> problem;
    std::optional<std::string> owner;
    std::optional<std::string> due;
    std::optional<std::string> cause;
    std::optional<std::string> action;
    std::optional<std::string> verification;

    bool operator==(const RequestText&) const = default;
};

/// What a new request holds unless it is told otherwise: the problem as the record has it, due in two weeks.
RequestContent usualRequest(const Lot& lot, Date today);

/// For a rejected lot that has no open request. It needs an owner.
ActionRequest raiseRequest(Station& station, LotId lot, const RequestText& text);

/// Changes an open request. Moving the due date needs a reason, since the supplier's grade rests on it.
ActionRequest updateRequest(Station& station, RequestId id, const RequestText& text, const std::string& reason);

enum class Discontinuation { Keep, Lift };

/// Needs a cause, an action and a verification, given now or before. If it is to lift a discontinuation, inspection of
/// the supplier's part resumes on tightened; it is refused if there is none to lift.
ActionRequest closeRequest(Station& station, RequestId id, const RequestText& text, Discontinuation discontinuation,
                           const std::string& reason = {});

/// The request stays on record, but is neither overdue nor graded.
ActionRequest cancelRequest(Station& station, RequestId id, const std::string& reason);

/// Throws Refusal if there is no such request.
ActionRequest requestOf(Station& station, RequestId id);

/// Oldest first.
std::vector<ActionRequest> requestsOn(Station& station, LotId lot);

/// Of one supplier, or of all if none is named. Oldest first. Throws Refusal for an unknown supplier.
std::vector<ActionRequest> requestsTo(Station& station, const std::optional<std::string>& supplier);

/// Whether inspection of the supplier's part is discontinued in any class.
bool isDiscontinued(Station& station, const Receipt& receipt);

/// The supplier's name as it is on record. Throws Refusal, listing the suppliers, if there is none like it.
std::string knownSupplier(Station& station, const std::string& name);

} // namespace lotgate
