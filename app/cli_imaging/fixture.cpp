#include "app/bench/camera.h"
#include "app/bench/electrical.h"
#include "app/cli/output.h"
#include "app/station/specifications.h"
#include "commands.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"
#include "inspection/vision/image.h"
#include "reports/output_file.h"

#include <algorithm>
#include <thread>

namespace lotgate::cli {
namespace {

constexpr int usualHoldSeconds = 5;

bench::FixtureRequest requestOf(const Call& call) {
    return {call.text("--port"), call.text("--bus"), call.has("--slow"), call.texts("--fault"), call.path("--trace")};
}

Output stateOutput(const Specification& specification, const fixture::State& state) {
    return {{{"part", json(specification.part.number)},
             {"port", json(state.port)},
             {"bus", json(fixture::nameOf(state.bus))},
             {"simulated", state.simulated},
             {"bridge", json(state.bridgeVersion)}},
            specification.part.number + " on " + (state.simulated ? "the simulator" : state.port) + ", " +
                std::string(fixture::nameOf(state.bus)) + " bus\n"};
}

void writeSnapshot(const std::filesystem::path& file, const fixture::Picture& glass, const Geometry& geometry,
                   int scale) {
    const fixture::Picture picture = scale > 1 ? fixture::enlarged(glass, geometry, scale) : glass;
    writeFile(file, QByteArray::fromStdString(
                        vision::encodePng(vision::RgbImage{picture.width, picture.height, picture.rgb})));
}

Output runPattern(Call& call) {
    const Specification specification = catalogueOf(call.station()).specification(call.text("--part"));
    const Pattern pattern = parsePattern(call.text("--pattern"), specification.part.geometry.kind);
    const bool simulated = call.text("--port") == fixture::simulatorPort;
    const auto snapshot = pngPath(call, "--snapshot");
    if (snapshot && !simulated) {
        throw Refusal("only the simulator, port \"sim\", can give a snapshot");
    }
    const auto scale = static_cast<int>(parseWholeNumber(call.text("--scale", "1"), "--scale", 1, 16));
    const std::chrono::seconds hold(call.has("--hold") ? call.count("--hold", 0) : (simulated ? 0 : usualHoldSeconds));

    const auto device = bench::openFixture(specification, requestOf(call));
    device->powerUp();
    device->show(pattern);
    if (snapshot) {
        writeSnapshot(*snapshot, device->snapshot(), specification.part.geometry, scale);
    }
    for (std::chrono::milliseconds held{}; held < hold; held += fixture::keepAliveInterval) {
        std::this_thread::sleep_for(fixture::keepAliveInterval);
        device->keepAlive();
    }
    Output output = stateOutput(specification, device->state());
    output.json["pattern"] = json(nameOf(pattern));
    output.text += "Showed " + std::string(nameOf(pattern)) + "\n";
    return output;
}

Output runChecks(Call& call) {
    const Specification specification = catalogueOf(call.station()).specification(call.text("--part"));
    const auto device = bench::openFixture(specification, requestOf(call));
    const bench::ElectricalResult result = bench::checkModule(specification, *device);
    const UnitVerdict verdict = judge(specification, result.findings);
    const bench::Call called = bench::callOf({verdict, {}, !verdict.conforms()}, bench::unsettledChecks(result));

    QJsonArray checks;
    std::vector<std::vector<std::string>> rows;
    for (const ElectricalCheck& check : result.run.checks) {
        checks.append(QJsonObject{
            {"name", json(check.name)}, {"outcome", json(check.outcome)}, {"message", json(check.message)}});
        rows.push_back({check.name, check.outcome, check.message});
    }
    Output output = stateOutput(specification, device->state());
    const QJsonObject judged = json(verdict);
    for (const QString& key : judged.keys()) {
        output.json[key] = judged[key];
    }
    output.json["checks"] = checks;
    output.json["verdict"] = json(nameOf(called));
    output.text += textTable(rows) + "Verdict: " + std::string(nameOf(called)) + "\n" +
                   (verdict.conforms() ? "" : "The unit " + verdictText(verdict));
    return output;
}

Output listPorts(Call& /*call*/) {
    QJsonArray ports;
    std::vector<std::vector<std::string>> rows;
    for (const fixture::SerialPortInfo& port : fixture::listSerialPorts()) {
        ports.append(QJsonObject{
            {"port", json(port.device)}, {"description", json(port.description)}, {"is_mega", port.isMega}});
        rows.push_back({port.device, port.description});
    }
    rows.push_back({std::string(fixture::simulatorPort), "The simulator"});
    return {{{"ports", ports}}, textTable(rows)};
}

} // namespace

std::vector<Command> fixtureCommands() {
    using enum Parameter::Kind;
    std::vector<std::string> faults;
    std::ranges::transform(fixture::faultWords(), std::back_inserter(faults), &fixture::FaultWord::example);
    const std::vector<Parameter> common{{"--part", "A part number or ordering code"},
                                        {"--port", "A serial device, or sim for the simulator"},
                                        {"--bus", "8-bit, 4-bit or serial; by default the part's", Optional},
                                        {"--slow", "Take four times as long over every pulse and wait", Flag},
                                        {"--fault", "Simulator only: " + joined(faults, " "), AnyNumber},
                                        {"--trace", "Simulator only: a VCD file of the pins", Optional}};
    std::vector<Parameter> run = common;
    run.insert(run.end(), {{"--pattern", "The pattern to show"},
                           {"--hold", "Seconds to keep it up; by default 5, or 0 on the simulator", Optional},
                           {"--snapshot", "Simulator only: a .png file of the glass", Optional},
                           {"--scale", "Pixels a dot in the snapshot; by default 1", Optional}});
    return {{"fixture run", "Power a module up, and show a test pattern", run, runPattern},
            {"fixture test", "Check a module electrically", common, runChecks},
            {"fixture ports", "List the serial ports", {}, listPorts}};
}

} // namespace lotgate::cli
