#include "tests/workbooks/workbooks.h"

#include <zip.h>

#include <cstdio>
#include <stdexcept>

namespace lotgate::test {
namespace {

constexpr const char* relationTypes = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
constexpr const char* mainNamespace = R"( xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main")";

std::string relation(const std::string& id, const std::string& kind, const std::string& target) {
    return "<Relationship Id=\"" + id + "\" Type=\"" + relationTypes + "/" + kind + "\" Target=\"" + target + "\"/>";
}

std::string element(const std::string& name, const std::string& attributes, const std::string& content) {
    return "<" + name + attributes + ">" + content + "</" + name + ">";
}

std::string listing(const SheetXml& sheet, const std::string& id) {
    return "<sheet name=\"" + sheet.name + "\" r:id=\"" + id + (sheet.hidden ? R"(" state="hidden"/>)" : "\"/>");
}

} // namespace

std::string zipped(const ZipParts& parts, bool compressed) {
    zip_source_t* const buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(buffer);
    zip_t* const archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, contents] : parts) {
        const auto index =
            zip_file_add(archive, name.c_str(), zip_source_buffer(archive, contents.data(), contents.size(), 0), 0);
        zip_set_file_compression(archive, index, compressed ? ZIP_CM_DEFLATE : ZIP_CM_STORE, compressed ? 1 : 0);
    }
    if (zip_close(archive) != 0 || zip_source_open(buffer) != 0) {
        throw std::runtime_error("the archive cannot be written");
    }
    zip_source_seek(buffer, 0, SEEK_END);
    std::string bytes(zip_source_tell(buffer), '\0');
    zip_source_seek(buffer, 0, SEEK_SET);
    zip_source_read(buffer, bytes.data(), bytes.size());
    zip_source_close(buffer);
    zip_source_free(buffer);
    return bytes;
}

ZipParts WorkbookXml::parts() const {
    ZipParts all{{"_rels/.rels", element("Relationships", "", relation("w", "officeDocument", "xl/workbook.xml"))},
                 {"xl/sharedStrings.xml", element("sst", mainNamespace, texts)},
                 {"xl/styles.xml", element("styleSheet", mainNamespace, styles)}};
    std::string relations =
        relation("t", "sharedStrings", "sharedStrings.xml") + relation("s", "styles", "/xl/styles.xml");
    std::string list;
    // The files are numbered against the order of the sheets, as they are once sheets have been moved.
    std::size_t number = sheets.size();
    for (const SheetXml& sheet : sheets) {
        const std::string id = "sheet" + std::to_string(number--);
        const std::string file = "worksheets/" + id + ".xml";
        all["xl/" + file] = element("worksheet", mainNamespace, element("sheetData", "", sheet.rows));
        relations += relation(id, "worksheet", file);
        list += listing(sheet, id);
    }
    all["xl/_rels/workbook.xml.rels"] = element("Relationships", "", relations);
    all["xl/workbook.xml"] = element("workbook", std::string(mainNamespace) + " xmlns:r=\"" + relationTypes + "\"",
                                     (from1904 ? R"(<workbookPr date1904="1"/>)" : "") + element("sheets", "", list));
    return all;
}

std::string rowXml(const std::vector<std::string>& cells) {
    std::string row;
    for (const std::string& cell : cells) {
        row +=
            cell.starts_with('<') ? cell : element("c", R"( t="inlineStr")", element("is", "", element("t", "", cell)));
    }
    return element("row", "", row);
}

} // namespace lotgate::test
