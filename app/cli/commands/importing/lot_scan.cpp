#include "app/cli/commands/importing/commands.h"
#include "app/cli/output.h"
#include "app/station/importing/scanning.h"
#include "inspection/core/errors.h"

namespace lotgate::cli {
namespace {

Output showScan(Call& call) {
    const Scan scan = readScan(call.station(), call.text("CODE"));
    if (!scan.isUnderstood()) {
        throw Refusal("unknown code: " + scan.problem + ". It was read as " + scan.asRead);
    }
    Output output{{{"read", json(scan.asRead)}, {"cartons", jsonOrNull(scan.cartons)}}};
    std::vector<std::vector<std::string>> rows{{"read", scan.asRead}};
    for (const auto& [key, value] : {std::pair{"part", scan.values.part},
                                     {"unknown_part", scan.unknownPart},
                                     {"lot", scan.values.lotNumber},
                                     {"pack_size", scan.values.packSize},
                                     {"reference", scan.values.reference}}) {
        output.json[key] = value.empty() ? QJsonValue() : json(value);
        if (!value.empty()) {
            rows.push_back({key, value});
        }
    }
    if (!scan.values.packSize.empty()) {
        output.json["pack_size"] = static_cast<qint64>(parseQuantity(scan.values.packSize, "the quantity"));
    }
    output.text = textTable(rows);
    return output;
}

} // namespace

Command lotScanCommand() {
    return {"lot scan",
            "Show what a carton's label says, recording nothing",
            {{"CODE", "As the scanner sends it. <GS>, <RS> and <EOT> may be spelt out"}},
            showScan};
}

} // namespace lotgate::cli
