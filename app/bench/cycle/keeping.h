#pragma once

#include "app/bench/cycle/capture.h"

namespace lotgate::bench {

/// Adds the frames that are to be kept, and the close-ups, to an entry that was made from this capture.
/// A unit's full frames take tens of megabytes, and a shift has hundreds of units.
UnitEntry withPictures(const std::shared_ptr<const Specification>& specification, UnitEntry entry,
                       const Capture& captured, Keeping keeping);

} // namespace lotgate::bench
