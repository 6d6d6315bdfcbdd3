#include "../commands.h"
#include "app/bench/procedures/calibrating.h"
#include "app/cli/output.h"
#include "app/reporting/report_settings.h"
#include "app/station/bench/calibrations.h"
#include "inspection/core/text.h"
#include "options.h"
#include "reports/bench/calibration_target.h"

namespace lotgate::cli {
namespace {

constexpr std::size_t mostCalibrationPictures = 40;

vision::Target targetOf(const Call& call) {
    return bench::parseTarget(call.has("--corners") ? "chessboard" : "dots",
                              call.text("--pitch", vision::Target{}.pitch.text()), call.text("--corners"));
}

QJsonObject calibrationJson(const bench::Calibration& calibration, Date today) {
    const vision::Optics& optics = calibration.optics;
    return {{"id", static_cast<qint64>(calibration.id)},
            {"station", json(calibration.made.station)},
            {"camera", json(calibration.camera)},
            {"part", calibration.part.empty() ? QJsonValue() : json(calibration.part)},
            {"simulated", calibration.simulated},
            {"made", json(isoText(calibration.made.at))},
            {"due", json(isoText(calibration.due))},
            {"overdue", today > calibration.due},
            {"target", json(calibration.target)},
            {"width", optics.width},
            {"height", optics.height},
            {"gamma", calibration.gamma},
            {"mm_per_px", optics.mmPerPixel()},
            {"distortion_percent", optics.distortionPercent()},
            {"residual_px", optics.residualPixels},
            {"blur_px", optics.blurPixels},
            {"coverage", optics.coverage},
            {"focal_length_px", optics.focalPixels ? QJsonValue(*optics.focalPixels) : QJsonValue()},
            {"fall_off", calibration.flatField ? QJsonValue(vision::fallOffOf(*calibration.flatField)) : QJsonValue()},
            {"hot_pixels",
             calibration.dark ? QJsonValue(static_cast<qint64>(calibration.dark->hotPixels.size())) : QJsonValue()}};
}

Output calibrationOutput(Station& station, const bench::Calibration& calibration) {
    Output output{calibrationJson(calibration, station.today())};
    const std::string overdue = calibration.overdueWarning(station.today());
    output.text = "This is " + calibration.name() + (calibration.simulated ? ", simulated" : "") + ", for " +
                  (calibration.part.empty() ? "every part" : calibration.part) + ", due " + isoText(calibration.due) +
                  ".\n" + (overdue.empty() ? "" : warningsText({overdue}));
    for (const std::string& line : bench::figuresOf(calibration)) {
        output.text += "  " + line + "\n";
    }
    QJsonArray parts;
    std::vector<std::vector<std::string>> rows{
        {"Part", "Sizes spots from", "Counted from", "Sizes lines from", "Counted from", "Fit for it"}};
    for (const auto& [part, fitness] : fitnessForParts(station, calibration.optics)) {
        parts.append(QJsonObject{{"part", json(part)},
                                 {"smallest_spot_mm", fitness.reach.smallestSpot.millimetres()},
                                 {"narrowest_line_mm", fitness.reach.narrowestLine.millimetres()},
                                 {"usable", fitness.usable},
                                 {"verdict", json(fitness.verdict)}});
        rows.push_back({part, fitness.reach.smallestSpot.text(), fitness.smallestCountedSpot.text(),
                        fitness.reach.narrowestLine.text(),
                        fitness.narrowestCountedLine ? fitness.narrowestCountedLine->text() : "", fitness.verdict});
    }
    output.json["parts"] = parts;
    output.text += "\n" + textTable(rows);
    return output;
}

int daysOf(const Call& call) {
    return call.has("--days") ? call.count("--days", 1) : usualCalibrationDays;
}

Output printTarget(Call& call) {
    const vision::Target target = targetOf(call);
    const std::string file = call.text("--out");
    if (!asciiLower(file).ends_with(".pdf")) {
        throw Refusal("the target is written as a PDF, so its name must end in .pdf");
    }
    writeCalibrationTarget(target.pitch, call.has("--corners") ? std::optional(target.corners) : std::nullopt, file,
                           letterheadOf(call.station(db::IfAbsent::UseEmpty), chosenLanguage(call)).language);
    return {{{"file", json(file)}, {"target", json(target.text())}},
            "Wrote " + file + ": " + target.text() + ". Print it at 100 %.\n"};
}

Output addFromFiles(Call& call) {
    const auto picturesOf = [&](const char* name) {
        if (call.texts(name).size() > mostCalibrationPictures) {
            throw Refusal("each step takes at most " + counted(mostCalibrationPictures, "picture"));
        }
        std::vector<vision::Image> pictures;
        for (const std::string& file : call.texts(name)) {
            pictures.push_back(vision::readImage(file));
        }
        return pictures;
    };
    const vision::Target target = targetOf(call);
    const auto views = picturesOf("IMAGE");
    const double gamma =
        call.has("--gamma") ? parseReal(call.text("--gamma"), "--gamma") : vision::usualGamma(views.front());
    bench::CalibrationDraft draft;
    for (std::size_t index = 0; index < views.size(); ++index) {
        try {
            draft.addTarget(views[index], target, gamma);
        } catch (const Refusal& refusal) {
            throw Refusal(call.texts("IMAGE")[index] + ": " + refusal.what());
        }
    }
    if (call.has("--flat")) {
        draft.setEvenSurface(picturesOf("--flat"));
    }
    if (call.has("--dark")) {
        draft.setDark(picturesOf("--dark"));
    }
    bench::Calibration calibration = draft.finished();
    calibration.camera = call.has("--camera") ? parseLine(call.text("--camera"), "--camera", 1000) : "";
    calibration.simulated = bench::CameraRequest{calibration.camera}.isSimulator();
    calibration.part = call.text("--part");
    Station& station = call.station(db::IfAbsent::Create);
    return calibrationOutput(station, saveCalibration(station, calibration, daysOf(call)));
}

Output addForSimulator(Call& call) {
    Station& station = call.station(db::IfAbsent::Create);
    bench::Rig rig = bench::simulatedRig(specificationOf(call));
    return calibrationOutput(station, saveCalibration(station, bench::calibrateSimulator(rig), daysOf(call)));
}

Output listCalibrations(Call& call) {
    QJsonArray all;
    std::vector<std::vector<std::string>> rows{{"Id", "Made", "Due", "Station", "Camera", "Part", "mm a pixel"}};
    const Date today = call.station().today();
    for (const bench::Calibration& each : calibrationsOf(call.station())) {
        all.append(calibrationJson(each, today));
        rows.push_back({std::to_string(static_cast<long long>(each.id)), isoText(localDate(each.made.at)),
                        isoText(each.due) + (today > each.due ? " overdue" : ""), each.made.station,
                        each.camera.empty() ? "files" : each.camera, each.part.empty() ? "any" : each.part,
                        bench::rounded(each.optics.mmPerPixel(), 1e-6)});
    }
    return {{{"calibrations", all}}, all.isEmpty() ? "No calibrations.\n" : textTable(rows)};
}

Output showCalibration(Call& call) {
    const CalibrationId id{call.count("ID", 1)};
    Output output = calibrationOutput(call.station(), calibrationNamed(call.station(), id));
    QJsonArray lots;
    std::vector<std::vector<std::string>> rows{{"Lot", "Part", "Supplier", "Number", "State", "Units measured"}};
    for (const db::CalibratedLot& lot : lotsMeasuredUnder(call.station(), id)) {
        lots.append(QJsonObject{{"id", static_cast<qint64>(lot.id)},
                                {"part", json(lot.part)},
                                {"supplier", json(lot.supplier)},
                                {"lot", json(lot.lotNumber)},
                                {"state", json(nameOf(lot.state))},
                                {"units", lot.units}});
        rows.push_back({nameOf(lot.id), lot.part, lot.supplier, lot.lotNumber, std::string(nameOf(lot.state)),
                        std::to_string(lot.units)});
    }
    output.json["lots"] = lots;
    output.text += "\n" + (lots.isEmpty() ? "No lot was measured under it.\n" : textTable(rows));
    return output;
}

} // namespace

std::vector<Command> calibrationCommands() {
    using enum Parameter::Kind;
    const Parameter corners{
        "--corners", "For a chessboard, its inner corners, as in 9x6. Without it, the target is dots.", Optional};
    const Parameter days{"--days", "Until it is due; by default 90", Optional};
    return {
        {"calibration target",
         "Write a target to print",
         {{"--out", "A .pdf file"}, {"--pitch", "In mm; by default 2", Optional}, corners, languageParameter()},
         printTarget,
         startOffscreen},
        {"calibration add",
         "Calibrate this station's camera from its pictures",
         {{"IMAGE", "The target where the glass lies, and perhaps two or more further views of it, tilted", OneOrMore},
          {"--pitch", "From one dot or corner to the next, in mm"},
          corners,
          {"--flat", "Pictures of an evenly lit, featureless surface", AnyNumber},
          {"--dark", "Pictures with the lens covered", AnyNumber},
          {"--gamma", "1 for a linear camera, 2.2 for an ordinary one", Optional},
          {"--camera", "The live camera that it is for. Without it, it is for files and watched folders.", Optional},
          {"--part", "If it holds for this part only", Optional},
          days},
         addFromFiles},
        {"calibration simulate",
         "Calibrate the simulated camera",
         {{"--part", "The part that it is framed for"}, days},
         addForSimulator},
        {"calibration list", "List the calibrations", {}, listCalibrations},
        {"calibration show",
         "Show what a calibration can size, and the lots measured under it",
         {{"ID", "Its id"}},
         showCalibration}};
}

} // namespace lotgate::cli
