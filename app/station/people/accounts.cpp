#include "app/station/people/accounts.h"

#include "app/station/people/secrets.h"
#include "app/station/people/signing_in.h"
#include "database/suppliers.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <algorithm>

namespace lotgate {
namespace {

std::string parseBadge(const std::string& text) {
    return trimmed(text).empty() ? "" : parseLine(text, "the badge", 80);
}

/// One field takes both at sign-in, so no name may be another's badge.
void requireFreeNameAndBadge(const std::vector<Account>& all, const Account& account) {
    for (const Account& other : all) {
        for (const std::string& own : {account.name, account.badge}) {
            const std::string key = db::foldedText(own);
            if (other.id != account.id && !key.empty() &&
                (key == db::foldedText(other.name) || key == db::foldedText(other.badge))) {
                throw Refusal(inQuotes(own) + " is the name or badge of " + other.name + " already");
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
        changes.push_back("role from " + std::string(nameOf(before.role)) + " to " + std::string(nameOf(after.role)));
    }
    if (before.badge != after.badge) {
        changes.push_back("badge from \"" + before.badge + "\" to \"" + after.badge + "\"");
    }
    if (before.active != after.active) {
        changes.emplace_back(after.active ? "from disabled to active" : "from active to disabled");
    }
    if (before.secretHash != after.secretHash) {
        changes.emplace_back("a new secret");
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
    throw Refusal("the role must be inspector or engineer, not " + inQuotes(text));
}

std::vector<Account> accountsOf(Station& station) {
    return db::loadAccounts(station.connection());
}

Account addAccount(Station& station, const NewAccount& wanted) {
    // Hashed first, since it is slow on purpose and would hold up other stations.
    Account account{.name = parseLine(wanted.name, "the name", 80),
                    .role = wanted.role,
                    .badge = parseBadge(wanted.badge),
                    .secretHash = hashOfNewSecret(wanted.secret)};
    Writing transaction(station);
    requireEngineer(station, "manage accounts");
    const auto all = accountsOf(station);
    if (all.empty() && account.role != Role::Engineer) {
        throw Refusal("the first account must be an engineer's, or no one could manage the others");
    }
    requireFreeNameAndBadge(all, account);
    account =
        db::storeAccount(station.connection(), account,
                         station.log({}, Event::Kind::AccountChanged,
                                     "Account " + account.name + " added, as " + std::string(nameOf(account.role)) +
                                         (account.badge.empty() ? "" : ", with badge \"" + account.badge + "\"")));
    transaction.commit();
    if (all.empty()) {
        Doorkeeper::admit(station, account);
    }
    return account;
}

Account changeAccount(Station& station, const std::string& name, const AccountChange& change) {
    const auto newHash = change.secret ? std::optional(hashOfNewSecret(*change.secret)) : std::nullopt;
    Writing transaction(station);
    auto all = accountsOf(station);
    const auto stored =
        std::ranges::find(all, db::foldedText(name), [](const Account& each) { return db::foldedText(each.name); });
    if (stored == all.end()) {
        throw Refusal("there is no account " + inQuotes(name));
    }
    const Account before = *stored;
    const Account after{before.id,
                        before.name,
                        change.role.value_or(before.role),
                        change.badge ? parseBadge(*change.badge) : before.badge,
                        change.active.value_or(before.active),
                        newHash.value_or(before.secretHash)};
    const bool isOwn = station.account()->id == before.id;
    const bool isWeighty = before.role != after.role || before.active != after.active;
    if (!isOwn || isWeighty || before.badge != after.badge) {
        requireEngineer(station, "manage accounts");
    }
    if (after == before) {
        throw Refusal("nothing in the account of " + before.name + " would change");
    }
    *stored = after;
    if (std::ranges::none_of(all, isActiveEngineer)) {
        throw Refusal(before.name + " is the last active engineer: add another first");
    }
    requireFreeNameAndBadge(all, after);
    const auto event =
        station.log({}, Event::Kind::AccountChanged,
                    "Account " + before.name + ": " + joined(changesOfAccount(before, after), ", "),
                    isWeighty || !trimmed(change.reason).empty() ? parseReason(change.reason, "the change") : "");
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
