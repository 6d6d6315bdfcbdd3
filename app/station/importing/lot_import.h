#pragma once

#include "app/station/station.h"
#include "inspection/receipts/entries.h"
#include "inspection/receipts/layout.h"

/// An import is three steps, so that the window can show what each found before the next refuses.
/// Where only the user can tell how the file is meant, they throw table::Unsettled.
namespace lotgate {

/// `encoding` is empty to work it out.
table::Workbook readReceiptsFile(const std::filesystem::path& file, const std::string& encoding,
                                 const table::Progress& progress);

/// The columns by the user's choices, else as they were chosen for such a file before, else by their headings.
receipts::Layout layoutOf(Station& station, const table::Workbook& workbook, const receipts::Choices& choices);

/// What an import would do with each row. It changes nothing.
receipts::Import previewImport(Station& station, const receipts::Layout& layout, const receipts::Choices& choices,
                               const table::Progress& progress);

/// Adds every new lot, and remembers any columns that were chosen.
/// If any row is bad it adds none, and throws Refusal with a line for each.
receipts::Import importLots(Station& station, const receipts::Layout& layout, const receipts::Choices& choices,
                            const table::Progress& progress);

} // namespace lotgate
