#include "inspection/table/xlsx/workbook.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/table/xlsx/worksheet.h"

namespace lotgate::table::xlsx {
namespace {

constexpr std::size_t mostRelations = 10'000;
constexpr std::size_t longestPartName = 1000;

struct Relation {
    std::string id;
    /// The last word of its type: "worksheet", "styles".
    std::string kind;
    std::string part;
};

/// The parts that a part refers to, or with no name those of the package.
std::vector<Relation> relationsOf(Package& package, const std::filesystem::path& part) {
    const std::filesystem::path folder = part.parent_path();
    const std::string list = (folder / "_rels" / (part.filename().string() + ".rels")).string();
    std::vector<Relation> relations;
    const auto open = [&](const Element& element) {
        if (element.name() != "Relationship") {
            return;
        }
        const std::string_view type = element["Type"];
        if (relations.size() == mostRelations) {
            package.refuseAsDamaged(fixedPhrase("it has too many parts"));
        }
        const auto target = (folder / shortened(element["Target"], longestPartName)).lexically_normal();
        relations.push_back({shortened(element["Id"], longestPartName),
                             shortened(type.substr(type.rfind('/') + 1), longestPartName),
                             target.relative_path().string()});
    };
    if (package.has(list)) {
        package.parse(list, {open});
    }
    return relations;
}

struct ListedSheet {
    std::string name;
    std::string relation;
    bool hidden = false;
};

struct Contents {
    std::vector<ListedSheet> sheets;
    bool countsFrom1904 = false;
};

Contents contentsOf(Package& package, const std::string& part, const std::string& fileName, std::size_t mostSheets) {
    Contents contents;
    const auto open = [&](const Element& element) {
        if (element.name() == "workbookPr") {
            // A second element of this name, among Excel's extensions, says nothing of dates.
            contents.countsFrom1904 = contents.countsFrom1904 || element.isSet("date1904");
        } else if (element.name() == "sheet") {
            if (contents.sheets.size() == mostSheets) {
                throw Refusal(phrase("%1 has more than the limit of %2 sheets", fileName, mostSheets));
            }
            contents.sheets.push_back({shortened(element["name"], longestPartName),
                                       shortened(element["id"], longestPartName),
                                       element["state"] == "hidden" || element["state"] == "veryHidden"});
        }
    };
    package.parse(part, {open});
    return contents;
}

} // namespace

Workbook parse(std::string_view bytes, const std::string& fileName, const ReadOptions& options) {
    Package package(bytes, fileName, options);
    const auto documents = relationsOf(package, {});
    const Relation* const document = findBy(documents, &Relation::kind, "officeDocument");
    const std::string mainPart = document == nullptr ? "xl/workbook.xml" : document->part;
    if (!package.has(mainPart) || !mainPart.ends_with(".xml")) {
        throw Refusal(
            phrase("%1 is a ZIP archive, ODS or XLSB, and not an XLSX workbook: save it as XLSX or CSV", fileName));
    }
    const Contents contents = contentsOf(package, mainPart, fileName, options.limits.sheets);
    const auto relations = relationsOf(package, mainPart);
    Budget budget(options.limits, fileName);
    SharedParts shared;
    if (const Relation* const texts = findBy(relations, &Relation::kind, "sharedStrings")) {
        shared.readTexts(package, texts->part, budget);
    }
    if (const Relation* const styles = findBy(relations, &Relation::kind, "styles")) {
        shared.readStyles(package, styles->part, budget);
    }

    Workbook workbook{.fileName = fileName, .form = fixedPhrase("XLSX workbook")};
    for (const ListedSheet& listed : contents.sheets) {
        const Relation* const relation = findBy(relations, &Relation::id, listed.relation);
        if (listed.hidden) {
            workbook.hiddenSheets.push_back(listed.name);
        } else if (relation == nullptr) {
            package.refuseAsDamaged(phrase("the sheet %1 is missing", inQuotes(listed.name)));
        } else if (relation->kind == "worksheet") {
            Sheet& sheet = workbook.sheets.emplace_back();
            sheet.name = listed.name;
            sheet.origin =
                contents.sheets.size() == 1 ? fileName : phrase("%1, sheet %2", fileName, inQuotes(listed.name));
            if (contents.countsFrom1904) {
                sheet.epoch = std::chrono::year(1904) / 1 / 1;
            }
            readWorksheet(package, relation->part, shared, budget, sheet);
        }
    }
    return workbook;
}

} // namespace lotgate::table::xlsx
