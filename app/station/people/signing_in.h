#pragma once

#include "app/station/station.h"

namespace lotgate {

/// Whether the database has accounts, and no one is signed in here.
bool needsSignIn(Station& station);

/// Throws Refusal for a wrong name, badge or secret without saying which, and while the account has to wait.
/// Wrong tries are counted in the database, so they hold for every station and every run of the command line.
Account signIn(Station& station, const std::string& nameOrBadge, const std::string& secret);

/// None for the first two. Then 5 s, doubling up to 15 minutes.
std::chrono::seconds waitAfterWrongTries(int inARow);

/// Makes an account the station's own. It is for the use cases that have just seen its secret.
class Doorkeeper {
public:
    static void admit(Station& station, const Account& account);
};

} // namespace lotgate
