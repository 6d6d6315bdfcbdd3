#pragma once

#include <map>
#include <string>
#include <vector>

/// XLSX files put together from their XML, so that a test decides every byte.
namespace lotgate::test {

using ZipParts = std::map<std::string, std::string>;

std::string zipped(const ZipParts& parts, bool compressed = true);

struct SheetXml {
    std::string name;
    /// What stands inside <sheetData>.
    std::string rows;
    bool hidden = false;
};

struct WorkbookXml {
    std::vector<SheetXml> sheets;
    /// What stands inside <sst>, and inside <styleSheet>.
    std::string texts;
    std::string styles;
    bool from1904 = false;

    ZipParts parts() const;
    std::string bytes() const { return zipped(parts()); }
};

/// A row of inline texts. A cell that starts with "<" is taken as XML.
std::string rowXml(const std::vector<std::string>& cells);

} // namespace lotgate::test
