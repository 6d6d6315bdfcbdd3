#include "inspection/core/errors.h"
#include "reports/sheets/formats.h"

#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>

namespace lotgate {
namespace {

constexpr std::size_t widestXlsxColumn = 70;
constexpr std::size_t mostHeadingWidth = 16;

/// libxlsxwriter prints numbers with printf, which in a German locale would put commas into the file.
class PointAsDecimalMark {
public:
    PointAsDecimalMark() : plain_(newlocale(LC_ALL_MASK, "C", nullptr)), before_(uselocale(plain_)) {}
    ~PointAsDecimalMark() {
        uselocale(before_);
        freelocale(plain_);
    }
    PointAsDecimalMark(const PointAsDecimalMark&) = delete;
    PointAsDecimalMark& operator=(const PointAsDecimalMark&) = delete;

private:
    locale_t plain_;
    locale_t before_;
};

void checkXlsx(lxw_error error) {
    if (error != LXW_NO_ERROR) {
        throw Fault(phrase("cannot make the workbook: %1", lxw_strerror(error)));
    }
}

/// Excel reads "_x0041_" as "A" unless its underscore is escaped, and XML has no place for U+FFFE and U+FFFF.
std::string xlsxText(const std::string& text) {
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
    static const QRegularExpression noCharacter(R"([\x{FFFE}\x{FFFF}])");
    return QString::fromStdString(text).replace(escape, "_x005F_").replace(noCharacter, "\uFFFD").toStdString();
}

/// In Excel's digits, of which a Chinese character takes two.
std::size_t xlsxWidth(const std::string& text) {
    return (text.size() + QString::fromStdString(text).size()) / 2;
}

/// A summary's one long row reads better as a column.
Sheet upright(const Sheet& summary) {
    Sheet turned{summary.key, summary.title, {{"figure", summary.title}, {"value", ""}}};
    for (std::size_t place = 0; place < summary.columns.size(); ++place) {
        turned.rows.push_back({summary.columns[place].heading, summary.rows.at(0).at(place)});
    }
    return turned;
}

class XlsxBook {
public:
    explicit XlsxBook(const QString& file)
        : book_(workbook_new(QFile::encodeName(file).constData()), lxw_workbook_free) {
        if (!book_) {
            checkXlsx(LXW_ERROR_MEMORY_MALLOC_FAILED);
        }
        heading_ = workbook_add_format(book_.get());
        format_set_bold(heading_);
        format_set_text_wrap(heading_);
        format_set_align(heading_, LXW_ALIGN_VERTICAL_TOP);
        format_set_bg_color(heading_, 0xE2EDFB);
        warning_ = workbook_add_format(book_.get());
        format_set_bold(warning_);
        format_set_font_color(warning_, 0xB31D1D);
    }

    lxw_worksheet* add(const Sheet& sheet, const Letterhead& letterhead) {
        lxw_worksheet* const page = workbook_add_worksheet(book_.get(), freeName(sheet).c_str());
        if (page == nullptr) {
            checkXlsx(LXW_ERROR_SHEETNAME_ALREADY_USED);
        }
        const lxw_row_t top = letterhead.simulated ? 1 : 0;
        if (letterhead.simulated) {
            checkXlsx(
                worksheet_write_string(page, 0, 0, Words(simulationWarning).in(letterhead.language).c_str(), warning_));
        }
        const auto columns = static_cast<lxw_col_t>(sheet.columns.size());
        for (lxw_col_t column = 0; column < columns; ++column) {
            const std::string& heading = sheet.columns[column].heading;
            checkXlsx(worksheet_write_string(page, top, column, heading.c_str(), heading_));
            std::size_t width = std::min(xlsxWidth(heading) + 2, mostHeadingWidth);
            for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
                const Entry& entry = sheet.rows[row].at(column);
                write(page, static_cast<lxw_row_t>(top + 1 + row), column, entry);
                width = std::max(width, xlsxWidth(entryText(entry)));
            }
            const std::size_t widest = columns == 1 ? 2 * widestXlsxColumn : widestXlsxColumn;
            checkXlsx(
                worksheet_set_column(page, column, column, static_cast<double>(std::min(width, widest) + 2), nullptr));
        }
        worksheet_freeze_panes(page, top + 1, 0);
        worksheet_set_landscape(page);
        worksheet_fit_to_pages(page, 1, 0);
        checkXlsx(worksheet_repeat_rows(page, 0, top));
        if (sheet.rows.size() > 1 && columns > 2) {
            checkXlsx(worksheet_autofilter(page, top, 0, static_cast<lxw_row_t>(top + sheet.rows.size()),
                                           static_cast<lxw_col_t>(columns - 1)));
        }
        return page;
    }

