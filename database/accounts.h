#pragma once

#include "database/events.h"

namespace lotgate {

enum class AccountId : std::int64_t {};
enum class Role { Inspector, Engineer };

/// "inspector", "engineer".
std::string_view nameOf(Role role);

struct Account {
    AccountId id{};
    std::string name;
    Role role = Role::Inspector;
    /// As the scanner types it. Empty for none.
    std::string badge;
    bool active = true;
    /// Argon2id, with its salt and costs.
    std::string secretHash;

    bool operator==(const Account&) const = default;
};

} // namespace lotgate

namespace lotgate::db {

bool hasAccounts(Connection& connection);

/// By name.
std::vector<Account> loadAccounts(Connection& connection);
std::optional<Account> loadAccount(Connection& connection, AccountId id);

/// Stores it as it now stands. One without an id is new, and gets one.
Account storeAccount(Connection& connection, Account account, EventId event);

struct WrongTries {
    int inARow = 0;
    Instant last;
};

WrongTries loadWrongTries(Connection& connection, AccountId account);
void storeWrongTries(Connection& connection, AccountId account, int inARow, EventId event);

} // namespace lotgate::db
