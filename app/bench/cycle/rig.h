#pragma once

#include "app/bench/electrical.h"
#include "fixtures/camera/simulated/stage.h"

namespace lotgate::bench {

/// A camera as the user asks for it. An empty address is none.
struct CameraRequest {
    std::string address;
    camera::Controls controls;
    /// For a camera without a calibration. See vision::usualGamma for the default.
    std::optional<double> gamma;

    bool isSimulator() const;

    /// As given. The simulator and GenICam cameras are linear, whatever their frames look like.
    std::optional<double> knownGamma() const;

    bool operator==(const CameraRequest&) const = default;
};

/// Exposure, gain, focus and gamma as typed, where any may be empty. Throws Refusal.
CameraRequest parseCameraRequest(const std::string& address, std::string_view exposure, std::string_view gain,
                                 std::string_view focus, std::string_view gamma);

/// The longest that the built-in parts' datasheets allow their glass to change. A slower one is waited for until its
/// frames agree.
camera::Duration settlingOf(const Geometry& geometry);

/// A station's fixture and camera. Each is opened when it is first needed, and again after it has failed.
/// Make it, use it and destroy it on one thread.
class Rig {
public:
    explicit Rig(std::shared_ptr<camera::Clock> clock = std::make_shared<camera::RealClock>());

    /// A null specification lets go of the fixture.
    void chooseFixture(std::shared_ptr<const Specification> specification, FixtureRequest request);
    void chooseCamera(CameraRequest request);

    const std::shared_ptr<const Specification>& specification() const { return specification_; }
    const CameraRequest& cameraRequest() const { return cameraRequest_; }
    camera::Clock& clock() const { return *clock_; }

    /// Null until it has been opened.
    fixture::Fixture* openedFixture() const { return fixture_.get(); }

    /// Works the fixture. A simulated one takes as long as a real one would, and its glass then shows to the
    /// simulated camera. Throws Refusal or Fault.
    void drive(const std::function<void(fixture::Fixture&)>& work);

    /// Powers the module up if need be.
    void show(Pattern pattern);

    /// Does nothing if it is off.
    void powerDown();

    /// Throws Refusal or Fault.
    camera::Camera& camera();

    /// So that the next use opens it afresh.
    void dropCamera() { camera_.reset(); }

    /// Null unless the camera is the simulator. Throws Refusal if it is, and the fixture is not.
    camera::Stage* stage();

    /// What the simulated camera adds from the next unit on. At first it adds nothing.
    void simulateEffects(const camera::Effects& effects) { effects_ = effects; }

    /// Each does nothing on a real bench, where a person does it.
    void seatSimulated(const camera::SimulatedUnit& unit, std::uint64_t seating);
    void placeSimulated(camera::Subject subject, const vision::Target& target = {});

private:
    void showGlass();

    std::shared_ptr<camera::Clock> clock_;
    std::shared_ptr<const Specification> specification_;
    FixtureRequest fixtureRequest_;
    CameraRequest cameraRequest_;
    camera::Effects effects_;
    std::unique_ptr<fixture::Fixture> fixture_;
    std::unique_ptr<camera::Stage> stage_;
    std::unique_ptr<camera::Camera> camera_;
};

/// The simulated fixture under the simulated camera, on a clock that does not wait.
Rig simulatedRig(std::shared_ptr<const Specification> specification);

} // namespace lotgate::bench
