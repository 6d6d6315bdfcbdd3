#pragma once

#include "database/events.h"

namespace lotgate::db {

/// What a station kept of a part before it could be taught. None is added any more.
struct ApprovalSampleRow {
    std::string camera;
    std::optional<Decimal> exposureMs;
    std::optional<Decimal> gain;
    bool flatField = false;
    bool simulated = false;
    std::vector<double> appearance;
    /// A digest.
    std::string picture;
    Stamp made;
};

/// The newest that this station took of the part with this camera.
std::optional<ApprovalSampleRow> loadApprovalSample(Connection& connection, const std::string& station,
                                                    const std::string& camera, const std::string& part);

} // namespace lotgate::db
