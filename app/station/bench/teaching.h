#pragma once

#include "app/bench/procedures/teaching.h"
#include "app/station/station.h"

/// This station's references. Each part has one for real cameras and their files, and one for simulated cameras.
namespace lotgate {

struct TaughtUnit {
    ReferenceVersion version{};
    Stamp made;
    bench::CameraSetting setting;
    /// The digest of a small picture of it.
    std::string picture;
};

/// A reference as it is listed. Reading it does not need its lessons to be sound.
struct Teaching {
    /// Absent if the part was never taught.
    std::optional<ReferenceVersion> version;
    /// Oldest first.
    std::vector<TaughtUnit> units;
};

Teaching teachingOf(Station& station, const std::string& part, bool simulated);

/// Absent while no unit is taught. Throws Fault, saying to clear it, for one that cannot be read.
std::optional<bench::PartReference> referenceFor(Station& station, const std::string& part, bool simulated);

/// Adds the unit to the reference of its kind. Throws Refusal for pictures that were taught already, for a unit that
/// does not go with the others, and once there are mostTaughtUnits.
Teaching teachUnit(Station& station, const std::string& part, const bench::GoodUnit& unit);

/// The units stay on record, and no longer serve. Nor does an approval sample.
Teaching clearReference(Station& station, const std::string& part, bool simulated, const std::string& reason);

/// Absent once the part has been taught with this camera, or its reference cleared.
std::optional<bench::ApprovalSample> approvalSampleOf(Station& station, const std::string& camera,
                                                      const std::string& part);

} // namespace lotgate
