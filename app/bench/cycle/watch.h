#pragma once

#include "app/bench/cycle/rig.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/live.h"

#include <stop_token>

namespace lotgate::bench {

/// The user stopped the work. The module is off, and nothing came of it.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error(fixedPhrase("it was cancelled")) {}
};

/// The camera works, but what it shows cannot be measured. The unit or the bench may be the cause, so it is neither a
/// defect nor a pass, and a person has to look.
class UnusableFrame : public Fault {
public:
    UnusableFrame(const std::string& message, vision::Image frame)
        : Fault(message), frame_(std::make_shared<vision::Image>(std::move(frame))) {}

    const vision::Image& frame() const { return *frame_; }

private:
    std::shared_ptr<const vision::Image> frame_;
};

constexpr std::size_t burstLength = 8;

/// Takes frames from a rig's camera while it keeps the fixture alive, and proves that they are new. Every call throws
/// Cancelled once a stop is asked for, and Fault if the camera stalls, freezes or is gone.
class Watch {
public:
    Watch(Rig& rig, std::stop_token stop, std::optional<double> gamma = {});

    /// Frames whose exposure begins after the call. A camera that does not stream gives one.
    std::vector<vision::Image> frames(int count);

    /// Notes what the glass shows before the first pattern.
    void noteStart();

    struct Sighting {
        vision::Image frame;
        double flicker = 0;
    };

    /// Waits for a pattern that has just been sent. The frame was exposed after `settled`, differs from the pattern
    /// before, and agrees with the frame before it, so it is neither old, nor torn, nor half changed. It is the last
    /// of at least `leastFrames` such frames. Throws UnusableFrame if none comes.
    Sighting await(Pattern pattern, camera::Moment settled, std::size_t leastFrames);

    int framesTaken() const { return framesTaken_; }

private:
    std::optional<vision::Image> nextBefore(camera::Moment deadline);
    camera::Duration patience() const;
    [[noreturn]] void blameCamera(const std::string& what);

    Rig& rig_;
    std::stop_token stop_;
    std::optional<double> gamma_;
    camera::Moment lastWord_;
    int framesTaken_ = 0;
    std::optional<vision::Glance> before_;
    /// False while `before_` is only what the glass happened to show.
    bool beforeIsProven_ = false;
};

} // namespace lotgate::bench
