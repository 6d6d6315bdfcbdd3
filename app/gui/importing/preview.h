#pragma once

#include "inspection/receipts/entries.h"
#include "inspection/receipts/layout.h"

#include <memory>

namespace lotgate::gui {

/// How far the steps of an import came. Each part is there only if the ones before it are.
struct Preview {
    std::shared_ptr<const table::Workbook> workbook;
    std::optional<receipts::Layout> layout;
    std::optional<receipts::Import> import;
};

} // namespace lotgate::gui
