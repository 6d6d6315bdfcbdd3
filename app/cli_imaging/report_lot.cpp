#include "app/cli/output.h"
#include "commands.h"
#include "reports/lot_report.h"

namespace lotgate::cli {
namespace {

Output reportLot(Call& call) {
    const Lot lot = call.station().lot(call.lotId());
    const std::string file = call.text("--out");
    writeLotReport(
        lot, [&](const std::string& digest) { return call.station().image(digest); }, call.station().now(), file);
    Output output{lotJson(lot, lot.inspection->plans), "Wrote " + file + "\n"};
    output.json["file"] = json(file);
    return output;
}

} // namespace

Command reportLotCommand() {
    return {"report lot",
            "Write a lot's report",
            {{"ID", "The lot's id"}, {"--out", "A .pdf file"}},
            reportLot,
            startOffscreen};
}

} // namespace lotgate::cli
