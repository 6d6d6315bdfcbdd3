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

/// A findings file, grouped by unit in order of first appearance.
/// Throws Refusal, naming the file, the row and the column of each fault.
std::vector<UnitFindings> readFindingsFile(const Specification& specification, const std::filesystem::path& file);

} // namespace lotgate
