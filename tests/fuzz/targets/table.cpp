#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/criteria/findings_table/cells.h"
#include "inspection/parts/built_in.h"
#include "inspection/receipts/matching.h"
#include "inspection/receipts/reading.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/workbooks/workbooks.h"

namespace lotgate::test {
namespace {

using receipts::Fate;

const Catalogue& fuzzCatalogue() {
    static const Catalogue catalogue(builtInFiles());
    return catalogue;
}

template <typename Action>
void allowingRefusal(const Action& action) {
    try {
        action();
    } catch (const Refusal& refusal) {
        requireInvariant(isValidUtf8(refusal.what()), "a refusal is UTF-8");
    }
}

void readAsReceipts(const table::Workbook& workbook) {
    static const receipts::PartIndex parts(fuzzCatalogue().parts(), {});
    const auto layout = receipts::findLayout(workbook, {}, [](const std::string&) { return std::nullopt; });
    receipts::Import first = receipts::readReceipts(layout, {}, parts, std::chrono::year(2026) / 1 / 1, {});
    receipts::Import second = first;
    receipts::matchKnownLots(first, {}, asciiLower);
    std::vector<KnownLot> known;
    for (const receipts::Entry& entry : first.entries) {
        const Receipt& receipt = entry.delivery.receipt;
        requireInvariant(isValidUtf8(entry.reason), "a reason is UTF-8");
        requireInvariant((entry.fate == Fate::New) == entry.reason.empty(), "every row that is not new has a reason");
        if (entry.fate == Fate::New) {
            requireInvariant(receipt.quantity > 0 && receipt.received.ok() && !receipt.supplier.empty() &&
                                 !receipt.lotNumber.empty() && parts.find(receipt.part) == receipt.part,
                             "a new lot is whole");
            known.push_back({LotId{std::ssize(known) + 1}, receipt, false, entry.delivery});
        }
    }
    receipts::matchKnownLots(second, known, asciiLower);
    requireInvariant(second.count(Fate::New) == 0 && second.count(Fate::Bad) == first.count(Fate::Bad),
                     "a second import adds nothing");
}

void readAsFindings(const table::Workbook& workbook) {
    static const Specification specification = fuzzCatalogue().specification("WC1602A");
    const auto location =
        table::locateTable(workbook, findings_table::headingScore(specification), findings_table::fullScore, {});
    const findings_table::Columns columns(specification, location);
    const findings_table::Cells cells(specification, columns);
    for (std::size_t index = columns.firstRow(); index < location.sheet->rowCount(); ++index) {
        allowingRefusal([&] {
            std::vector<std::string> doubts;
            FindingText text = cells.textOf(location.sheet->row(index), doubts);
            text.erase(findings_table::unitColumn);
            parseFinding(specification, text);
        });
    }
}

} // namespace

void fuzzTable(std::string_view bytes) {
    allowingRefusal([&] {
        const auto workbook = table::parseWorkbook(bytes, "file", {receipts::headingScore});
        for (const table::Sheet& sheet : workbook.sheets) {
            for (std::size_t index = 0; index < sheet.rowCount(); ++index) {
                const table::Row row = sheet.row(index);
                for (const table::Cell& cell : row.filled()) {
                    requireInvariant(!cell.empty() && isValidUtf8(cell.text) && cell.column < row.width,
                                     "a cell is UTF-8 text within its row");
                }
            }
        }
        allowingRefusal([&] { readAsReceipts(workbook); });
        allowingRefusal([&] { readAsFindings(workbook); });
    });
}

void fuzzWorkbook(std::string_view bytes) {
    const auto next = [&] {
        const std::string_view piece = bytes.substr(0, bytes.find('\f'));
        bytes.remove_prefix(std::min(piece.size() + 1, bytes.size()));
        return std::string(piece);
    };
    const WorkbookXml workbook{
        .sheets = {{"Sheet", next()}}, .texts = next(), .styles = next(), .from1904 = !bytes.empty()};
    ZipParts parts = workbook.parts();
    for (const char* name : {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"}) {
        if (std::string replacement = next(); !replacement.empty()) {
            parts[name] = std::move(replacement);
        }
    }
    fuzzTable(zipped(parts, false));
}

} // namespace lotgate::test
