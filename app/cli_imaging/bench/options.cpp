#include "options.h"

#include "app/station/bench/running.h"
#include "app/station/specifications.h"
#include "fixtures/camera/back_ends.h"
#include "inspection/core/errors.h"
#include "inspection/core/text.h"

#include <iostream>

namespace lotgate::cli {

std::vector<Parameter> rigParameters(Parameter::Kind port, const std::vector<Parameter>& own) {
    using enum Parameter::Kind;
    std::vector<Parameter> all = own;
    all.insert(all.end(),
               {{"--camera", camera::addressForms()},
                {"--exposure", "In ms; by default as the camera has it", Optional},
                {"--gain", "In the camera's units", Optional},
                {"--focus", "In the camera's units", Optional},
                {"--gamma", "1 for a linear camera, 2.2 for an ordinary one. A calibration has its own.", Optional},
                {"--port", "The fixture's serial device, or sim", port},
                {"--bus", "8-bit, 4-bit or serial; by default the part's", Optional},
                {"--slow", "Take four times as long over every pulse and wait", Flag}});
    return all;
}

bench::Rig rigOf(Call& call, std::shared_ptr<const Specification> specification) {
    const bench::CameraRequest request =
        bench::parseCameraRequest(call.text("--camera"), call.text("--exposure"), call.text("--gain"),
                                  call.text("--focus"), call.text("--gamma"));
    bench::Rig rig = request.isSimulator() ? bench::Rig(std::make_shared<camera::InstantClock>()) : bench::Rig();
    // The simulated camera can only mean the simulated fixture.
    const std::string port = call.text("--port", request.isSimulator() ? std::string(fixture::simulatorPort) : "");
    rig.chooseFixture(std::move(specification), {port, call.text("--bus"), call.has("--slow"), call.texts("--fault")});
    rig.chooseCamera(request);
    if (request.isSimulator()) {
        rig.simulateEffects(simulatedEffectsOf(call.station()));
    }
    return rig;
}

std::shared_ptr<const Specification> specificationOf(Call& call) {
    return call.has("--part")
               ? std::make_shared<Specification>(
                     catalogueOf(call.station(db::IfAbsent::UseEmpty)).specification(call.text("--part")))
               : nullptr;
}

std::vector<bench::FrameFile> frameFilesOf(const Call& call, DisplayKind kind) {
    std::vector<bench::FrameFile> files;
    for (const std::string& frame : call.texts("--frame")) {
        const auto equals = frame.find('=');
        if (equals == std::string::npos) {
            throw Refusal("--frame takes PATTERN=IMAGE, not " + inQuotes(frame));
        }
        files.push_back(
            bench::readFrameFile(bench::parseContent(frame.substr(0, equals), kind), frame.substr(equals + 1)));
    }
    return files;
}

void tell(const std::string& line) {
    std::cerr << line << '\n';
}

void askForPicture(const bench::CycleStep& step) {
    if (step.awaitsPerson && step.pattern) {
        tell("Take the picture of " + std::string(nameOf(*step.pattern)) + " now.");
    }
}

std::string warningsText(const std::vector<std::string>& warnings) {
    std::string text;
    for (const std::string& warning : warnings) {
        text += "Warning: " + warning + "\n";
    }
    return text;
}

} // namespace lotgate::cli
