#include "app/station/corrective_actions.h"

#include "app/station/switching.h"
#include "database/action_requests.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

#include <algorithm>
#include <array>
#include <sstream>

namespace lotgate {
namespace {

constexpr std::size_t longestAnswer = 2000;
constexpr std::size_t mostAnswerLines = 30;
constexpr std::chrono::days usualTimeToAnswer{14};

struct RequestField {
    const char* name;
    const char* what;
    std::optional<std::string> RequestText::*typed;
    std::string RequestContent::*stored;
};

constexpr std::array<RequestField, 4> passagesOfRequest{
    {{fixedPhrase("problem"), fixedPhrase("the problem"), &RequestText::problem, &RequestContent::problem},
     {fixedPhrase("cause"), fixedPhrase("the cause"), &RequestText::cause, &RequestContent::cause},
     {fixedPhrase("action"), fixedPhrase("the action"), &RequestText::action, &RequestContent::action},
     {fixedPhrase("verification"), fixedPhrase("the verification"), &RequestText::verification,
      &RequestContent::verification}}};

/// A supplier's answer is often pasted from a letter, so it keeps its lines. It may be empty.
std::string parsePassage(std::string text, const std::string& what) {
    std::ranges::replace(text, '\t', ' ');
    std::vector<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) {
        if (!trimmed(line).empty()) {
            lines.push_back(parseLine(line, what, longestAnswer));
        }
    }
    if (lines.size() > mostAnswerLines) {
        throw Refusal(phrase("%L1 may have at most %L2", what, counted(mostAnswerLines, "line")));
    }
    if (lines.size() > 1) {
        parseLine(joined(lines, " "), what, longestAnswer);
    }
    return joined(lines, "\n");
}

RequestContent filledIn(RequestContent content, const RequestText& text, Date today) {
    for (const RequestField& field : passagesOfRequest) {
        if (text.*field.typed) {
            content.*field.stored = parsePassage(*(text.*field.typed), field.what);
        }
    }
    content.owner = parseLine(text.owner.value_or(content.owner), fixedPhrase("the owner"), 120);
    if (content.problem.empty()) {
        throw Refusal(phrase("the problem is empty"));
    }
    const Date due = text.due ? parseDate(*text.due, fixedPhrase("the due date")) : content.due;
    if (due != content.due && due < today) {
        throw Refusal(phrase("the due date, %1, has passed already", isoText(due)));
    }
    content.due = due;
    return content;
}

std::vector<std::string> changesBetween(const RequestContent& before, const RequestContent& after) {
    std::vector<std::string> changes;
    if (before.owner != after.owner) {
        changes.push_back(phrase(R"(owner from "%1" to "%2")", before.owner, after.owner));
    }
    if (before.due != after.due) {
        changes.push_back(phrase("due date from %1 to %2", isoText(before.due), isoText(after.due)));
    }
    for (const RequestField& field : passagesOfRequest) {
        if (before.*field.stored != after.*field.stored) {
            const std::string& was = before.*field.stored;
            changes.push_back(was.empty() ? phrase("%L1 entered as \"%2\"", field.name, after.*field.stored)
                                          : phrase(R"(%L1 from "%2" to "%3")", field.name, was, after.*field.stored));
        }
    }
    return changes;
}

std::string reasonForChange(const RequestContent& before, const RequestContent& after, const std::string& reason) {
    if (before.due != after.due) {
        return parseReason(reason, fixedPhrase("moving the due date"));
    }
    return trimmed(reason).empty() ? "" : parseReason(reason, fixedPhrase("the change"));
}

void logRequest(Station& station, const ActionRequest& request, const std::string& detail, const std::string& reason) {
    db::storeRequest(station.connection(), request,
                     station.log(request.lot, Event::Kind::CorrectiveAction, detail, reason));
}

ActionRequest changeOpenRequest(Station& station, RequestId id, const std::function<void(ActionRequest&)>& change) {
    Writing transaction(station);
    ActionRequest request = requestOf(station, id);
    if (request.state != RequestState::Open) {
        throw Refusal(phrase("%1 is %L2, so it cannot change", nameOf(id), nameOf(request.state)));
    }
    change(request);
    request = requestOf(station, id);
    transaction.commit();
    return request;
}

} // namespace

RequestContent usualRequest(const Lot& lot, Date today) {
    std::map<std::string, int> unitsByLimit;
    for (const UnitRecord& unit : lot.units) {
        std::vector<std::string> seen;
        for (const Reason& reason : unit.verdict.reasons) {
            if (const std::string limit = phrase("%L1 (clause %L2)", reason.title, reason.clause);
                !holds(seen, limit)) {
                seen.push_back(limit);
                ++unitsByLimit[limit];
            }
        }
    }
    std::vector<std::string> limits;
    limits.reserve(unitsByLimit.size());
    for (const auto& [limit, units] : unitsByLimit) {
        limits.push_back(phrase("%L1 on %L2", limit, counted(units, "unit")));
    }
    return {.problem = shortened(verdictExplanation(lot) + " " + joined(limits, "; ") + ".", longestAnswer / 2),
            .due = std::chrono::sys_days(today) + usualTimeToAnswer};
}

