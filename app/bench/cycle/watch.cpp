#include "app/bench/cycle/watch.h"

#include "inspection/core/phrase.h"
#include "inspection/vision/thresholds.h"

#include <utility>

namespace lotgate::bench {
namespace {

using namespace std::chrono_literals;

/// Short, so that a stop is noticed and the fixture is spoken to.
constexpr camera::Duration waitSlice = 100ms;
constexpr camera::Duration streamPatience = 2s;
constexpr camera::Duration personPatience = 120s;
/// A module may happen to start up looking like the first pattern, which the measuring then checks.
constexpr camera::Duration startPatience = 500ms;

/// A burst that swings is taken again, since a change of pattern can swing once too.
std::optional<double> flickerIfSettled(const std::vector<vision::Glance>& burst, std::size_t leastFrames,
                                       double gamma) {
    if (burst.size() < leastFrames) {
        return std::nullopt;
    }
    const double flicker = vision::Glance::flickerOf(std::span(burst).last(std::min(burst.size(), burstLength)), gamma);
    const bool settled = flicker < vision::thresholds.doubtfulFlicker
                             ? burst.back().agreesWith(burst.at(burst.size() - 2))
                             : burst.size() >= 2 * burstLength;
    return settled ? std::optional(flicker) : std::nullopt;
}

} // namespace

Watch::Watch(Rig& rig, std::stop_token stop, std::optional<double> gamma)
    : rig_(rig), stop_(std::move(stop)), gamma_(gamma), lastWord_(rig.clock().now()) {}

camera::Duration Watch::patience() const {
    const camera::Description& description = rig_.camera().description();
    const std::chrono::duration<double, std::milli> exposure(description.controls.exposureMs.value_or(0));
    return description.streams
               ? streamPatience + std::chrono::duration_cast<camera::Duration>(2 * burstLength * exposure)
               : personPatience;
}

void Watch::blameCamera(const std::string& what) {
    const std::string holdUp = rig_.camera().holdUp();
    const bool streams = rig_.camera().description().streams;
    rig_.dropCamera();
    throw Fault((streams ? what : fixedPhrase("no new picture was saved in the camera's folder")) +
                (holdUp.empty() ? "" : ": " + holdUp));
}

std::optional<vision::Image> Watch::nextBefore(camera::Moment deadline) {
    while (rig_.clock().now() < deadline) {
        if (stop_.stop_requested()) {
            throw Cancelled();
        }
        const fixture::Fixture* const device = rig_.openedFixture();
        if (device != nullptr && device->state().powered &&
            rig_.clock().now() - lastWord_ >= fixture::keepAliveInterval) {
            rig_.drive(&fixture::Fixture::keepAlive);
            lastWord_ = rig_.clock().now();
        }
        try {
            if (auto frame = rig_.camera().next(waitSlice)) {
                ++framesTaken_;
                return frame;
            }
        } catch (const Fault&) {
            rig_.dropCamera();
            throw;
        }
    }
    return std::nullopt;
}

std::vector<vision::Image> Watch::frames(int count) {
    rig_.camera().skipUntil(rig_.clock().now());
    std::vector<vision::Image> taken;
    while (std::ssize(taken) < (rig_.camera().description().streams ? count : 1)) {
        auto frame = nextBefore(rig_.clock().now() + patience());
        if (!frame) {
            blameCamera(phrase("the camera sends no frames"));
        }
        taken.push_back(std::move(*frame));
    }
    return taken;
}

void Watch::noteStart() {
    before_.reset();
    beforeIsProven_ = false;
    if (rig_.camera().description().streams) {
        before_.emplace(frames(1).front());
    }
}

Watch::Sighting Watch::await(Pattern pattern, camera::Moment settled, std::size_t leastFrames) {
    // The fixture has just been spoken to, by the sending of the pattern.
    lastWord_ = rig_.clock().now();
    rig_.camera().skipUntil(settled);
    const bool streams = rig_.camera().description().streams;
    std::vector<vision::Glance> burst;
    std::optional<vision::Image> latest;
    std::optional<vision::Glance> previous;
    camera::Moment lastNews = settled;
    camera::Moment lastFrame = settled;
    // Time that this computer loses to other work must not count against the camera, so frames are counted too.
    const auto deadline = [&, first = framesTaken_] {
        return (framesTaken_ - first < static_cast<int>(4 * burstLength) ? lastFrame : settled) + patience();
    };
    while (auto frame = nextBefore(deadline())) {
        lastFrame = rig_.clock().now();
        latest = std::move(frame);
        const vision::Glance glance(*latest);
        if (std::exchange(previous, glance) == glance) {
            continue;
        }
        lastNews = lastFrame;
        if (before_ && !glance.showsOtherThan(*before_) && (beforeIsProven_ || lastFrame < settled + startPatience)) {
            burst.clear();
            continue;
        }
        burst.push_back(glance);
        const double gamma = gamma_.value_or(vision::usualGamma(*latest));
        if (const auto flicker = streams ? flickerIfSettled(burst, leastFrames, gamma) : 0) {
            before_ = glance;
            beforeIsProven_ = true;
            return {std::move(*latest), *flicker};
        }
    }
    if (!latest || rig_.clock().now() - lastFrame > patience() / 2) {
        blameCamera(phrase("the camera has stopped sending frames"));
    }
    if (lastFrame - lastNews > patience() / 4) {
        blameCamera(phrase("the camera sends one frame over and over, so it has frozen, or sees only black"));
    }
    const std::string name(nameOf(pattern));
    throw UnusableFrame(
        burst.empty()
            ? phrase("the picture did not change to %L1. The camera may be far behind, or the unit may not show it",
                     name)
            : phrase("the picture of %L1 did not come to rest. The bench may be shaking, or the unit may not hold its "
                     "picture",
                     name),
        std::move(*latest));
}

} // namespace lotgate::bench
