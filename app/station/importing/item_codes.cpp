#include "app/station/importing/item_codes.h"

#include "app/station/specifications.h"
#include "database/importing/item_codes.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

namespace lotgate {
namespace {

void storeItemCode(Station& station, const std::string& code, const std::optional<std::string>& part) {
    const std::string key = receipts::codeKey(code);
    const auto codes = db::itemCodes(station.connection());
    const db::StoredItemCode* const before = findBy(codes, &db::StoredItemCode::key, key);
    if (before == nullptr && !part) {
        throw Refusal(phrase("there is no item code %1", inQuotes(code)));
    }
    if (before != nullptr && before->part == part) {
        return;
    }
    const std::string detail =
        phrase("Item code \"%1\": %L2 to %L3", code, before == nullptr ? fixedPhrase("no part") : *before->part,
               part.value_or(fixedPhrase("no part")));
    db::addItemCode(station.connection(), {code, key, part}, station.log({}, Event::Kind::SettingChanged, detail));
}

} // namespace

std::vector<receipts::ItemCode> itemCodesOf(Station& station) {
    std::vector<receipts::ItemCode> codes;
    for (const db::StoredItemCode& stored : db::itemCodes(station.connection())) {
        codes.push_back({stored.code, *stored.part});
    }
    return codes;
}

receipts::PartIndex partIndexOf(Station& station) {
    return {catalogueOf(station).parts(), itemCodesOf(station)};
}

receipts::ItemCode mapItemCode(Station& station, const std::string& code, const std::string& part) {
    Writing transaction(station);
    receipts::ItemCode mapped{parseLine(code, fixedPhrase("the item code"), 120),
                              catalogueOf(station).specification(part).part.number};
    if (const auto named = receipts::PartIndex(catalogueOf(station).parts(), {}).find(mapped.code)) {
        throw Refusal(phrase("%1 is a number or ordering code of %2 already", inQuotes(mapped.code), *named));
    }
    storeItemCode(station, mapped.code, mapped.part);
    transaction.commit();
    return mapped;
}

void unmapItemCode(Station& station, const std::string& code) {
    Writing transaction(station);
    storeItemCode(station, parseLine(code, fixedPhrase("the item code"), 120), std::nullopt);
    transaction.commit();
}

} // namespace lotgate
