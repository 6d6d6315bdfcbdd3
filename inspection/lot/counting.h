#pragma once

#include "inspection/lot/lot.h"

/// Counting a lot by MIL-STD-105E 4.10: defective units, not defects, each class on its own first n units.
namespace lotgate {

struct ClassCount {
    ClassPlan plan;
    /// Never more than the class's sample.
    int inspected = 0;
    std::vector<int> defectiveUnits;
    aql::Outcome outcome = aql::Outcome::Undecided;

    int defectives() const { return static_cast<int>(defectiveUnits.size()); }
};

/// The classes in which a unit that breaks these limits is a defective.
std::vector<std::string> countedClasses(const std::vector<ClassPlan>& plans, int unit,
                                        const std::vector<std::string>& broken);

/// One for each plan; empty before inspection starts.
std::vector<ClassCount> countsOf(const Lot& lot);

/// Rejected once any class reaches Re, accepted once every class is complete, and otherwise absent.
std::optional<Verdict> verdictOf(const std::vector<ClassCount>& counts);

/// Whether a defect under this criterion on this unit could still count in some class.
bool isStillAsked(const std::vector<ClassPlan>& plans, const Criterion& criterion, int unit);

/// Units that break any limit, counted or not. They are set aside whatever the lot's verdict.
int nonconformingUnits(const Lot& lot);

/// Units in which a simulated fixture or camera had a part.
int simulatedUnits(const Lot& lot);

} // namespace lotgate
