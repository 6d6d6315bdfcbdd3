#pragma once

#include "inspection/lot/evidence.h"
#include "inspection/panel/pattern.h"
#include "inspection/vision/measurement.h"

/// Dust or defect: a unit's marks before and after its glass was wiped.
namespace lotgate::bench {

/// How well the shot after wiping saw the glass.
struct SecondShot {
    /// Absent if the module was not lit.
    std::optional<vision::Measurement> measurement;
    std::vector<Pattern> patterns;
};

/// `after` is the entry as the second shot left it, and takes in what became of the marks of `before`.
/// A mark is dropped only if it has a size, is the camera's own, and is gone from a place that the second shot saw.
/// A new mark that may be one of those, moved, is left to the inspector. Any other counts as it was measured.
void compareAfterWiping(const Specification& specification, const UnitEntry& before, const SecondShot& shot,
                        UnitEntry& after);

} // namespace lotgate::bench
