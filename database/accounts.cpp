#include "database/accounts.h"

#include "database/stored_names.h"
#include "database/suppliers.h"
#include "inspection/core/phrase.h"

namespace lotgate {

std::string_view nameOf(Role role) {
    return role == Role::Engineer ? fixedPhrase("engineer") : fixedPhrase("inspector");
}

} // namespace lotgate

namespace lotgate::db {
namespace {

std::vector<Account> accountsWhere(Connection& connection, const std::string& rest, const std::vector<Value>& values) {
    std::vector<Account> accounts;
    for (const Record& row : connection.run(
             "SELECT a.id, a.name, n.role, n.badge, n.active, n.secret_hash FROM accounts a "
             "JOIN account_entries n ON n.id = (SELECT max(id) FROM account_entries WHERE account_id = a.id) " +
                 rest,
             values)) {
        accounts.push_back({row[0].number<AccountId>(), row[1].text(), named(row[2], Role::Engineer), row[3].text(),
                            row[4].number<bool>(), row[5].text()});
    }
    return accounts;
}

} // namespace

bool hasAccounts(Connection& connection) {
    return !connection.run("SELECT 1 FROM accounts LIMIT 1").empty();
}

std::vector<Account> loadAccounts(Connection& connection) {
    return accountsWhere(connection, "ORDER BY a.name_key", {});
}

std::optional<Account> loadAccount(Connection& connection, AccountId id) {
    auto found = accountsWhere(connection, "WHERE a.id = ?", {id});
    return found.empty() ? std::nullopt : std::optional(std::move(found.front()));
}

Account storeAccount(Connection& connection, Account account, EventId event) {
    if (account.id == AccountId{}) {
        account.id = AccountId{connection.insert("INSERT INTO accounts (name, name_key, event_id) VALUES (?, ?, ?)",
                                                 {account.name, foldedText(account.name), event})};
    }
    connection.run("INSERT INTO account_entries (account_id, role, badge, active, secret_hash, event_id) VALUES (?, ?, "
                   "?, ?, ?, ?)",
                   {account.id, nameOf(account.role), account.badge, account.active, account.secretHash, event});
    return account;
}

WrongTries loadWrongTries(Connection& connection, AccountId account) {
    const auto rows = connection.run("SELECT w.in_a_row, e.unix_seconds FROM wrong_tries w JOIN events e "
                                     "ON e.id = w.event_id WHERE w.account_id = ? ORDER BY w.id DESC LIMIT 1",
                                     {account});
    return rows.empty() ? WrongTries{}
                        : WrongTries{rows[0][0].number<int>(), Instant(std::chrono::seconds(rows[0][1].number()))};
}

void storeWrongTries(Connection& connection, AccountId account, int inARow, EventId event) {
    connection.run("INSERT INTO wrong_tries (account_id, in_a_row, event_id) VALUES (?, ?, ?)",
                   {account, inARow, event});
}

} // namespace lotgate::db
