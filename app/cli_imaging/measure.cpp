#include "app/bench/camera.h"
#include "app/cli/output.h"
#include "app/station/bench/calibrations.h"
#include "app/station/bench/running.h"
#include "app/station/specifications.h"
#include "bench/options.h"
#include "commands.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/vision/overlay.h"
#include "reports/output_file.h"

#include <algorithm>
#include <cmath>

namespace lotgate::cli {
namespace {

double toPlaces(double value, int places) {
    return std::round(value * std::pow(10, places)) / std::pow(10, places);
}

QJsonObject findingJson(const vision::Finding& finding) {
    QJsonObject object{
        {"kind", json(nameOf(finding.kind))},      {"shade", finding.shade == vision::Shade::Dark ? "dark" : "bright"},
        {"x_px", toPlaces(finding.centre.x, 2)},   {"y_px", toPlaces(finding.centre.y, 2)},
        {"x_mm", toPlaces(finding.position.x, 3)}, {"y_mm", toPlaces(finding.position.y, 3)}};
    if (const auto& size = finding.size) {
        const bool isLine = finding.kind == vision::FindingKind::Line;
        object["length_mm"] = toPlaces(size->length.mm, 5);
        object["width_mm"] = toPlaces(size->width.mm, 5);
        object["diameter_mm"] = toPlaces(size->diameter.mm, 5);
        object["uncertainty_mm"] = toPlaces((isLine ? size->width : size->diameter).uncertaintyMm, 5);
        object["length_uncertainty_mm"] = toPlaces(size->length.uncertaintyMm, 5);
    }
    const MarkSuspect suspect = bench::suspectOf(finding.suspect);
    object["suspect"] = suspect == MarkSuspect::None ? QJsonValue() : json(nameOf(suspect));
    if (const auto& mura = finding.mura) {
        object["grade"] = toPlaces(mura->grade, 1);
        object["contrast_percent"] = toPlaces(mura->contrastPercent, 2);
        object["area_mm2"] = toPlaces(mura->areaMm2, 2);
    }
    if (finding.column) {
        object["column"] = *finding.column;
    }
    if (finding.row) {
        object["row"] = *finding.row;
    }
    return object;
}

Output measurementOutput(const vision::Measurement& measurement) {
    QJsonArray findings;
    std::vector<std::vector<std::string>> rows{
        {"", "Kind", "x mm", "y mm", "Length", "Width", "Diameter", "± 95 %", "Grade", "May be"}};
    for (const vision::Finding& finding : measurement.findings) {
        const QJsonObject object = findingJson(finding);
        findings.append(object);
        rows.push_back({std::to_string(findings.size()), std::string(nameOf(finding.kind))});
        for (const char* key : {"x_mm", "y_mm", "length_mm", "width_mm", "diameter_mm", "uncertainty_mm"}) {
            rows.back().push_back(object.contains(key) ? QString::number(object[key].toDouble(), 'f', 3).toStdString()
                                                       : "");
        }
        rows.back().push_back(finding.mura ? bench::rounded(finding.mura->grade, 0.1) : "");
        rows.back().push_back(object["suspect"].toString().toStdString());
    }
    std::vector<std::string> caveats;
    std::ranges::transform(measurement.caveats, std::back_inserter(caveats), &vision::Caveat::message);
    const auto estimate = [](const std::optional<double>& value) {
        return value ? QJsonValue(toPlaces(*value, 2)) : QJsonValue();
    };
    Output output{{{"mm_per_px", measurement.mmPerPixel},
                   {"gamma", measurement.frames.at(0).gamma},
                   {"findings", findings},
                   {"contrast_ratio", estimate(measurement.contrastRatio)},
                   {"uniformity_percent", estimate(measurement.uniformityPercent)},
                   {"caveats", json(caveats)}},
                  findings.isEmpty() ? "No marks.\n" : textTable(rows)};
    for (const std::string& caveat : caveats) {
        output.text += "Not seen: " + caveat + "\n";
    }
    return output;
}

void writeOverlay(const Call& call, const vision::Image& image, const vision::Measurement& measurement) {
    if (const auto file = pngPath(call, "--overlay")) {
        writeFile(*file, QByteArray::fromStdString(vision::encodePng(vision::drawOverlay(image, measurement))));
    }
}

void nameCalibration(Output& output, const bench::Calibration* calibration, Date today) {
    output.json["calibration"] =
        calibration != nullptr ? QJsonValue(static_cast<qint64>(calibration->id)) : QJsonValue();
    if (calibration != nullptr) {
        const std::string overdue = calibration->overdueWarning(today);
        output.json["calibration_overdue"] = !overdue.empty();
        output.text += (overdue.empty() ? "Measured under " + calibration->name() : "Warning: " + overdue) + "\n";
    }
}

bench::MeasuredUnit measureGiven(Call& call, const Specification& specification) {
    const auto options = bench::cameraOptions(specification, call.text("--mm-per-px"), call.text("--gamma"));
    if (const auto file = call.path("--close-up")) {
        return bench::measureFewDots(specification, bench::readFrameFile({}, *file), options);
    }
    return bench::measureUnit(specification, frameFilesOf(call, specification.part.geometry.kind), options,
                              fileConditionsFor(call.station(), specification.part.number));
}

Output measurePart(Call& call) {
    const Specification specification = catalogueOf(call.station()).specification(call.text("--part"));
    const bench::MeasuredUnit unit = measureGiven(call, specification);
    writeOverlay(call, unit.frames.front().image, unit.measurement);

    const UnitEntry& entry = unit.entry;
    const Assessment assessment = assess(specification, entry);
    const bench::Call verdict = bench::callOf(assessment, entry.evidence.caveats);
    const auto reasons = bench::reasonsOf(assessment, entry);

    Output output = measurementOutput(unit.measurement);
    nameCalibration(output, unit.calibration ? &*unit.calibration : nullptr, call.station().today());
    addMeasuring(entry.evidence.measuring, output);
    output.json["warnings"] = json(unit.warnings);
    output.text += warningsText(unit.warnings);
    output.json["verdict"] = json(nameOf(verdict));
    output.json["classes"] = json(assessment.verdict.classes);
    output.json["reasons"] = json(reasons);
    output.text +=
        "\nCamera: " + joined(entry.evidence.remarks, ", ") + "\nVerdict: " + std::string(nameOf(verdict)) + "\n";
    for (const std::string& reason : reasons) {
        output.text += "  " + reason + "\n";
    }
    return output;
}

vision::Region parseRegion(const std::string& text) {
    const QStringList parts = QString::fromStdString(text).split(',');
    if (parts.size() != 4) {
        throw Refusal("--roi takes X,Y,W,H in pixels, not " + inQuotes(text));
    }
    const auto number = [&](int index) {
        return static_cast<int>(parseWholeNumber(parts[index].toStdString(), "each part of --roi", 0, 1'000'000));
    };
    return {number(0), number(1), number(2), number(3)};
}

Output measurePlainSurface(Call& call) {
    const auto calibrations =
        call.has("--mm-per-px") ? std::vector<bench::Calibration>{} : calibrationsForFiles(call.station(), {});
    const std::string noScale = "a plain surface has no dots to take the scale from, and this station has no "
                                "calibration for pictures of this size: give --mm-per-px";
    if (!call.has("--mm-per-px") && calibrations.empty()) {
        throw Refusal(noScale);
    }
    double scale = call.has("--mm-per-px") ? parseReal(call.text("--mm-per-px"), "--mm-per-px") : 0;
    vision::SurfaceOptions options;
    if (call.has("--roi")) {
        options.region = parseRegion(call.text("--roi"));
    }
    if (call.has("--gamma")) {
        options.gamma = parseReal(call.text("--gamma"), "--gamma");
    }
    vision::Image image = vision::readImage(call.text("IMAGE"));
    const bench::Calibration* const calibration = bench::calibrationOf(image, calibrations);
    if (calibration != nullptr) {
        calibration->correction().apply(image);
        scale = calibration->optics.mmPerPixel();
        options.gamma = options.gamma.value_or(calibration->gamma);
        options.mapping = calibration->optics.mapping;
    } else if (!calibrations.empty()) {
        throw Refusal(noScale);
    }
    const vision::Measurement measurement = vision::measureSurface(image, scale, options);
    writeOverlay(call, image, measurement);
    Output output = measurementOutput(measurement);
    nameCalibration(output, calibration, calibration != nullptr ? call.station().today() : Date{});
    return output;
}

Output measure(Call& call) {
    pngPath(call, "--overlay");
    if (call.has("--part") && call.has("--frame") != call.has("--close-up") && !call.has("IMAGE") &&
        !call.has("--roi")) {
        return measurePart(call);
    }
    if (call.has("IMAGE") && !call.has("--part") && !call.has("--frame") && !call.has("--close-up")) {
        return measurePlainSurface(call);
    }
    throw Refusal("give --part with --frame PATTERN=IMAGE for a module, --part with --close-up IMAGE for a few of its "
                  "dots, or one IMAGE and perhaps --roi for a plain surface");
}

} // namespace

Command measureCommand() {
    using enum Parameter::Kind;
    return {
        "measure",
        "Find and size the defects on pictures of a module or of a plain surface",
        {{"IMAGE", "A picture of a plain surface", Optional},
         {"--part", "A part number or ordering code", Optional},
         {"--frame", "PATTERN=IMAGE, for each picture of the module; or any=IMAGE alone, if it shows no test pattern",
          AnyNumber},
         {"--close-up", "A microscope's picture of a few dots, which give the scale", Optional},
         {"--mm-per-px", "The scale at the centre; by default from this station's calibration, or else a module's dots",
          Optional},
         {"--gamma", "1 for a linear camera, 2.2 for a photo; by default 2.2 for 8-bit colour, and else 1", Optional},
         {"--roi", "X,Y,W,H: the part of a plain surface to measure", Optional},
         {"--overlay", "A .png file for the first picture with its findings outlined", Optional}},
        measure};
}

} // namespace lotgate::cli
