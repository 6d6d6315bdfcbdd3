#include "reports/sheets/formats.h"

#include <QRegularExpression>

namespace lotgate {
namespace {

std::string csvTextCell(const std::string& text) {
    // The full-width signs start a formula too, under a Chinese or Japanese Excel.
    static const QRegularExpression formula(R"(^\s*[=+\-@＝＋－＠])", QRegularExpression::UseUnicodePropertiesOption);
    // 000123, 1E5, 3-4, 12:30, (7), 5 %, MAR1, 2 Jan, TRUE, #N/A.
    static const QRegularExpression convertible(
        R"(^(true|false|#.*[!?A]|(?=.*\d)([\d\s.,:/%()+\-e\p{Sc}年月日]|[ap]m?|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+)++)$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    const QString whole = QString::fromStdString(text);
    std::string cell = "\"";
    if (formula.match(whole).hasMatch()) {
        cell += '\'';
    } else if (convertible.match(whole).hasMatch()) {
        cell += '\t';
    }
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    return cell + '"';
}

std::string csvCell(const Entry& entry) {
    if (std::holds_alternative<std::string>(entry) || std::holds_alternative<Words>(entry)) {
        return csvTextCell(entryText(entry));
    }
    if (const auto* const number = std::get_if<std::int64_t>(&entry)) {
        return std::to_string(*number);
    }
    const auto* const lot = std::get_if<LotId>(&entry);
    return lot == nullptr ? entryText(entry) : std::to_string(numberOf(*lot));
}

void addCsvLine(std::string& file, const std::vector<Entry>& entries) {
    for (std::size_t place = 0; place < entries.size(); ++place) {
        file.append(place == 0 ? "" : ",") += csvCell(entries[place]);
    }
    file += "\r\n";
}

} // namespace

// The first table has no title, so that a program which takes the first line for the headings gets the summary.
QByteArray csvOf(const Workbook& workbook) {
    std::string file = "\xEF\xBB\xBF";
    const Language language = workbook.letterhead.language;
    for (const Sheet& sheet : workbook.allSheets()) {
        const bool isSummary = sheet.key == workbook.summary.key;
        if (!isSummary) {
            addCsvLine(file, {});
            addCsvLine(file, {workbook.letterhead.simulated ? Words::phrase("%1 (simulated)", sheet.title).in(language)
                                                            : sheet.title});
        }
        std::vector<Entry> headings;
        headings.reserve(sheet.columns.size());
        for (const SheetColumn& column : sheet.columns) {
            headings.emplace_back(column.heading);
        }
        addCsvLine(file, headings);
        for (const auto& row : sheet.rows) {
            addCsvLine(file, row);
        }
        if (isSummary && workbook.letterhead.simulated) {
            addCsvLine(file, {Words(simulationWarning).in(language)});
        }
    }
    return QByteArray::fromStdString(file);
}

} // namespace lotgate
