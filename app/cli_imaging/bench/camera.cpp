#include "../commands.h"
#include "app/cli/output.h"
#include "fixtures/camera/back_ends.h"
#include "options.h"
#include "reports/output_file.h"

#include <algorithm>

namespace lotgate::cli {
namespace {

Output listCameras(Call& call) {
    std::vector<camera::Listed> found = camera::listAttachedCameras();
    if (call.has("--discover")) {
        std::ranges::move(camera::discoverGenICamCameras(), std::back_inserter(found));
    }
    found.push_back({std::string(camera::simulatorAddress), "The simulator"});
    QJsonArray cameras;
    std::vector<std::vector<std::string>> rows;
    for (const camera::Listed& each : found) {
        cameras.append(QJsonObject{{"camera", json(each.address)}, {"model", json(each.model)}});
        rows.push_back({each.address, each.model});
    }
    return {{{"cameras", cameras}}, textTable(rows)};
}

Output grabFrame(Call& call) {
    const auto file = pngPath(call, "--out").value();
    const auto specification = specificationOf(call);
    if (call.has("--pattern") && !specification) {
        throw Refusal("--pattern needs --part");
    }
    bench::Rig rig = rigOf(call, specification);
    const camera::Description description = rig.camera().description();
    bench::Watch watch(rig, {});
    vision::Image frame;
    if (call.has("--pattern")) {
        const Geometry& geometry = specification->part.geometry;
        const Pattern pattern = parsePattern(call.text("--pattern"), geometry.kind);
        rig.show(pattern);
        frame = watch.await(pattern, rig.clock().now() + bench::settlingOf(geometry), 2).frame;
        rig.powerDown();
    } else {
        rig.placeSimulated(camera::Subject::Target);
        frame = std::move(watch.frames(1).front());
    }
    writeFile(file, QByteArray::fromStdString(vision::encodePng(frame)));
    const vision::Aids aids = vision::aidsOf(frame);
    const auto& exposure = description.controls.exposureMs;
    return {{{"file", json(file.string())},
             {"width", frame.width},
             {"height", frame.height},
             {"simulated", description.simulated},
             {"exposure_ms", exposure ? QJsonValue(*exposure) : QJsonValue()},
             {"bright_level", aids.brightLevel},
             {"clipped_share", aids.clippedShare},
             {"sharpness", aids.sharpness},
             {"warnings", json(description.warnings)}},
            warningsText(description.warnings) + "Wrote " + file.string() + ": " + std::to_string(frame.width) + " x " +
                std::to_string(frame.height) + (description.simulated ? ", simulated" : "") + ", brightest at " +
                bench::rounded(100 * aids.brightLevel, 1) + " % of full scale\n"};
}

} // namespace

std::vector<Command> cameraCommands() {
    using enum Parameter::Kind;
    return {{"camera list",
             "List the attached cameras",
             {{"--discover", "Also look for GenICam cameras, by a broadcast on every network", Flag}},
             listCameras},
            {"camera grab", "Save one new frame",
             rigParameters(Optional, {{"--out", "A .png file"},
                                      {"--part", "For the simulator, or with --pattern", Optional},
                                      {"--pattern", "Have the fixture show this first", Optional}}),
             grabFrame}};
}

} // namespace lotgate::cli
