#pragma once

#include "inspection/lot/counting.h"

/// A lot's results in words, the same in the window, on the command line and in reports.
namespace lotgate {

/// "Accepted", "Rejected", "Accepted, between Ac and Re", "Incomplete".
std::string outcomeText(aql::Outcome outcome);

/// "Fails", "Allowed", "Disregarded".
std::string standingText(Standing standing);

/// "J", or "G → F" where an arrow was followed.
std::string letterText(const aql::Plan& plan);

/// "Normal", "Tightened", "Reduced".
std::string severityText(aql::Severity severity);

/// "Waiting", "In progress", "Accepted".
std::string stateText(LotState state);

/// One sentence on why the counts give their verdict, or what is left to do.
std::string verdictExplanation(const Lot& lot);

/// How a unit that breaks these classes' limits bears on the lot: "Counts as: Minor", or why it does not.
std::string countingText(const std::vector<ClassPlan>& plans, int unit, const std::vector<std::string>& broken);

/// "A, x 2.00, y 3.50", "B", or empty where neither a zone nor a position was given.
std::string placeText(const Finding& finding, const Geometry& geometry);

/// A unit's findings on one line, for the audit trail: "clean", or each criterion with its values.
std::string findingsText(const Specification& specification, const UnitRecord& unit);

/// "reference version 3; thresholds 5f0c…; spots seen from 0.10 mm; 2 areas unseen".
std::string measuringText(const Measuring& measuring);

/// "reference version 3".
std::string referenceName(ReferenceVersion version);

/// A fraction as a percentage with three significant digits: "0.650 %", "12.2 %".
std::string percentText(double fraction);

} // namespace lotgate
