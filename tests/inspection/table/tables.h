#pragma once

#include "inspection/table/reader.h"
#include "tests/support/refusal.h"
#include "tests/workbooks/workbooks.h"

namespace lotgate::test {

using TextGrid = std::vector<std::vector<std::string>>;

inline TextGrid gridOf(const table::Sheet& sheet) {
    TextGrid grid(sheet.rowCount());
    for (std::size_t index = 0; index < grid.size(); ++index) {
        const table::Row row = sheet.row(index);
        for (std::size_t column = 0; column <= row.filled().back().column; ++column) {
            grid[index].emplace_back(row[column].text);
        }
    }
    return grid;
}

inline TextGrid gridOf(std::string_view bytes, const table::ReadOptions& options = {}) {
    return gridOf(table::parseWorkbook(bytes, "file", options).sheets.at(0));
}

inline std::string utf16(std::u16string_view text, bool bigEndian = false) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(bigEndian ? unit >> 8U : unit & 0xFFU);
        bytes += static_cast<char>(bigEndian ? unit & 0xFFU : unit >> 8U);
    }
    return bytes;
}

inline std::string numberXml(const std::string& value, int style = 0) {
    return "<c s=\"" + std::to_string(style) + "\"><v>" + value + "</v></c>";
}

/// Styles 1 to 7: a built-in date, a date of its own, six digits, an exponent, micrometres, a percentage, and a
/// number whose words hold the letters of a date.
constexpr const char* stylesXml =
    R"(<numFmts><numFmt numFmtId="164" formatCode="[$-804]yyyy&quot;年&quot;m&quot;月&quot;d&quot;日&quot;;@"/>
       <numFmt numFmtId="165" formatCode="000000"/><numFmt numFmtId="166" formatCode="0\ &quot;µm&quot;"/>
       <numFmt numFmtId="167" formatCode="[Red]#,##0_);&quot;days&quot;"/></numFmts>
       <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
       <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="11"/>
       <xf numFmtId="166"/><xf numFmtId="9"/><xf numFmtId="167"/></cellXfs>
       <dxfs><dxf><numFmt numFmtId="165" formatCode="yyyy"/></dxf></dxfs>)";

inline std::string workbookOf(const std::string& rows) {
    return WorkbookXml{.sheets = {{"Sheet1", rows}}, .styles = stylesXml}.bytes();
}

} // namespace lotgate::test
