#include "app/bench/cycle/rig.h"

#include "fixtures/camera/back_ends.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

namespace lotgate::bench {

bool CameraRequest::isSimulator() const {
    return address == camera::simulatorAddress;
}

std::optional<double> CameraRequest::knownGamma() const {
    return !gamma && (isSimulator() || address.starts_with("genicam:")) ? 1.0 : gamma;
}

CameraRequest parseCameraRequest(const std::string& address, std::string_view exposure, std::string_view gain,
                                 std::string_view focus, std::string_view gamma) {
    const auto given = [](std::string_view text, const std::string& what, double least, double most) {
        const auto value = trimmed(text).empty() ? std::nullopt : std::optional(parseReal(text, what));
        if (value && (*value < least || *value > most)) {
            throw Refusal(phrase("%L1 must be from %2 to %3", what,
                                 Decimal::fromMillionths(std::llround(least * Decimal::scale)).text(),
                                 std::lround(most)));
        }
        return value;
    };
    return {parseLine(address, fixedPhrase("the camera"), 1000),
            {given(exposure, fixedPhrase("the exposure in ms"), 0.01, 500),
             given(gain, fixedPhrase("the gain"), 0, 10'000), given(focus, fixedPhrase("the focus"), 0, 10'000)},
            given(gamma, fixedPhrase("the gamma"), 0.3, 4)};
}

camera::Duration settlingOf(const Geometry& geometry) {
    return std::chrono::milliseconds(geometry.kind == DisplayKind::Tft ? 70 : 250);
}

Rig::Rig(std::shared_ptr<camera::Clock> clock) : clock_(std::move(clock)) {}

void Rig::chooseFixture(std::shared_ptr<const Specification> specification, FixtureRequest request) {
    fixture_.reset();
    if (stage_) {
        camera_.reset();
        stage_.reset();
    }
    specification_ = std::move(specification);
    fixtureRequest_ = std::move(request);
}

void Rig::chooseCamera(CameraRequest request) {
    camera_.reset();
    cameraRequest_ = std::move(request);
    if (!cameraRequest_.isSimulator()) {
        stage_.reset();
    }
}

void Rig::drive(const std::function<void(fixture::Fixture&)>& work) {
    if (!specification_) {
        throw Refusal(phrase("no fixture is connected"));
    }
    if (!fixture_) {
        fixture_ = openFixture(*specification_, fixtureRequest_);
    } else if (!fixture_->state().connected) {
        fixture_->reconnect();
    }
    if (!fixture_->state().simulated) {
        work(*fixture_);
        return;
    }
    const camera::Moment origin = clock_->now() - fixture_->simulatedTime();
    try {
        work(*fixture_);
    } catch (const Fault&) {
        showGlass();
        throw;
    }
    clock_->waitUntil(origin + fixture_->simulatedTime());
    showGlass();
}

void Rig::showGlass() {
    if (stage_ && fixture_) {
        stage_->show(fixture_->state().powered ? std::optional(fixture_->snapshot()) : std::nullopt);
    }
}

void Rig::show(Pattern pattern) {
    drive([pattern](fixture::Fixture& device) {
        if (!device.state().powered) {
            device.powerUp();
        }
        device.show(pattern);
    });
}

void Rig::powerDown() {
    if (fixture_ && fixture_->state().powered) {
        drive(&fixture::Fixture::powerDown);
    }
}

camera::Stage* Rig::stage() {
    if (cameraRequest_.isSimulator() && !stage_) {
        if (!specification_ || fixtureRequest_.port != fixture::simulatorPort) {
            throw Refusal(phrase(
                "the simulated camera photographs the simulated module, so it needs a part and the port \"sim\""));
        }
        const Geometry& geometry = specification_->part.geometry;
        stage_ = std::make_unique<camera::Stage>(
            camera::Scene{.geometry = geometry, .response = settlingOf(geometry), .effects = effects_}, clock_);
        showGlass();
    }
    return stage_.get();
}

camera::Camera& Rig::camera() {
    if (!camera_) {
        camera_ = stage() != nullptr ? stage_->openCamera(cameraRequest_.controls)
                                     : camera::openCamera(cameraRequest_.address, cameraRequest_.controls);
    }
    return *camera_;
}

void Rig::seatSimulated(const camera::SimulatedUnit& unit, std::uint64_t seating) {
    if (stage() == nullptr) {
        return;
    }
    // Faults that the user asked for stay on every unit.
    if (fixtureRequest_.faults.empty()) {
        drive([&](fixture::Fixture& device) { device.seatSimulatedUnit(unit.faults); });
    }
    powerDown();
    const camera::Scene& before = stage_->scene();
    stage_->setScene({before.geometry, before.response, camera::Subject::Unit, {}, unit, seating, effects_});
}

void Rig::placeSimulated(camera::Subject subject, const vision::Target& target) {
    if (stage() != nullptr) {
        const camera::Scene& before = stage_->scene();
        stage_->setScene({before.geometry, before.response, subject, target, {}, before.seating, effects_});
        showGlass();
    }
}

Rig simulatedRig(std::shared_ptr<const Specification> specification) {
    Rig rig(std::make_shared<camera::InstantClock>());
    rig.chooseFixture(std::move(specification), {std::string(fixture::simulatorPort)});
    rig.chooseCamera({std::string(camera::simulatorAddress)});
    return rig;
}

} // namespace lotgate::bench
