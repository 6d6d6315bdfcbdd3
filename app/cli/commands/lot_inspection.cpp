#include "app/cli/commands/importing/commands.h"
#include "app/cli/lot_output.h"
#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/sharing.h"
#include "app/station/switching.h"
#include "inspection/core/errors.h"
#include "inspection/lot/disposition.h"

namespace lotgate::cli {
namespace {

Output start(Call& call) {
    return lotOutput(call.station(), startLot(call.station(), call.lotId()));
}

Output record(Call& call) {
    if (call.has("--unit") == call.has("--inspected")) {
        throw Refusal("give --inspected, or --unit for one unit of a shared lot");
    }
    if (call.has("--unit")) {
        return lotOutput(call.station(),
                         recordUnitFrom(call.station(), call.lotId(), call.count("--unit", 1), findingsSourceOf(call)));
    }
    return lotOutput(call.station(), recordUnitsFrom(call.station(), call.lotId(), call.count("--inspected", 1),
                                                     findingsSourceOf(call)));
}

Output undo(Call& call) {
    const Lot lot = call.station().lot(call.lotId());
    const UnitRecord* last = lot.units.empty() ? nullptr : &lot.units.back();
    last = lot.inHand.empty() ? last : unitToUndo(call.station(), lot);
    return lotOutput(call.station(), undoUnit(call.station(), lot.id, last != nullptr ? last->number : 0));
}

Output take(Call& call) {
    Station& station = call.station();
    const Lot lot = call.has("--unit") ? takeOverUnit(station, call.lotId(), call.count("--unit", 1))
                                       : takeNextUnit(station, call.lotId());
    const auto unit = lot.nextUnitFor(station.inspector());
    Output output = lotOutput(station, lot);
    output.json["unit"] = jsonOrNull(unit);
    output.text =
        unit ? "Unit " + std::to_string(*unit) + ", " + lot.placeOf(*unit) + ", is yours.\n" : "No unit is free.\n";
    return output;
}

Output putBack(Call& call) {
    Station& station = call.signedInStation();
    putUnitBack(station, call.lotId());
    return lotOutput(station, station.lot(call.lotId()));
}

Output amend(Call& call) {
    return lotOutput(call.station(), amendUnitFrom(call.station(), call.lotId(), call.count("--unit", 1),
                                                   findingsSourceOf(call), call.text("--reason")));
}

Output close(Call& call) {
    const Lot lot = closeLot(call.station(), call.lotId());
    Output output = lotOutput(call.station(), lot);
    const auto switches = switchesCausedBy(call.station(), lot);
    output.json["switches"] = json(switches);
    for (const std::string& each : switches) {
        output.text += "Switch: " + each + "\n";
    }
    return output;
}

std::string optionOf(Action action) {
    return "--" + std::string(nameOf(action));
}

Output dispose(Call& call) {
    std::map<Action, std::string> quantities;
    for (const Action action : allActions) {
        quantities[action] = call.text(optionOf(action));
    }
    return lotOutput(call.station(),
                     disposeLot(call.station(), call.lotId(), parseQuantities(quantities), call.text("--reason")));
}

} // namespace

std::vector<Command> lotInspectionCommands() {
    using enum Parameter::Kind;
    const Parameter id = lotIdParameter();
    std::vector<Parameter> disposition{id, {"--reason", "Needed for a concession or a change", Optional}};
    for (const Action action : allActions) {
        disposition.push_back({optionOf(action), "Units", Optional});
    }
    return {{"lot start", "Freeze a lot's specification and plans, and draw its sample", {id}, start},
            {"lot record", "Record units; new ones without a row in the file are clean",
             withTableOptions({id,
                               {"FINDINGS", "A CSV, TSV or XLSX file with one row a finding", Optional},
                               {"--inspected", "Units 1 to this are inspected", Optional},
                               {"--unit", "Only this one, which `lot take` gave", Optional}}),
             record},
            {"lot take",
             "Take the next free unit in hand, so that no one else records it",
             {id, {"--unit", "Take this one over from whoever has it", Optional}},
             take},
            {"lot put-back", "Free the unit that you have in hand", {id}, putBack},
            {"lot undo", "Take back the last unit", {id}, undo},
            {"lot amend", "Replace a recorded unit's findings",
             withTableOptions({id,
                               {"FINDINGS", "Its findings; with no file it is clean", Optional},
                               {"--unit", "Its number in draw order"},
                               {"--reason", "Why"}}),
             amend},
            {"lot close", "Record the verdict", {id}, close},
            {"lot dispose", "Record what is to be done with the units", disposition, dispose}};
}

} // namespace lotgate::cli
