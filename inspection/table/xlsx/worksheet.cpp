#include "inspection/table/xlsx/worksheet.h"

#include "inspection/core/csv_scanner.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

namespace lotgate::table::xlsx {
namespace {

/// Far past the 1,048,576 rows and 16,384 columns of a sheet, and far short of an overflow.
constexpr std::size_t furthestPlace = 100'000'000;

/// From 1, of a reference such as "AB12". 0 if there is none.
std::size_t columnIn(std::string_view reference) {
    std::size_t column = 0;
    for (const char letter : reference) {
        if (letter < 'A' || letter > 'Z' || column > furthestPlace) {
            break;
        }
        column = (column * 26) + (letter - 'A' + 1);
    }
    return column;
}

class WorksheetReader {
public:
    WorksheetReader(const Package& package, const SharedParts& shared, Budget& budget, Sheet& sheet)
        : package_(package), shared_(shared), budget_(budget), sheet_(sheet), value_(package) {}

    void open(const Element& element) {
        const std::string_view name = element.name();
        if (name == "sheetData") {
            inData_ = true;
        } else if (inData_ && name == "c") {
            openCell(element);
        } else if (inData_ && name == "row") {
            openRow(element);
        } else if (inCell_) {
            hasFormula_ = hasFormula_ || name == "f";
            value_.open(name);
        }
    }

    void close(std::string_view name) {
        value_.close(name);
        if (inCell_ && name == "c") {
            closeCell();
        } else if (inRow_ && name == "row") {
            budget_.endRow(sheet_, row_);
            inRow_ = false;
        } else if (name == "sheetData") {
            inData_ = false;
        }
    }

    void add(std::string_view text) { value_.add(text); }

private:
    void openRow(const Element& element) {
        const std::size_t line = indexIn(element["r"]).value_or(row_.line + 1);
        if (inRow_ || line <= static_cast<std::size_t>(row_.line) || line > furthestPlace) {
            package_.refuseAsDamaged(phrase("the rows of %1 are out of order", inQuotes(sheet_.name)));
        }
        row_ = {.line = static_cast<int>(line), .hidden = element.isSet("hidden")};
        column_ = 0;
        inRow_ = true;
    }

    void openCell(const Element& element) {
        const std::size_t stated = columnIn(element["r"]);
        if (!inRow_ || inCell_ || (stated != 0 && stated <= column_)) {
            package_.refuseAsDamaged(phrase("the cells of %1 are out of order", inQuotes(sheet_.name)));
        }
        column_ = stated == 0 ? column_ + 1 : stated;
        type_ = element["t"];
        style_ = indexIn(element["s"]).value_or(0);
        hasFormula_ = false;
        inCell_ = true;
    }

    ShownValue shown(std::string stored) const {
        if (stored.empty()) {
            // A program that writes formulas need not work them out. Such a cell is not known to be empty.
            const bool unknown = hasFormula_ && type_ != "str";
            return {unknown ? "a formula saved without its value" : "", CellKind::Error};
        }
        if (type_ == "s") {
            const auto text = shared_.text(indexIn(trimmed(stored)).value_or(SIZE_MAX));
            if (!text) {
                package_.refuseAsDamaged(phrase("a text of row %1 is missing", row_.line));
            }
            return {std::string(*text)};
        }
        if (type_ == "b") {
            return {stored == "0" || stored == "false" ? "FALSE" : "TRUE"};
        }
        if (type_ == "d") {
            return {stored.substr(0, stored.find('T')), CellKind::Date};
        }
        if (type_.empty() || type_ == "n") {
            return showNumber(trimmed(stored), shared_.format(style_), sheet_.epoch);
        }
        return {std::move(stored), type_ == "e" ? CellKind::Error : CellKind::Text};
    }

    void closeCell() {
        inCell_ = false;
        const ShownValue value = shown(value_.take());
        const std::string_view text = trimmed(value.text);
        if (text.empty()) {
            return;
        }
        if (column_ > CsvScanner::mostColumns) {
            throw Refusal(phrase("%L1: more than the limit of %L2", sheet_.originOf(row_.line),
                                 counted(CsvScanner::mostColumns, "column")));
        }
        budget_.addCell(sheet_, {text, value.kind, column_ - 1});
        row_.width = static_cast<std::uint16_t>(column_);
    }

    const Package& package_;
    const SharedParts& shared_;
    Budget& budget_;
    Sheet& sheet_;
    RichText value_;
    RowFacts row_;
    /// From 1.
    std::size_t column_ = 0;
    std::string type_;
    std::size_t style_ = 0;
    bool hasFormula_ = false;
    bool inData_ = false;
    bool inRow_ = false;
    bool inCell_ = false;
};

} // namespace

void readWorksheet(Package& package, const std::string& part, const SharedParts& shared, Budget& budget, Sheet& sheet) {
    WorksheetReader reader(package, shared, budget, sheet);
    package.parse(part, {[&](const Element& element) { reader.open(element); },
                         [&](std::string_view name) { reader.close(name); },
                         [&](std::string_view text) { reader.add(text); }});
}

} // namespace lotgate::table::xlsx
