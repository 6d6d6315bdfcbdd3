#pragma once

#include "inspection/gauge/study.h"

#include <filesystem>

namespace lotgate::gauge {

/// One row a reading, under the headings `defect`, `appraiser`, `size_mm` and perhaps `reference_mm`, in any order.
/// Throws Refusal, naming the file, the row and the column.
Study readReadingsFile(const std::filesystem::path& file);

} // namespace lotgate::gauge
