#pragma once

#include "inspection/criteria/finding.h"

#include <filesystem>

namespace lotgate {

struct UnitFindings {
    std::string unit;
    /// The file and the unit's first row, for messages.
    std::string origin;
    std::vector<Finding> findings;
};

/// What a file cannot say for itself. Each is empty unless it is needed.
struct FindingsFileChoices {
    std::string encoding;
    std::string sheet;
};

struct FindingsFile {
    /// In order of first appearance.
    std::vector<UnitFindings> units;
    /// What was read in a way that its writer may not have meant. The user must be shown these.
    std::vector<std::string> warnings;
};

/// Separated text or an XLSX workbook with one row a finding.
/// Throws Refusal, naming the file, the row and the column of each fault.
FindingsFile readFindings(const Specification& specification, const std::filesystem::path& file,
                          const FindingsFileChoices& choices);

/// The units of readFindings, with no choices made.
std::vector<UnitFindings> readFindingsFile(const Specification& specification, const std::filesystem::path& file);

/// The unit's number in a lot's draw. Throws Refusal, naming the file and the row, if it is not in the range.
int unitNumberOf(const UnitFindings& unit, int first, int last);

} // namespace lotgate
