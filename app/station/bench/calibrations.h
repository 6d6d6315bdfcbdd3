#pragma once

#include "app/bench/calibration.h"
#include "app/station/station.h"
#include "database/bench/calibrations.h"

namespace lotgate {

constexpr int usualCalibrationDays = 90;

/// Stores it as this station's, due after that many days. From now on it holds for its camera and part.
bench::Calibration saveCalibration(Station& station, bench::Calibration calibration, int days = usualCalibrationDays);

/// Of every station, newest first.
std::vector<bench::Calibration> calibrationsOf(Station& station);

/// Throws Refusal if there is none with this id.
bench::Calibration calibrationNamed(Station& station, CalibrationId id);

/// This station's newest for the camera that is for this part or for every part. One that was made from files holds for
/// a watched folder.
std::optional<bench::Calibration> calibrationFor(Station& station, const std::string& camera, const std::string& part);

/// For pictures in files, whose camera is known only by their size: this station's newest of each size, for this part
/// or for every part. With no part, only those for every part.
std::vector<bench::Calibration> calibrationsForFiles(Station& station, const std::string& part);

std::vector<db::CalibratedLot> lotsMeasuredUnder(Station& station, CalibrationId id);

struct PartFitness {
    std::string part;
    bench::Fitness fitness;
};

/// For each part in the catalogue.
std::vector<PartFitness> fitnessForParts(Station& station, const vision::Optics& optics);

} // namespace lotgate
