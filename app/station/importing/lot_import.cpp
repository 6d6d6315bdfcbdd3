#include "app/station/importing/lot_import.h"

#include "app/station/importing/item_codes.h"
#include "app/station/settings.h"
#include "database/images.h"
#include "database/importing/receipt_lines.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"
#include "inspection/receipts/matching.h"
#include "inspection/receipts/reading.h"

#include <algorithm>

namespace lotgate {
namespace {

using receipts::Fate;

/// A wide export's headings are too long for an index.
std::string mappingSetting(const std::string& signature) {
    return "import.columns." + db::digestOf(signature).substr(0, 16);
}

void compareWithRecords(Station& station, receipts::Import& import, const table::Progress& progress) {
    const auto known = db::knownLots(station.connection(), [&] {
        if (progress) {
            progress(table::Stage::Checking, import.entries.size(), import.entries.size());
        }
    });
    receipts::matchKnownLots(import, known, db::foldedText);
}

std::string summaryOf(const receipts::Import& import, const receipts::Choices& choices, const std::string& fileName) {
    std::vector<std::string> leftOut;
    std::ranges::transform(choices.rowsLeftOut, std::back_inserter(leftOut),
                           [](int row) { return std::to_string(row); });
    return phrase("Imported %1: %2 added, %3 already present, %4 skipped", fileName, import.count(Fate::New),
                  import.count(Fate::Present), import.count(Fate::Skipped)) +
           (leftOut.empty() ? "" : "; " + phrase("rows left out: %1", joined(leftOut, ", "))) +
           (import.dateOrder ? "; " + phrase("dates as %L1", table::orderText(*import.dateOrder)) : "");
}

std::string detailOf(const receipts::Entry& entry, const std::string& fileName) {
    const Receipt& receipt = entry.delivery.receipt;
    return phrase("Imported: %L1 of %2, lot %3", counted(receipt.quantity, "unit"), receipt.part, receipt.lotNumber) +
           (receipt.reference.empty() ? "" : ", " + phrase("receipt %1", receipt.reference)) +
           (entry.delivery.line.empty() ? "" : ", " + phrase("line %1", entry.delivery.line)) + ", " +
           phrase("from row %1 of %2", entry.row, fileName);
}

void storeEntries(db::LotWriter writer, receipts::Import& import, const std::string& fileName,
                  const table::Progress& progress) {
    for (std::size_t index = 0; index < import.entries.size(); ++index) {
        table::reportRow(progress, table::Stage::Storing, index, import.entries.size());
        receipts::Entry& entry = import.entries[index];
        if (entry.fate == Fate::New) {
            entry.lot = writer.addLot(entry.delivery, detailOf(entry, fileName));
        } else if (entry.identifiesLot) {
            writer.addReceiptLine(*entry.lot, entry.delivery);
        }
    }
    writer.finish();
}

} // namespace

table::Workbook readReceiptsFile(const std::filesystem::path& file, const std::string& encoding,
                                 const table::Progress& progress) {
    return table::readWorkbook(file, {.score = receipts::headingScore, .encoding = encoding, .progress = progress});
}

receipts::Layout layoutOf(Station& station, const table::Workbook& workbook, const receipts::Choices& choices) {
    return receipts::findLayout(workbook, choices, [&](const std::string& signature) {
        const auto stored = settingOf(station, mappingSetting(signature));
        return stored ? std::optional(receipts::mappingFrom(*stored)) : std::nullopt;
    });
}

receipts::Import previewImport(Station& station, const receipts::Layout& layout, const receipts::Choices& choices,
                               const table::Progress& progress) {
    receipts::Import import = receipts::readReceipts(layout, choices, partIndexOf(station), station.today(), progress);
    const db::Transaction snapshot(station.connection(), db::Transaction::Mode::Read);
    compareWithRecords(station, import, progress);
    return import;
}

receipts::Import importLots(Station& station, const receipts::Layout& layout, const receipts::Choices& choices,
                            const table::Progress& progress) {
    receipts::Import import = receipts::readReceipts(layout, choices, partIndexOf(station), station.today(), progress);
    // Compared under the write lock, so that two imports of one file at once add its lots once.
    Writing transaction(station);
    compareWithRecords(station, import, progress);
    if (const auto bad = static_cast<std::int64_t>(import.count(Fate::Bad)); bad != 0) {
        throw Refusal(phrase("nothing was imported, because of %L1:", counted(bad, "bad row")) + "\n" +
                      import.reasonsText(Fate::Bad));
    }
    if (import.count(Fate::New) != 0 || std::ranges::any_of(import.entries, &receipts::Entry::identifiesLot)) {
        // The lot's history is printed for the supplier, who has no use for the folders of this computer.
        const std::string fileName = std::filesystem::path(layout.workbook->fileName).filename().string();
        const auto event = station.log({}, Event::Kind::Imported, summaryOf(import, choices, fileName));
        storeEntries(db::LotWriter(station.connection(), event), import, fileName, progress);
    }
    if (!choices.columns.empty()) {
        putSetting(station, mappingSetting(layout.signature), receipts::mappingText(layout.columns));
    }
    transaction.commit();
    return import;
}

} // namespace lotgate
