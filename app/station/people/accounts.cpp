#include "app/station/people/accounts.h"

#include "app/station/people/secrets.h"
#include "app/station/people/signing_in.h"
#include "database/suppliers.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {
namespace {

std::string parseBadge(const std::string& text) {
    return trimmed(text).empty() ? "" : parseLine(text, fixedPhrase("the badge"), 80);
}

/// One field takes both at sign-in, so no name may be another's badge.
void requireFreeNameAndBadge(const std::vector<Account>& all, const Account& account) {
    for (const Account& other : all) {
        for (const std::string& own : {account.name, account.badge}) {
            const std::string key = db::foldedText(own);
            if (other.id != account.id && !key.empty() &&
                (key == db::foldedText(other.name) || key == db::foldedText(other.badge))) {
                throw Refusal(phrase("%1 is the name or badge of %2 already", inQuotes(own), other.name));
            }
        }
    }
}

bool isActiveEngineer(const Account& account) {
    return account.active && account.role == Role::Engineer;
}

std::vector<std::string> changesOfAccount(const Account& before, const Account& after) {
    std::vector<std::string> changes;
    if (before.role != after.role) {
        changes.push_back(phrase("role from %L1 to %L2", nameOf(before.role), nameOf(after.role)));
    }
    if (before.badge != after.badge) {
        changes.push_back(phrase(R"(badge from "%1" to "%2")", before.badge, after.badge));
    }
    if (before.active != after.active) {
        changes.emplace_back(after.active ? fixedPhrase("from disabled to active")
                                          : fixedPhrase("from active to disabled"));
    }
    if (before.secretHash != after.secretHash) {
        changes.emplace_back(fixedPhrase("a new secret"));
    }
    return changes;
}

} // namespace

Role parseRole(std::string_view text) {
    for (const Role role : {Role::Inspector, Role::Engineer}) {
        if (asciiLower(trimmed(text)) == nameOf(role)) {
            return role;
        }
    }
    throw Refusal(phrase("the role must be inspector or engineer, not %1", inQuotes(text)));
}

std::vector<Account> accountsOf(Station& station) {
    return db::loadAccounts(station.connection());
}

Account addAccount(Station& station, const NewAccount& wanted) {
    // Hashed first, since it is slow on purpose and would hold up other stations.
    Account account{.name = parseLine(wanted.name, fixedPhrase("the name"), 80),
                    .role = wanted.role,
                    .badge = parseBadge(wanted.badge),
                    .secretHash = hashOfNewSecret(wanted.secret)};
    Writing transaction(station);
    requireEngineer(station, fixedPhrase("manage accounts"));
    const auto all = accountsOf(station);
    if (all.empty() && account.role != Role::Engineer) {
        throw Refusal(phrase("the first account must be an engineer's, or no one could manage the others"));
    }
    requireFreeNameAndBadge(all, account);
    account = db::storeAccount(
        station.connection(), account,
        station.log({}, Event::Kind::AccountChanged,
                    phrase("Account %1 added, as %L2", account.name, nameOf(account.role)) +
                        (account.badge.empty() ? "" : ", " + phrase("with badge \"%1\"", account.badge))));
    transaction.commit();
    if (all.empty()) {
        Doorkeeper::admit(station, account);
    }
    return account;
}

Account changeAccount(Station& station, const std::string& name, const AccountChange& change) {
    const auto newHash = change.secret ? std::optional(hashOfNewSecret(*change.secret)) : std::nullopt;
    Writing transaction(station);
    const auto all = accountsOf(station);
    const auto stored =
        std::ranges::find(all, db::foldedText(name), [](const Account& each) { return db::foldedText(each.name); });
    if (stored == all.end()) {
        throw Refusal(phrase("there is no account %1", inQuotes(name)));
    }
    const Account& before = *stored;
    const Account after{before.id,
                        before.name,
                        change.role.value_or(before.role),
                        change.badge ? parseBadge(*change.badge) : before.badge,
                        change.active.value_or(before.active),
                        newHash.value_or(before.secretHash)};
    const bool isOwn = station.account()->id == before.id;
    const bool isWeighty = before.role != after.role || before.active != after.active;
    if (!isOwn || isWeighty || before.badge != after.badge) {
        requireEngineer(station, fixedPhrase("manage accounts"));
    }
    if (after == before) {
        throw Refusal(phrase("nothing in the account of %1 would change", before.name));
    }
    if (isActiveEngineer(before) && !isActiveEngineer(after) && std::ranges::count_if(all, isActiveEngineer) == 1) {
        throw Refusal(phrase("%1 is the last active engineer: add another first", before.name));
    }
    requireFreeNameAndBadge(all, after);
    const auto event = station.log(
        {}, Event::Kind::AccountChanged,
        phrase("Account %1: %L2", before.name, joined(changesOfAccount(before, after), ", ")),
        isWeighty || !trimmed(change.reason).empty() ? parseReason(change.reason, fixedPhrase("the change")) : "");
    db::storeAccount(station.connection(), after, event);
    if (newHash) {
        db::storeWrongTries(station.connection(), after.id, 0, event);
    }
    transaction.commit();
    if (isOwn) {
        after.active ? Doorkeeper::admit(station, after) : station.signOut();
    }
    return after;
}

} // namespace lotgate
