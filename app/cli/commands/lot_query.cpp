#include "app/cli/lot_output.h"
#include "app/station/switching.h"
#include "aql/draw.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

#include <algorithm>
#include <limits>

namespace lotgate::cli {
namespace {

using std::to_string;

Output showLot(Call& call) {
    return lotOutput(call.station(), call.station().lot(call.lotId()));
}

LotState parseState(const std::string& name) {
    using enum LotState;
    for (const LotState state : {Waiting, InProgress, Accepted, Rejected, Void}) {
        if (nameOf(state) == name) {
            return state;
        }
    }
    throw Refusal("--state must be waiting, in-progress, accepted, rejected or void, not " + inQuotes(name));
}

Output listLots(Call& call) {
    db::LotFilter filter{.search = call.text("--search")};
    if (call.has("--state")) {
        filter.states = {parseState(call.text("--state"))};
    }
    if (call.has("--limit")) {
        filter.limit = call.count("--limit", 1);
    }
    auto summaries = call.station().lots(filter);
    std::ranges::reverse(summaries);

    QJsonArray lots;
    std::vector<std::vector<std::string>> rows{
        {"ID", "Received", "Part", "Lot", "Quantity", "Inspected", "State", "Supplier"}};
    for (const db::LotSummary& each : summaries) {
        const Receipt& receipt = each.receipt;
        rows.push_back({to_string(numberOf(each.id)), isoText(receipt.received), receipt.part, receipt.lotNumber,
                        to_string(receipt.quantity), to_string(each.inspected), stateText(each.state),
                        receipt.supplier});
        if (call.has("--json")) {
            const Lot lot = call.station().lot(each.id);
            lots.append(lotJson(lot, plansOf(call.station(), lot)));
        }
    }
    return {{{"lots", lots}}, summaries.empty() ? "No lots.\n" : textTable(rows)};
}

Output draw(Call& call) {
    const Lot lot = call.station().lot(call.lotId());
    if (!lot.inspection) {
        throw Refusal("lot " + nameOf(lot.id) + " has not started, so its sample is not drawn yet");
    }
    QJsonArray units;
    for (int unit = 1; unit <= lot.sampleSize(); ++unit) {
        const std::int64_t position = lot.inspection->draw.at(unit - 1);
        QJsonObject object{{"unit", unit}, {"position", static_cast<qint64>(position)}};
        if (lot.receipt.packSize) {
            const aql::CartonPlace place = aql::cartonPlaceOf(position, *lot.receipt.packSize);
            object["carton"] = static_cast<qint64>(place.carton);
            object["place"] = static_cast<qint64>(place.place);
        }
        units.append(object);
    }
    std::vector<std::vector<std::string>> rows{{"Pull", "Mark it as unit"}};
    for (const int unit : lot.pullOrder()) {
        rows.push_back({lot.placeOf(unit), to_string(unit)});
    }
    return {{{"seed", json(to_string(lot.inspection->seed))}, {"units", units}}, textTable(rows)};
}

Output history(Call& call) {
    auto events = db::latestEvents(call.station().connection(), call.station().lot(call.lotId()).id,
                                   std::numeric_limits<int>::max());
    std::ranges::reverse(events);
    std::erase_if(events, [&](const db::LoggedEvent& each) {
        return each.event.kind == Event::Kind::UnitRecorded && !call.has("--units");
    });
    return eventsOutput(events);
}

} // namespace

std::vector<Command> lotQueryCommands() {
    using enum Parameter::Kind;
    const Parameter id = lotIdParameter();
    return {{"lot show", "Show a lot", {id}, showLot},
            {"lot list",
             "List the lots, oldest first",
             {{"--state", "waiting, in-progress, accepted, rejected or void", Optional},
              {"--search", "Words of the lot number, part, supplier or reference", Optional},
              {"--limit", "Only this many of the newest", Optional}},
             listLots},
            {"lot draw", "Which units to pull", {id}, draw},
            {"lot history",
             "Who did what to a lot, when, where and why",
             {id, {"--units", "With the entry of each unit", Flag}},
             history}};
}

} // namespace lotgate::cli
