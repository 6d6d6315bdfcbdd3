#pragma once

#include "inspection/vision/expect/reading.h"
#include "inspection/vision/expect/scene.h"
#include "inspection/vision/locate/locator.h"

namespace lotgate::vision {

/// Implement this for each way of working out what the glass would look like without marks.
class Expectation {
public:
    virtual ~Expectation() = default;

    /// Fills in the scene's expected picture, bright level and blur. Throws Refusal if the frame shows another pattern.
    virtual Reading read(const Located& frame, Scene& scene) = 0;

    /// The same for a second colour channel, in which the dots may hardly show. `frame.light` is that channel, and
    /// `reading` what the first one gave. The blur is set already. False if this channel is not to be used.
    virtual bool readGlassChannel(const Located& /*frame*/, const Reading& /*reading*/, Scene& /*scene*/) {
        return false;
    }
};

/// Each refers to the memory, and brings it up to date.
class DotMatrixExpectation final : public Expectation {
public:
    explicit DotMatrixExpectation(Memory& memory) : memory_(memory) {}

    Reading read(const Located& frame, Scene& scene) override;
    bool readGlassChannel(const Located& frame, const Reading& reading, Scene& scene) override;

private:
    Memory& memory_;
};

class TftExpectation final : public Expectation {
public:
    explicit TftExpectation(Memory& memory) : memory_(memory) {}

    Reading read(const Located& frame, Scene& scene) override;

private:
    Memory& memory_;
};

} // namespace lotgate::vision
