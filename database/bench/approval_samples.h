#pragma once

#include "database/events.h"

namespace lotgate::db {

struct ApprovalSampleRow {
    std::string part;
    std::string camera;
    std::string setting;
    bool simulated = false;
    std::vector<double> appearance;
    /// A digest. The picture must be stored already.
    std::string picture;
    Stamp made;
};

void addApprovalSample(Connection& connection, const ApprovalSampleRow& row, EventId event);

/// The newest that this station took of the part with this camera.
std::optional<ApprovalSampleRow> loadApprovalSample(Connection& connection, const std::string& station,
                                                    const std::string& camera, const std::string& part);

} // namespace lotgate::db
