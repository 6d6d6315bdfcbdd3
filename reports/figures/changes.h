#pragma once

#include "inspection/lot/supply.h"

namespace lotgate {

/// A few sentences on how the supply differs from that of the period before. A rise or a fall is claimed only where
/// each period has five lots and chance would give it less than one time in twenty. There is always one sentence.
std::vector<std::string> changesSince(const Supply& now, const Supply& before,
                                      const std::optional<Period>& periodBefore);

} // namespace lotgate
