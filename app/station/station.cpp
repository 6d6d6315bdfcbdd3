#include "app/station/station.h"

#include "database/images.h"
#include "database/suppliers.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

namespace lotgate {
namespace {

std::string parseUser(const std::string& name) {
    return parseLine(name, fixedPhrase("the user's name"), 80);
}

Surroundings checked(Surroundings surroundings) {
    surroundings.user = parseUser(surroundings.user);
    return surroundings;
}

} // namespace

Station::Station(const std::string& database, db::IfAbsent ifAbsent, Surroundings surroundings)
    : surroundings_(checked(std::move(surroundings))), connection_(database, ifAbsent) {}

void Station::setUser(const std::string& name) {
    if (db::hasAccounts(connection_)) {
        throw Refusal(phrase("this database has accounts, so the name comes from signing in"));
    }
    surroundings_.user = parseUser(name);
}

std::function<std::unique_ptr<Station>()> Station::opener() const {
    Surroundings theirs = Surroundings::ofThisComputer();
    theirs.user = user();
    theirs.station = name();
    // This station's clock may not be for another thread to call.
    theirs.clock = [real = theirs.clock, ahead = now() - theirs.clock()] { return real() + ahead; };
    return [theirs, address = connection_.address(), account = account_] {
        auto station = std::make_unique<Station>(address, db::IfAbsent::Refuse, theirs);
        station->account_ = account;
        return station;
    };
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
    if (!isWriting_) {
        throw std::logic_error("an event needs a Writing");
    }
    lastStamp_ = stamp();
    return db::addEvent(connection_, lot, {kind, lastStamp_, detail, reason});
}

Lot Station::change(LotId id, const std::function<void(const Lot&)>& action) {
    Writing transaction(*this);
    action(db::loadLot(connection_, id));
    Lot changed = db::loadLot(connection_, id);
    transaction.commit();
    return changed;
}

Writing::Writing(Station& station) : station_(station) {
    if (!begin()) {
        // No lock is held while a person types.
        if (station_.surroundings_.askToSignIn) {
            station_.surroundings_.askToSignIn(station_);
        }
        if (!begin()) {
            throw Refusal(phrase("this database has accounts: sign in to change anything"));
        }
    }
    station_.isWriting_ = true;
}

Writing::~Writing() {
    station_.isWriting_ = false;
}

// Under the lock, so that a role which was just taken away at another station no longer counts.
bool Writing::begin() {
    db::Connection& connection = station_.connection_;
    transaction_ = std::make_unique<db::Transaction>(connection, db::Transaction::Mode::Write);
    std::optional<Account>& account = station_.account_;
    if (account) {
        const auto stored = db::loadAccount(connection, account->id);
        account = stored && stored->active && stored->secretHash == account->secretHash ? stored : std::nullopt;
    }
    if (!account && db::hasAccounts(connection)) {
        transaction_.reset();
    }
    return transaction_ != nullptr;
}

void requireEngineer(const Station& station, const std::string& deed) {
    if (station.account() && station.account()->role != Role::Engineer) {
        throw Refusal(phrase("only an engineer may %L1, and %2 is signed in as an inspector", deed, station.user()));
    }
}

std::string parseReason(const std::string& reason, const std::string& purpose) {
    return parseLine(reason, phrase("the reason for %L1", purpose), 500);
}

void requireState(const Lot& lot, const std::vector<LotState>& states, const std::string& action) {
    if (!holds(states, lot.state)) {
        throw Refusal(
            phrase("lot %1 is %L2, so it cannot %L3", nameOf(lot.id), asciiLower(stateText(lot.state)), action));
    }
}

} // namespace lotgate
