#pragma once

#include "app/station/station.h"

namespace lotgate {

/// Reads "inspector" or "engineer". Throws Refusal.
Role parseRole(std::string_view text);

std::vector<Account> accountsOf(Station& station);

struct NewAccount {
    std::string name;
    Role role = Role::Inspector;
    /// It may be empty.
    std::string badge;
    std::string secret;
};

/// The first must be an engineer, who is then signed in. After that it takes an engineer.
Account addAccount(Station& station, const NewAccount& wanted);

/// What is absent stays as it is.
struct AccountChange {
    std::optional<Role> role;
    std::optional<std::string> badge;
    std::optional<bool> active;
    std::optional<std::string> secret;
    /// Needed for a change of role, and for disabling or enabling.
    std::string reason;
};

/// Anyone may change their own secret, and the rest takes an engineer. The last active engineer stays one.
/// A new secret, or disabling, signs the account out at every other station.
Account changeAccount(Station& station, const std::string& name, const AccountChange& change);

} // namespace lotgate
