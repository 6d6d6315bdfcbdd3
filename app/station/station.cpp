#include "app/station/station.h"

#include "database/images.h"
#include "database/suppliers.h"
#include "inspection/core/errors.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

namespace lotgate {
namespace {

std::string parseUser(const std::string& name) {
    return parseLine(name, "the user's name", 80);
}

Surroundings checked(Surroundings surroundings) {
    surroundings.user = parseUser(surroundings.user);
    return surroundings;
}

} // namespace

Station::Station(const std::string& database, db::IfAbsent ifAbsent, Surroundings surroundings)
    : surroundings_(checked(std::move(surroundings))), connection_(database, ifAbsent) {}

void Station::setUser(const std::string& name) {
    surroundings_.user = parseUser(name);
}

Lot Station::lot(LotId id) {
    const db::Transaction snapshot(connection_, db::Transaction::Mode::Read);
    return db::loadLot(connection_, id);
}

std::vector<db::LotSummary> Station::lots(const db::LotFilter& filter) {
    return db::listLots(connection_, filter);
}

std::vector<std::string> Station::suppliers() {
    return db::supplierNames(connection_);
}

std::string Station::image(const std::string& digest) {
    return db::loadImage(connection_, digest);
}

db::EventId Station::log(std::optional<LotId> lot, Event::Kind kind, const std::string& detail,
                         const std::string& reason) {
    return db::addEvent(connection_, lot, {kind, {now(), user(), surroundings_.station}, detail, reason});
}

Lot Station::change(LotId id, const std::function<void(const Lot&)>& action) {
    db::Transaction transaction(connection_, db::Transaction::Mode::Write);
    action(db::loadLot(connection_, id));
    Lot changed = db::loadLot(connection_, id);
    transaction.commit();
    return changed;
}

std::string parseReason(const std::string& reason, const std::string& purpose) {
    return parseLine(reason, "the reason for " + purpose, 500);
}

void requireState(const Lot& lot, const std::vector<LotState>& states, const std::string& action) {
    if (!holds(states, lot.state)) {
        throw Refusal("lot " + nameOf(lot.id) + " is " + asciiLower(stateText(lot.state)) + ", so it cannot " + action);
    }
}

} // namespace lotgate