    void close(Instant created) {
        lxw_doc_properties properties{};
        properties.created = created.time_since_epoch().count();
        checkXlsx(workbook_set_properties(book_.get(), &properties));
        checkXlsx(workbook_close(book_.release()));
    }

private:
    /// Two titles may have one translation, and a translation may not suit Excel. The key always does.
    std::string freeName(const Sheet& sheet) const {
        return workbook_validate_sheet_name(book_.get(), sheet.title.c_str()) == LXW_NO_ERROR ? sheet.title : sheet.key;
    }

    lxw_format* formatFor(const std::string& pattern) {
        lxw_format*& format = formats_[pattern];
        if (format == nullptr) {
            format = workbook_add_format(book_.get());
            format_set_num_format(format, pattern.c_str());
            format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
            if (pattern == "@") {
                format_set_text_wrap(format);
            }
        }
        return format;
    }

    void write(lxw_worksheet* page, lxw_row_t row, lxw_col_t column, const Entry& entry) {
        const auto number = [&](double value, const std::string& pattern) {
            checkXlsx(worksheet_write_number(page, row, column, value, formatFor(pattern)));
        };
        if (const auto* const whole = std::get_if<std::int64_t>(&entry)) {
            number(static_cast<double>(*whole), "#,##0");
        } else if (const auto* const rounded = std::get_if<Rounded>(&entry)) {
            number(rounded->value(), rounded->places() == 0 ? "0" : "0." + std::string(rounded->places(), '0'));
        } else if (const auto* const lot = std::get_if<LotId>(&entry)) {
            number(static_cast<double>(numberOf(*lot)), "0");
        } else if (const auto* const date = std::get_if<Date>(&entry)) {
            lxw_datetime day{static_cast<int>(date->year()), static_cast<int>(static_cast<unsigned>(date->month())),
                             static_cast<int>(static_cast<unsigned>(date->day()))};
            checkXlsx(worksheet_write_datetime(page, row, column, &day, formatFor("yyyy-mm-dd")));
        } else if (const std::string text = entryText(entry); !text.empty()) {
            // In a cell formatted as text, "=1+1" stays text even after someone edits it.
            checkXlsx(worksheet_write_string(page, row, column, xlsxText(text).c_str(), formatFor("@")));
        }
    }

    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book_;
    lxw_format* heading_ = nullptr;
    lxw_format* warning_ = nullptr;
    std::map<std::string, lxw_format*> formats_;
};

} // namespace

// Version 1.1.4 of the library can only write to a file, and not atomically.
QByteArray xlsxOf(const Workbook& workbook) {
    const QTemporaryDir scratch;
    if (!scratch.isValid()) {
        throw Fault(phrase("cannot make a temporary folder for the workbook: %1", scratch.errorString().toStdString()));
    }
    const PointAsDecimalMark point;
    QFile file(scratch.filePath("workbook.xlsx"));
    XlsxBook book(file.fileName());
    for (const Sheet& sheet : workbook.allSheets()) {
        lxw_worksheet* const page =
            book.add(sheet.key == workbook.summary.key ? upright(sheet) : sheet, workbook.letterhead);
        if (workbook.sheets.size() == 1 && sheet.key == workbook.sheets.front().key) {
            worksheet_activate(page);
        }
    }
    book.close(workbook.printed);
    QByteArray contents = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError) {
        throw Fault(phrase("cannot read the workbook back: %1", file.errorString().toStdString()));
    }
    return contents;
}

} // namespace lotgate
