#include "inspection/vision/close_up.h"

#include "inspection/core/errors.h"

namespace lotgate::vision {

Measurement measureCloseUp(const Geometry& /*geometry*/, const Image& /*image*/, const ModuleOptions& /*options*/) {
    throw Refusal("not built yet");
}

} // namespace lotgate::vision
