#include "app/cli/output.h"
#include "app/cli/secret_input.h"
#include "app/station/people/accounts.h"
#include "inspection/core/errors.h"

namespace lotgate::cli {
namespace {

QJsonObject accountJson(const Account& account) {
    return {{"name", json(account.name)},
            {"role", json(nameOf(account.role))},
            {"badge", json(account.badge)},
            {"active", account.active}};
}

std::string accountsText(const std::vector<Account>& accounts) {
    std::vector<std::vector<std::string>> rows{{"Name", "Role", "Badge", "Active"}};
    for (const Account& each : accounts) {
        rows.push_back({each.name, std::string(nameOf(each.role)), each.badge, each.active ? "yes" : "no"});
    }
    return textTable(rows);
}

Output accountOutput(const Account& account) {
    return {accountJson(account), accountsText({account})};
}

/// Call it after signing in: one's own secret comes first, at the terminal and on standard input.
std::string newSecretOf(const Call& call) {
    if (const auto file = call.path("--new-secret-file")) {
        return secretIn(*file);
    }
    if (!hasTerminal()) {
        throw Refusal("give the new secret with --new-secret-file FILE, or at a terminal");
    }
    std::string secret = askForSecret("New secret of " + call.text("NAME") + ": ");
    if (askForSecret("The same again: ") != secret) {
        throw Refusal("the two secrets differ");
    }
    return secret;
}

Output addUser(Call& call) {
    const Role role = parseRole(call.text("--role"));
    Station& station = call.signedInStation(db::IfAbsent::Create);
    return accountOutput(addAccount(station, {call.text("NAME"), role, call.text("--badge"), newSecretOf(call)}));
}

Output changeUser(Call& call) {
    if (call.has("--enable") && call.has("--disable")) {
        throw Refusal("give --enable or --disable, not both");
    }
    return accountOutput(changeAccount(
        call.station(), call.text("NAME"),
        {.role = call.has("--role") ? std::optional(parseRole(call.text("--role"))) : std::nullopt,
         .badge = call.given("--badge"),
         .active = call.has("--enable") || call.has("--disable") ? std::optional(call.has("--enable")) : std::nullopt,
         .reason = call.text("--reason")}));
}

Output changeSecret(Call& call) {
    Station& station = call.signedInStation();
    return accountOutput(changeAccount(station, call.text("NAME"), {.secret = newSecretOf(call)}));
}

Output listUsers(Call& call) {
    const auto accounts = accountsOf(call.station());
    QJsonArray users;
    for (const Account& account : accounts) {
        users.append(accountJson(account));
    }
    return {{{"users", users}},
            accounts.empty() ? "No accounts: names are recorded as typed.\n" : accountsText(accounts)};
}

} // namespace

std::vector<Command> userCommands() {
    using enum Parameter::Kind;
    const Parameter name{"NAME", "The account's name"};
    const Parameter badge{"--badge", "The code on the badge, as a scanner types it", Optional};
    const Parameter newSecret{"--new-secret-file", "A file whose first line is the new secret, or -", Optional};
    return {{"user add",
             "Add an account. After the first, which is an engineer's, every change needs a sign-in",
             {name, {"--role", "inspector or engineer"}, badge, newSecret},
             addUser},
            {"user change",
             "Change an account's role or badge, or disable it",
             {name,
              {"--role", "inspector or engineer", Optional},
              badge,
              {"--disable", "It can no longer sign in", Flag},
              {"--enable", "It can again", Flag},
              {"--reason", "Needed for all but a badge", Optional}},
             changeUser},
            {"user secret", "Give an account a new secret", {name, newSecret}, changeSecret},
            {"user list", "List the accounts", {}, listUsers}};
}

} // namespace lotgate::cli
