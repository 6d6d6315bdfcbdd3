#include "app/bench/cycle/capture.h"

#include "inspection/core/phrase.h"

#include <cmath>
#include <deque>
#include <future>

namespace lotgate::bench {
namespace {

constexpr camera::Duration carefulWait = std::chrono::seconds(1);

/// Measures frames in the order given, each as soon as the one before it is done.
class Measurer {
public:
    Measurer(const Specification& specification, const Conditions& conditions, std::optional<double> gamma,
             const PartReference* reference)
        : analysis_(specification.part.geometry,
                    {conditions.calibration ? std::optional(conditions.calibration->optics.mmPerPixel()) : std::nullopt,
                     gamma, smallestCountedSpot(specification),
                     reference != nullptr ? std::optional(reference->learnt) : std::nullopt}),
          knowsHotPixels_(conditions.calibration && conditions.calibration->dark) {
        last_ = std::async(std::launch::async, [this, &conditions] {
            if (conditions.calibration) {
                correction_ = conditions.calibration->correction();
            }
        });
    }

    /// Throws UnusableFrame if an earlier frame has been found to be one.
    void add(Pattern pattern, vision::Image image) {
        if (last_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
            last_.get();
        }
        queue([this, &frame = frames_.emplace_back(pattern, std::move(image))] { measure(frame); });
    }

    /// No frame may be added after this.
    void conclude(Length smallestSpot, Keeping keeping) {
        queue([this, smallestSpot, keeping] {
            captured_.measurement = analysis_.result();
            for (const vision::Finding& seen : captured_.measurement.findings) {
                const bool mayCount = !seen.size || seen.size->length.mm >= smallestSpot.millimetres();
                if (keeping != Keeping::None && mayCount && !captured_.encoded.contains(seen.bestFrame)) {
                    captured_.encoded[seen.bestFrame] =
                        std::make_shared<std::string>(vision::encodePng(frames_.at(seen.bestFrame).image));
                }
            }
        });
    }

    Capture finish() {
        last_.get();
        captured_.frames = {std::move_iterator(frames_.begin()), std::move_iterator(frames_.end())};
        return std::move(captured_);
    }

private:
    void queue(std::function<void()> work) {
        last_ = std::async(std::launch::async, [before = std::move(last_), work = std::move(work)]() mutable {
            if (before.valid()) {
                before.get();
            }
            work();
        });
    }

    void measure(vision::Frame& frame) {
        try {
            if (!knowsHotPixels_) {
                vision::mendLonePixels(frame.image);
            }
            if (correction_) {
                correction_->apply(frame.image);
            }
            analysis_.add(frame.pattern, frame.image);
        } catch (const Refusal& refusal) {
            throw UnusableFrame(
                phrase("the picture of %L1 cannot be measured: %L2", nameOf(frame.pattern), refusal.what()),
                frame.image);
        }
    }

    vision::ModuleAnalysis analysis_;
    bool knowsHotPixels_;
    std::optional<vision::SensorCorrection> correction_;
    std::deque<vision::Frame> frames_;
    Capture captured_;
    /// Last, so that its thread has ended before the others go.
    std::future<void> last_;
};

/// The burst comes last and is not measured, so that it hides the end of the measuring.
Pattern burstPattern(DisplayKind kind) {
    return kind == DisplayKind::Tft ? Pattern::Checker : Pattern::Rows;
}

Capture captureOnce(Rig& rig, const Conditions& conditions, const std::stop_token& stop,
                    const std::function<void(const CycleStep&)>& report, CycleTimes& times, camera::Duration settling) {
    const Specification& specification = *rig.specification();
    const DisplayKind kind = specification.part.geometry.kind;
    const camera::Description description = rig.camera().description();
    const auto gamma = conditions.calibration ? conditions.calibration->gamma : rig.cameraRequest().knownGamma();
    Measurer measurer(specification, conditions, gamma, conditions.referenceFor(description));
    Watch watch(rig, stop, gamma);
    CycleStep step{.awaitsPerson = !description.streams, .steps = stepsOfCycle(kind)};
    const auto photograph = [&](Pattern pattern, std::size_t frames) {
        const camera::Moment start = rig.clock().now();
        rig.drive([pattern](fixture::Fixture& device) { device.show(pattern); });
        const camera::Moment sent = rig.clock().now();
        times.bus += sent - start;
        times.settling += settling;
        step.pattern = pattern;
        ++step.done;
        report(step);
        return watch.await(pattern, sent + settling, frames);
    };

    watch.noteStart();
    for (const Pattern pattern : measuredPatterns(kind)) {
        measurer.add(pattern, photograph(pattern, 2).frame);
    }
    measurer.conclude(smallestCountedSpot(specification), conditions.keeping);
    const auto flicker =
        description.streams ? std::optional(photograph(burstPattern(kind), burstLength).flicker) : std::nullopt;
    // It throws if the module lost its power under the last picture.
    rig.drive(&fixture::Fixture::keepAlive);
    rig.powerDown();
    times.exposure += std::chrono::microseconds(
        std::lround(1000 * watch.framesTaken() * description.controls.exposureMs.value_or(0)));
    report({.done = step.steps - 1, .steps = step.steps});
    Capture captured = measurer.finish();
    captured.flicker = flicker;
    return captured;
}

} // namespace

// The checkers find dots that are shorted to a neighbour. A TFT's colours stand so that each differs from the one
// before in brightness too, which is all that a grey camera sees.
std::vector<Pattern> measuredPatterns(DisplayKind kind) {
    using enum Pattern;
    return kind == DisplayKind::Tft ? std::vector{White, Grey, Green, Red, Black, Blue}
                                    : std::vector{AllOn, AllOff, Checker, CheckerInverse};
}

int stepsOfCycle(DisplayKind kind) {
    return static_cast<int>(measuredPatterns(kind).size()) + 3;
}

Capture capture(Rig& rig, const Conditions& conditions, const std::stop_token& stop,
                const std::function<void(const CycleStep&)>& report, CycleTimes& times) {
    const camera::Duration settling = settlingOf(rig.specification()->part.geometry);
    try {
        return captureOnce(rig, conditions, stop, report, times, settling);
    } catch (const UnusableFrame&) {
        if (!rig.camera().description().streams) {
            throw;
        }
    }
    // From cold, so that the first pattern is again a change.
    rig.powerDown();
    rig.drive(&fixture::Fixture::powerUp);
    return captureOnce(rig, conditions, stop, report, times, settling + carefulWait);
}

} // namespace lotgate::bench
