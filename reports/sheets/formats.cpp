#include "reports/sheets/formats.h"

#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "reports/output_file.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace lotgate {
namespace {

struct EntryInJson {
    QJsonValue operator()(std::monostate /*empty*/) const { return {}; }
    QJsonValue operator()(NoData /*absent*/) const { return {}; }
    QJsonValue operator()(const std::string& text) const { return QString::fromStdString(text); }
    QJsonValue operator()(std::int64_t number) const { return static_cast<qint64>(number); }
    QJsonValue operator()(const Rounded& number) const { return number.value(); }
    QJsonValue operator()(Date date) const { return QString::fromStdString(isoText(date)); }
    QJsonValue operator()(LotId lot) const { return static_cast<qint64>(numberOf(lot)); }
    QJsonValue operator()(const Words& words) const { return (*this)(words.in(Language::English)); }
    QJsonValue operator()(bool answer) const { return answer; }
};

QJsonObject rowInJson(const Sheet& sheet, const std::vector<Entry>& row) {
    QJsonObject object;
    for (std::size_t place = 0; place < sheet.columns.size(); ++place) {
        object.insert(QLatin1String(sheet.columns[place].key.c_str()), std::visit(EntryInJson{}, row.at(place)));
    }
    return object;
}

} // namespace

Format formatOf(const std::filesystem::path& file) {
    static const std::map<std::string, Format> formats{
        {".pdf", Format::Pdf}, {".xlsx", Format::Xlsx}, {".csv", Format::Csv}, {".json", Format::Json}};
    const auto found = formats.find(asciiLower(file.extension().string()));
    if (found == formats.end()) {
        throw Refusal(phrase("a report's name must end in .pdf, .xlsx, .csv or .json, not %1",
                             inQuotes(file.filename().string())));
    }
    return found->second;
}

QJsonObject jsonOf(const Workbook& workbook) {
    QJsonObject object = rowInJson(workbook.summary, workbook.summary.rows.at(0));
    for (const Sheet& sheet : workbook.sheets) {
        QJsonArray rows;
        for (const auto& row : sheet.rows) {
            rows.append(rowInJson(sheet, row));
        }
        object.insert(QString::fromStdString(sheet.key), rows);
    }
    QJsonArray notes;
    if (workbook.letterhead.simulated) {
        notes.append(simulationWarning);
    }
    for (const std::string& note : workbook.notes) {
        notes.append(QString::fromStdString(note));
    }
    object.insert("notes", notes);
    object.insert("audit_trail_head", QString::fromStdString(workbook.letterhead.trailHead));
    object.insert("simulated", workbook.letterhead.simulated);
    return object;
}

void writeWorkbook(const Workbook& workbook, const std::filesystem::path& file) {
    switch (formatOf(file)) {
    case Format::Xlsx:
        writeFile(file, xlsxOf(workbook));
        break;
    case Format::Csv:
        writeFile(file, csvOf(workbook));
        break;
    case Format::Json:
        writeFile(file, QJsonDocument(jsonOf(workbook)).toJson());
        break;
    case Format::Pdf:
        throw std::logic_error("a workbook has no layout for a PDF");
    }
}

} // namespace lotgate
