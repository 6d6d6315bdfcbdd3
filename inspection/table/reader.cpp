#include "inspection/table/reader.h"

#include "inspection/core/errors.h"
#include "inspection/core/file.h"
#include "inspection/core/phrase.h"
#include "inspection/table/separated_text.h"
#include "inspection/table/xlsx/workbook.h"

#include <algorithm>

namespace lotgate::table {

Workbook parseWorkbook(std::string_view bytes, const std::string& fileName, const ReadOptions& options) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw Refusal(
            phrase("%1 is an Excel 97 workbook, or has a password: save it as XLSX or CSV, without one", fileName));
    }
    Workbook workbook = bytes.starts_with("PK\x03\x04") ? xlsx::parse(bytes, fileName, options)
                                                        : parseSeparatedText(bytes, fileName, options);
    if (std::ranges::all_of(workbook.sheets, [](const Sheet& sheet) { return sheet.rowCount() == 0; })) {
        throw Refusal(phrase("%1 is empty: it needs at least a row of headings", fileName));
    }
    return workbook;
}

Workbook readWorkbook(const std::filesystem::path& file, const ReadOptions& options) {
    return parseWorkbook(readFile(file, options.limits.megabytes), file.string(), options);
}

} // namespace lotgate::table
