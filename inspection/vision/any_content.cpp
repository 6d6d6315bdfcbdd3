#include "inspection/vision/any_content.h"

#include "inspection/core/errors.h"

namespace lotgate::vision {

Measurement measureAnyContent(const Geometry& /*geometry*/, const Image& /*image*/, const ModuleOptions& /*options*/) {
    throw Refusal("not built yet");
}

} // namespace lotgate::vision
