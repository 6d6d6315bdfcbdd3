#pragma once

#include "app/station/station.h"
#include "database/switching_history.h"

namespace lotgate {

std::vector<db::Source> sourcesOf(Station& station);

/// Where each class stands for the next lot. A supplier with no history is on normal.
std::vector<ClassState> switchingStates(Station& station, const db::Source& source);

/// The plans of a lot that has started, or those that it would get if it started now. It need not be stored yet.
std::vector<ClassPlan> plansOf(Station& station, const Lot& lot);

/// A sentence for each class whose last switch this lot completed.
std::vector<std::string> switchesCausedBy(Station& station, const Lot& lot);

/// Records an engineer's decision for one class or, if none is named, for every class that it applies to.
std::vector<ClassState> approveSwitch(Station& station, const db::Source& source, const std::string& defectClass,
                                      aql::Approval approval, const std::string& reason);

/// As approveSwitch, for a use case whose transaction is open.
void putApproval(Station& station, const db::Source& source, const std::string& defectClass, aql::Approval approval,
                 const std::string& reason);

} // namespace lotgate
