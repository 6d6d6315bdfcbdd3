#pragma once

#include "inspection/vision/expect/expectation.h"
#include "inspection/vision/locate/content_locator.h"

namespace lotgate::vision {

/// Expects what the locator saw, and doubts it wherever a real photo departs from that. It refers to its arguments.
class ContentExpectation final : public Expectation {
public:
    ContentExpectation(const ContentLocator& locator, Memory& memory) : locator_(locator), memory_(memory) {}

    Reading read(const Located& frame, Scene& scene) override;
    bool readGlassChannel(const Located& frame, const Reading& reading, Scene& scene) override;

private:
    const ContentLocator& locator_;
    Memory& memory_;
};

} // namespace lotgate::vision
