#pragma once

#include "database/switching_history.h"

/// Spares the replay of a long switching history. The states are always those that a whole replay would give.
namespace lotgate::db {

/// Replays what has happened since the states were last remembered, or everything if the classes have changed.
std::vector<ClassState> loadClassStates(Connection& connection, const Source& source, const Standard& standard);

/// The states must have been loaded in the write transaction that is open.
void rememberClassStates(Connection& connection, const Source& source, const std::vector<ClassState>& states);

/// To be called before a lot is judged again or voided, since that changes the past.
void forgetSwitchingThatRestsOn(Connection& connection, LotId lot);

} // namespace lotgate::db
