#include "app/station/corrective_actions.h"

#include "app/cli/output.h"
#include "app/station/settings.h"

namespace lotgate::cli {
namespace {

RequestText requestTextOf(const Call& call) {
    return {call.given("--problem"), call.given("--owner"),  call.given("--due"),
            call.given("--cause"),   call.given("--action"), call.given("--verification")};
}

QJsonObject requestJson(const ActionRequest& request, Date today, bool demo) {
    const RequestContent& content = request.content;
    return {{"id", static_cast<qint64>(request.id)},
            {"lot_id", static_cast<qint64>(numberOf(request.lot))},
            {"supplier", json(request.receipt.supplier)},
            {"part", json(request.receipt.part)},
            {"lot", json(request.receipt.lotNumber)},
            {"state", json(nameOf(request.state))},
            {"problem", json(content.problem)},
            {"owner", json(content.owner)},
            {"due", json(isoText(content.due))},
            {"days_overdue", request.daysOverdue(today)},
            {"cause", json(content.cause)},
            {"action", json(content.action)},
            {"verification", json(content.verification)},
            {"raised", json(isoText(request.raised.at))},
            {"closed", request.closed ? json(isoText(*request.closed)) : QJsonValue()},
            {"simulated", demo || request.simulated}};
}

Output requestOutput(Station& station, const ActionRequest& request) {
    const RequestContent& content = request.content;
    const Date today = station.today();
    const bool demo = isDemo(station);
    return {requestJson(request, today, demo), nameOf(request.id) + ": lot " + nameOf(request.lot) + ", " +
                                                   request.receipt.part + " from " + request.receipt.supplier +
                                                   (demo || request.simulated ? " (simulated)\n" : "\n") +
                                                   textTable({{"Status", statusText(request, today)},
                                                              {"Owner", content.owner},
                                                              {"Due", isoText(content.due)},
                                                              {"Problem", content.problem},
                                                              {"Cause", content.cause},
                                                              {"Action", content.action},
                                                              {"Verification", content.verification}})};
}

Output listRequests(Call& call) {
    Station& station = call.station();
    const Date today = station.today();
    const bool demo = isDemo(station);
    QJsonArray requests;
    std::vector<std::vector<std::string>> rows{{"Request", "Lot", "Part", "Due", "Status", "Owner", "Supplier"}};
    for (const ActionRequest& each : requestsTo(station, call.given("--supplier"))) {
        if ((call.has("--open") && each.state != RequestState::Open) ||
            (call.has("--overdue") && each.daysOverdue(today) == 0)) {
            continue;
        }
        requests.append(requestJson(each, today, demo));
        rows.push_back({nameOf(each.id), nameOf(each.lot), each.receipt.part, isoText(each.content.due),
                        statusText(each, today), each.content.owner, each.receipt.supplier});
    }
    return {{{"requests", requests}}, requests.empty() ? "No requests.\n" : textTable(rows)};
}

/// A command that acts on the request that it is given, and prints it.
Command requestCommand(const char* name, const char* help, std::vector<Parameter> parameters,
                       const std::function<ActionRequest(Call&, RequestId)>& act) {
    parameters.insert(parameters.begin(), {"NUMBER", "The request's number"});
    return {name, help, std::move(parameters), [act](Call& call) {
                return requestOutput(call.station(), act(call, parseRequestId(call.text("NUMBER"))));
            }};
}

} // namespace

std::vector<Command> correctiveActionCommands() {
    using enum Parameter::Kind;
    const std::vector<Parameter> fields{{"--owner", "Who must answer", Optional},
                                        {"--due", "YYYY-MM-DD", Optional},
                                        {"--problem", "What was wrong", Optional},
                                        {"--cause", "The root cause", Optional},
                                        {"--action", "What was done to remove it", Optional},
                                        {"--verification", "How the action was shown to work", Optional},
                                        {"--reason", "Needed to move the due date", Optional}};
    auto closing = fields;
    closing.push_back({"--resume", "Lift the discontinuation of the supplier's part", Flag});
    return {{"car raise",
             "Ask the supplier of a rejected lot for corrective action",
             {lotIdParameter(),
              {"--owner", "Who must answer"},
              {"--due", "YYYY-MM-DD; by default in 14 days", Optional},
              {"--problem", "By default, from the lot's record", Optional}},
             [](Call& call) {
                 return requestOutput(call.station(), raiseRequest(call.station(), call.lotId(), requestTextOf(call)));
             }},
            requestCommand("car show", "Show a request", {},
                           [](Call& call, RequestId id) { return requestOf(call.station(), id); }),
            requestCommand("car update", "Fill in or change an open request", fields,
                           [](Call& call, RequestId id) {
                               return updateRequest(call.station(), id, requestTextOf(call), call.text("--reason"));
                           }),
            requestCommand("car close", "Close a request that has its cause, action and verification", closing,
                           [](Call& call, RequestId id) {
                               return closeRequest(call.station(), id, requestTextOf(call),
                                                   call.has("--resume") ? Discontinuation::Lift : Discontinuation::Keep,
                                                   call.text("--reason"));
                           }),
            requestCommand(
                "car cancel", "Cancel a request that should not have been raised", {{"--reason", "Why"}},
                [](Call& call, RequestId id) { return cancelRequest(call.station(), id, call.text("--reason")); }),
            {"car list",
             "List the requests, oldest first",
             {{"--supplier", "Only this supplier's", Optional},
              {"--open", "Only the open ones", Flag},
              {"--overdue", "Only the overdue ones", Flag}},
             listRequests}};
}

} // namespace lotgate::cli