ActionRequest raiseRequest(Station& station, LotId lot, const RequestText& text) {
    RequestId id{};
    station.change(lot, [&](const Lot& stored) {
        requireState(stored, {LotState::Rejected}, fixedPhrase("have a corrective action request"));
        const auto earlier = requestsOn(station, lot);
        if (const ActionRequest* const open = findBy(earlier, &ActionRequest::state, RequestState::Open)) {
            throw Refusal(phrase("lot %1 has the open request %2 already", nameOf(lot), nameOf(open->id)));
        }
        const Date today = station.today();
        id = db::nextRequestId(station.connection());
        const ActionRequest request{
            .id = id, .lot = lot, .content = filledIn(usualRequest(stored, today), text, today)};
        logRequest(station, request,
                   phrase("%1 raised, for %2, due %3", nameOf(id), request.content.owner, isoText(request.content.due)),
                   {});
    });
    return requestOf(station, id);
}

ActionRequest updateRequest(Station& station, RequestId id, const RequestText& text, const std::string& reason) {
    return changeOpenRequest(station, id, [&](ActionRequest& request) {
        const RequestContent before = request.content;
        request.content = filledIn(before, text, station.today());
        if (request.content == before) {
            throw Refusal(phrase("nothing in %1 would change", nameOf(id)));
        }
        logRequest(station, request,
                   phrase("%1 updated: %L2", nameOf(id), joined(changesBetween(before, request.content), ", ")),
                   reasonForChange(before, request.content, reason));
    });
}

ActionRequest closeRequest(Station& station, RequestId id, const RequestText& text, Discontinuation discontinuation,
                           const std::string& reason) {
    return changeOpenRequest(station, id, [&](ActionRequest& request) {
        const RequestContent before = request.content;
        request.closed = station.today();
        request.content = filledIn(before, text, *request.closed);
        request.state = RequestState::Closed;
        for (const RequestField& field : passagesOfRequest) {
            if ((request.content.*field.stored).empty()) {
                throw Refusal(phrase("%1 cannot be closed without its %L2", nameOf(id), field.name));
            }
        }
        auto changes = changesBetween(before, request.content);
        if (discontinuation == Discontinuation::Lift) {
            const Receipt& receipt = request.receipt;
            if (!isDiscontinued(station, receipt)) {
                throw Refusal(phrase("inspection of %1 from %2 is not discontinued, so there is nothing to resume",
                                     receipt.part, receipt.supplier));
            }
            putApproval(station, {receipt.supplier, receipt.part}, {}, aql::Approval::CorrectiveAction,
                        phrase("%1 was verified and closed", nameOf(id)));
            changes.emplace_back(fixedPhrase("inspection resumes on tightened"));
        }
        logRequest(station, request,
                   changes.empty() ? phrase("%1 closed", nameOf(id))
                                   : phrase("%1 closed: %L2", nameOf(id), joined(changes, ", ")),
                   reasonForChange(before, request.content, reason));
    });
}

ActionRequest cancelRequest(Station& station, RequestId id, const std::string& reason) {
    return changeOpenRequest(station, id, [&](ActionRequest& request) {
        request.state = RequestState::Cancelled;
        logRequest(station, request, phrase("%1 cancelled", nameOf(id)),
                   parseReason(reason, fixedPhrase("cancelling")));
    });
}

ActionRequest requestOf(Station& station, RequestId id) {
    auto requests = db::loadRequests(station.connection(), {.id = id});
    if (requests.empty()) {
        throw Refusal(phrase("there is no request %1 in %2", nameOf(id), station.connection().location()));
    }
    return std::move(requests.front());
}

std::vector<ActionRequest> requestsOn(Station& station, LotId lot) {
    return db::loadRequests(station.connection(), {.lot = lot});
}

std::vector<ActionRequest> requestsTo(Station& station, const std::optional<std::string>& supplier) {
    db::RequestFilter filter;
    if (supplier) {
        filter.supplier = db::findSupplier(station.connection(), knownSupplier(station, *supplier));
    }
    return db::loadRequests(station.connection(), filter);
}

bool isDiscontinued(Station& station, const Receipt& receipt) {
    return std::ranges::any_of(switchingStates(station, {receipt.supplier, receipt.part}),
                               &aql::Switching::discontinued, &ClassState::switching);
}

std::string knownSupplier(Station& station, const std::string& name) {
    const auto names = station.suppliers();
    if (const std::string* const known = findBy(names, db::foldedText, db::foldedText(name))) {
        return *known;
    }
    throw Refusal(phrase("there is no supplier %1 in %2", inQuotes(name), station.connection().location()) +
                  (names.empty() ? "" : "; " + phrase("it has %1", shortened(joined(names, ", "), 400))));
}

} // namespace lotgate
