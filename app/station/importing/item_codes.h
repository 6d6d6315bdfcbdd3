#pragma once

#include "app/station/station.h"
#include "inspection/receipts/part_index.h"

namespace lotgate {

/// In order of code.
std::vector<receipts::ItemCode> itemCodesOf(Station& station);

/// The parts in force, by every name that they have.
receipts::PartIndex partIndexOf(Station& station);

/// From now on the code names this part, whichever it named before. Lots on record stay as they are.
receipts::ItemCode mapItemCode(Station& station, const std::string& code, const std::string& part);

void unmapItemCode(Station& station, const std::string& code);

} // namespace lotgate
