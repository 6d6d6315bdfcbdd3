#include "app/station/importing/item_codes.h"

#include "app/cli/commands/importing/commands.h"
#include "app/cli/output.h"

namespace lotgate::cli {
namespace {

Output listCodes(Call& call) {
    QJsonArray codes;
    std::vector<std::vector<std::string>> rows{{"Item code", "Part"}};
    for (const receipts::ItemCode& each : itemCodesOf(call.station())) {
        codes.append(QJsonObject{{"code", json(each.code)}, {"part", json(each.part)}});
        rows.push_back({each.code, each.part});
    }
    return {{{"codes", codes}}, codes.isEmpty() ? "No item code is mapped.\n" : textTable(rows)};
}

Output mapCode(Call& call) {
    mapItemCode(call.station(db::IfAbsent::Create), call.text("CODE"), call.text("PART"));
    return listCodes(call);
}

Output unmapCode(Call& call) {
    unmapItemCode(call.station(), call.text("CODE"));
    return listCodes(call);
}

} // namespace

std::vector<Command> itemCodeCommands() {
    const Parameter code{"CODE", "The factory's own item code, or a GTIN"};
    return {{"parts codes", "List the item codes", {}, listCodes},
            {"parts map", "Let an item code name a part", {code, {"PART", "A part number or ordering code"}}, mapCode},
            {"parts unmap", "Withdraw an item code", {code}, unmapCode}};
}

} // namespace lotgate::cli
