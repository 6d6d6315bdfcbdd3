#pragma once

#include "app/bench/camera.h"

/// Sizing a finding that is being typed on a microscope's picture of it.
namespace lotgate::bench {

/// Whether the criterion has a length and a width that a close-up can give.
bool isSizedOnCloseUp(const Criterion& criterion);

/// An entry with the picture, one mark and no finding: the largest line for a criterion of lines, and otherwise the
/// largest spot or pin hole, where one that may be no defect counts half.
/// Throws Refusal if the picture cannot be measured, or shows no such mark whole.
UnitEntry sizeOnCloseUp(const std::shared_ptr<const Specification>& specification, const Criterion& criterion,
                        const FrameFile& file, const vision::ModuleOptions& options);

/// Adds what sizeOnCloseUp gave to the unit, and gives the mark for the typed finding to point to.
int attachCloseUp(const UnitEntry& closeUp, UnitEntry& entry);

} // namespace lotgate::bench
