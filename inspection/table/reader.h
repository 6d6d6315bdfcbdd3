#pragma once

#include "inspection/table/limits.h"
#include "inspection/table/progress.h"

#include <filesystem>

namespace lotgate::table {

/// How many of the caller's columns a row names.
using HeadingScore = std::function<int(const Row&)>;

struct ReadOptions {
    /// Tells the separator where a title or the data hold more of another one. It may be empty.
    HeadingScore score;
    /// Empty to work it out.
    std::string encoding;
    Limits limits;
    Progress progress;
};

/// Reads separated text or an XLSX workbook, told apart by their contents and never by the file's name.
/// Throws Refusal, naming the file and, where there is one, the row.
Workbook parseWorkbook(std::string_view bytes, const std::string& fileName, const ReadOptions& options);
Workbook readWorkbook(const std::filesystem::path& file, const ReadOptions& options);

} // namespace lotgate::table
