#include "app/cli/commands/importing/commands.h"
#include "app/cli/lot_output.h"
#include "app/station/receiving.h"

namespace lotgate::cli {
namespace {

ReceiptText receiptOf(const Call& call, const ReceiptText& otherwise) {
    return {call.text("--part", otherwise.part),          call.text("--supplier", otherwise.supplier),
            call.text("--lot", otherwise.lotNumber),      call.text("--quantity", otherwise.quantity),
            call.text("--received", otherwise.received),  call.text("--pack-size", otherwise.packSize),
            call.text("--reference", otherwise.reference)};
}

std::vector<Parameter> receiptParameters(Parameter::Kind essentials) {
    using enum Parameter::Kind;
    return {{"--part", "A part number, ordering code or item code", essentials},
            {"--supplier", "The supplier's name", essentials},
            {"--lot", "The supplier's lot number", essentials},
            {"--quantity", "Units in the lot", essentials},
            {"--received", "YYYY-MM-DD; by default, today", Optional},
            {"--pack-size", "Units in a carton", Optional},
            {"--reference", "A delivery note or an order", Optional}};
}

Output add(Call& call) {
    Station& station = call.station(db::IfAbsent::Create);
    const Lot lot = receiveLot(station, receiptOf(call, {}));
    if (const auto twin = twinOf(station, lot.receipt); twin && twin != lot.id) {
        warn("lot " + nameOf(*twin) + " has the same receipt. If this is the same delivery, void " + nameOf(lot.id) +
             ".");
    }
    return lotOutput(station, lot);
}

Output correct(Call& call) {
    const ReceiptText receipt = receiptOf(call, textOf(call.station().lot(call.lotId()).receipt));
    return lotOutput(call.station(), correctReceipt(call.station(), call.lotId(), receipt, call.text("--reason")));
}

Output resubmit(Call& call) {
    const Resubmission resubmission{call.text("--quantity"), call.has("--tightened"), call.text("--reason")};
    return lotOutput(call.station(), resubmitLot(call.station(), call.lotId(), resubmission));
}

Output makeVoid(Call& call) {
    return lotOutput(call.station(), voidLot(call.station(), call.lotId(), call.text("--reason")));
}

} // namespace

std::vector<Command> lotReceiptCommands() {
    using enum Parameter::Kind;
    const Parameter id = lotIdParameter();
    const Parameter reason{"--reason", "Why"};
    auto corrections = receiptParameters(Optional);
    corrections.insert(corrections.begin(), {id, reason});
    std::vector<Command> commands{{"lot add", "Log a lot that has arrived", receiptParameters(Required), add},
                                  {"lot correct", "Correct a lot's receipt", corrections, correct},
                                  {"lot resubmit",
                                   "Log a rejected lot again, as a new and linked inspection",
                                   {id,
                                    {"--reason", "What was done to the lot"},
                                    {"--quantity", "By default, all that has not been resubmitted", Optional},
                                    {"--tightened", "Use tightened inspection", Flag}},
                                   resubmit},
                                  {"lot void", "Void a lot; its record stays", {id, reason}, makeVoid}};
    commands.insert(commands.begin() + 1, {lotImportCommand(), lotScanCommand()});
    return commands;
}

} // namespace lotgate::cli
