#include "app/station/people/signing_in.h"

#include "app/station/people/secrets.h"
#include "database/suppliers.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {
namespace {

constexpr const char* wrongSignIn = fixedPhrase("the name, badge or secret is wrong");

/// Gives the wrong tries so far.
int requireNoWait(Station& station, const Account& account) {
    const db::WrongTries tries = db::loadWrongTries(station.connection(), account.id);
    // Either way, so that a station whose clock is far ahead cannot lock an account for long.
    const auto left = waitAfterWrongTries(tries.inARow) - std::chrono::abs(station.now() - tries.last);
    if (left > std::chrono::seconds(0)) {
        throw Refusal(phrase("there were too many wrong tries: wait %L1", counted(left.count(), "second")));
    }
    return tries.inARow;
}

/// Under the lock, so that tries made at the same moment are counted one after another.
void recordTry(Station& station, const Account& account, bool right) {
    db::Transaction transaction(station.connection(), db::Transaction::Mode::Write);
    const int before = requireNoWait(station, account);
    const auto event = db::addEvent(
        station.connection(), {},
        {Event::Kind::SignIn,
         {station.now(), account.name, station.name()},
         right ? phrase("Signed in; wrong tries before it: %1", before)
               : phrase("A wrong secret was given for this account; wrong tries in a row: %1", before + 1)});
    db::storeWrongTries(station.connection(), account.id, right ? 0 : before + 1, event);
    transaction.commit();
}

} // namespace

bool needsSignIn(Station& station) {
    return !station.account() && db::hasAccounts(station.connection());
}

std::chrono::seconds waitAfterWrongTries(int inARow) {
    return std::chrono::seconds(inARow < 3 ? 0 : std::min(900, 5 << std::min(inARow - 3, 8)));
}

Account signIn(Station& station, const std::string& nameOrBadge, const std::string& secret) {
    const std::string key = db::foldedText(nameOrBadge);
    const auto accounts = db::loadAccounts(station.connection());
    const auto account = std::ranges::find_if(accounts, [&](const Account& each) {
        return each.active && (db::foldedText(each.name) == key || db::foldedText(each.badge) == key);
    });
    // What was typed is not recorded: it may be a secret in the wrong field.
    if (key.empty() || account == accounts.end()) {
        throw Refusal(wrongSignIn);
    }
    requireNoWait(station, *account);
    const bool right = matchesHash(secret, account->secretHash);
    if (!right || requireNoWait(station, *account) > 0) {
        recordTry(station, *account, right);
    }
    if (!right) {
        throw Refusal(wrongSignIn);
    }
    Doorkeeper::admit(station, *account);
    return *account;
}

void Doorkeeper::admit(Station& station, const Account& account) {
    station.account_ = account;
    station.surroundings_.user = account.name;
}

} // namespace lotgate
