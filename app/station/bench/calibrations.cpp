#include "app/station/bench/calibrations.h"

#include "app/bench/camera.h"
#include "app/station/specifications.h"
#include "database/images.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"

#include <set>

namespace lotgate {
namespace {

constexpr int longestCalibrationDays = 1000;

db::CalibrationRow rowOf(const bench::Calibration& calibration) {
    const vision::Optics& optics = calibration.optics;
    db::CalibrationRow row{.camera = calibration.camera,
                           .part = calibration.part,
                           .simulated = calibration.simulated,
                           .target = calibration.target,
                           .width = optics.width,
                           .height = optics.height,
                           .mapping = bench::numbersOf(optics.mapping),
                           .figures = {calibration.gamma, optics.residualPixels, optics.blurPixels, optics.coverage,
                                       optics.focalPixels.value_or(0),
                                       calibration.dark ? calibration.dark->blackLevel : 0},
                           .due = calibration.due};
    if (calibration.dark) {
        row.hotPixels.emplace();
        for (const vision::HotPixel hot : calibration.dark->hotPixels) {
            row.hotPixels->insert(row.hotPixels->end(), {1.0 * hot.x, 1.0 * hot.y});
        }
    }
    return row;
}

bench::Calibration calibrationIn(Station& station, const db::CalibrationRow& row) {
    const std::vector<double>& figures = row.figures;
    bench::Calibration calibration{.id = row.id,
                                   .camera = row.camera,
                                   .part = row.part,
                                   .simulated = row.simulated,
                                   .target = row.target,
                                   .optics = {row.width, row.height, bench::mappingFrom(row.mapping), figures.at(1),
                                              figures.at(2), figures.at(3),
                                              figures.at(4) > 0 ? std::optional(figures.at(4)) : std::nullopt},
                                   .gamma = figures.at(0),
                                   .made = row.made,
                                   .due = row.due};
    if (row.flatField) {
        calibration.flatField = vision::decodeImage(station.image(*row.flatField), fixedPhrase("the flat field"));
    }
    if (row.hotPixels) {
        calibration.dark = {.blackLevel = figures.at(5)};
        for (std::size_t index = 0; index + 1 < row.hotPixels->size(); index += 2) {
            calibration.dark->hotPixels.push_back(
                {static_cast<int>(row.hotPixels->at(index)), static_cast<int>(row.hotPixels->at(index + 1))});
        }
    }
    return calibration;
}

std::vector<db::CalibrationRow> rowsHoldingFor(Station& station, const std::string& part) {
    auto rows = db::loadCalibrations(station.connection());
    std::erase_if(rows, [&](const db::CalibrationRow& row) {
        return row.made.station != station.name() || (!row.part.empty() && row.part != part);
    });
    return rows;
}

} // namespace

bench::Calibration saveCalibration(Station& station, bench::Calibration calibration, int days) {
    if (days < 1 || days > longestCalibrationDays) {
        throw Refusal(phrase("a calibration holds for 1 to %1 days", longestCalibrationDays));
    }
    Writing transaction(station);
    if (!calibration.part.empty()) {
        calibration.part = catalogueOf(station).specification(calibration.part).part.number;
    }
    calibration.due = std::chrono::sys_days(station.today()) + std::chrono::days(days);
    db::CalibrationRow row = rowOf(calibration);
    if (calibration.flatField) {
        const std::string png = vision::encodePng(*calibration.flatField);
        db::addImage(station.connection(), png);
        row.flatField = db::digestOf(png);
    }
    const auto event = station.log(
        {}, Event::Kind::Calibrated,
        calibration.camera.empty() ? phrase("Calibrated from files on %L1: %2 mm a pixel", calibration.target,
                                            bench::rounded(calibration.optics.mmPerPixel(), 1e-6))
                                   : phrase("Calibrated %1 on %L2: %3 mm a pixel", calibration.camera,
                                            calibration.target, bench::rounded(calibration.optics.mmPerPixel(), 1e-6)));
    bench::Calibration saved = calibrationNamed(station, db::addCalibration(station.connection(), row, event));
    transaction.commit();
    return saved;
}

std::vector<bench::Calibration> calibrationsOf(Station& station) {
    std::vector<bench::Calibration> all;
    for (const db::CalibrationRow& row : db::loadCalibrations(station.connection())) {
        all.push_back(calibrationIn(station, row));
    }
    return all;
}

bench::Calibration calibrationNamed(Station& station, CalibrationId id) {
    const auto rows = db::loadCalibrations(station.connection());
    const db::CalibrationRow* const row = findBy(rows, &db::CalibrationRow::id, id);
    if (row == nullptr) {
        throw Refusal(phrase("there is no calibration %1", static_cast<long long>(id)));
    }
    return calibrationIn(station, *row);
}

std::optional<bench::Calibration> calibrationFor(Station& station, const std::string& camera, const std::string& part) {
    for (const db::CalibrationRow& row : rowsHoldingFor(station, part)) {
        if (row.camera == camera || (row.camera.empty() && camera.starts_with("folder:"))) {
            return calibrationIn(station, row);
        }
    }
    return std::nullopt;
}

std::vector<bench::Calibration> calibrationsForFiles(Station& station, const std::string& part) {
    std::vector<bench::Calibration> newest;
    std::set<std::pair<int, int>> sizes;
    for (const db::CalibrationRow& row : rowsHoldingFor(station, part)) {
        if (sizes.emplace(row.width, row.height).second) {
            newest.push_back(calibrationIn(station, row));
        }
    }
    return newest;
}

std::vector<db::CalibratedLot> lotsMeasuredUnder(Station& station, CalibrationId id) {
    return db::lotsMeasuredUnder(station.connection(), id);
}

std::vector<PartFitness> fitnessForParts(Station& station, const vision::Optics& optics) {
    const Catalogue& catalogue = catalogueOf(station);
    std::vector<PartFitness> all;
    for (const Part& part : catalogue.parts()) {
        all.push_back({part.number, bench::fitnessOf(optics, catalogue.specification(part.number))});
    }
    return all;
}

} // namespace lotgate
