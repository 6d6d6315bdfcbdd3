#pragma once

#include "inspection/lot/evidence.h"
#include "inspection/vision/measurement.h"

#include <span>

/// From what vision measured to marks and findings.
namespace lotgate::bench {

/// Far more than any standard allows on a unit, and few enough to look through.
constexpr std::size_t mostCountedMarks = 200;

/// The kind of the mark that stands for the whole glass's colour.
constexpr const char* colourKind = fixedPhrase("background-colour");

/// 4.2 for 4.17 to a precision of 0.1.
Decimal nearestDecimal(double value, double precision);
std::string rounded(double value, double precision);

/// The least sizes that the part's standard does not disregard.
Length smallestCountedSpot(const Specification& specification);
std::optional<Length> narrowestCountedLine(const Specification& specification);

/// As CameraMark holds it.
std::vector<double> storedOutline(std::span<const vision::Pixel> outline);

MarkSuspect suspectOf(vision::Suspect suspect);

CameraMark markOf(const vision::Finding& seen, const Part& part);

/// The finding that a mark is, under the criterion that the standard names for its kind. Absent if there is none, or if
/// that criterion needs more than a camera gives.
std::optional<Finding> findingFor(const Specification& specification, const CameraMark& mark);

/// Adds both, with the finding pointing to the mark.
void addCounted(CameraMark mark, Finding finding, UnitEntry& entry);

/// Of the thresholds that this program's camera decides by.
std::string thresholdsDigest();

/// Findings, marks, remarks, caveats and what went unseen, but no pictures.
UnitEntry entryFrom(const Specification& specification, const vision::Measurement& measurement);

enum class Call { Pass, Fail, Review };

/// Review, unless the unit surely fails, if any finding is in doubt or anything went unseen.
Call callOf(const Assessment& assessment, const std::vector<std::string>& caveats);

/// "pass", "fail", "review".
std::string_view nameOf(Call call);

/// Why the unit does not pass: the limits that it breaks, then the doubts, then the caveats.
std::vector<std::string> reasonsOf(const Assessment& assessment, const UnitEntry& entry);

} // namespace lotgate::bench
