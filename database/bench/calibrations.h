#pragma once

#include "database/events.h"

namespace lotgate::db {

/// A calibration as it is stored. The bench knows what its numbers mean.
struct CalibrationRow {
    CalibrationId id{};
    std::string camera;
    std::string part;
    bool simulated = false;
    std::string target;
    int width = 0;
    int height = 0;
    std::vector<double> mapping;
    std::vector<double> figures;
    /// The digest of its picture.
    std::optional<std::string> flatField;
    std::optional<std::vector<double>> hotPixels;
    Date due{};
    Stamp made;
};

CalibrationId addCalibration(Connection& connection, const CalibrationRow& row, EventId event);

/// Of every station, newest first.
std::vector<CalibrationRow> loadCalibrations(Connection& connection);

struct CalibratedLot {
    LotId id{};
    std::string part;
    std::string supplier;
    std::string lotNumber;
    LotState state = LotState::Waiting;
    /// Those whose present entry was measured under the calibration.
    int units = 0;
};

/// Newest first.
std::vector<CalibratedLot> lotsMeasuredUnder(Connection& connection, CalibrationId calibration);

struct SeenUnit {
    LotId lot{};
    int unit = 0;
    std::vector<double> marksOnSensor;
};

/// The last entries that this station's camera made, newest first. An amended unit has several.
std::vector<SeenUnit> lastSeenUnits(Connection& connection, const std::string& station, const std::string& camera,
                                    int most);

} // namespace lotgate::db
