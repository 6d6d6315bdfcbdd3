#pragma once

#include "inspection/gauge/study.h"
#include "inspection/lot/lot.h"

namespace lotgate {

enum class GaugeStudyId : long long {};

/// A gauge study, and the bench that it was made on.
struct GaugeRecord {
    /// Set when it is stored, as is `made`.
    GaugeStudyId id{};
    /// Both are empty for readings that came from a file.
    std::string part;
    std::string camera;
    bool simulated = false;
    std::optional<CalibrationId> calibration;
    gauge::Study study;
    Stamp made;
};

} // namespace lotgate
