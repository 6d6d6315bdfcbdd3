#include "inspection/vision/reference.h"

namespace lotgate::vision {

struct Taught {
    int units = 0;
};

std::string lessonOf(const Measurement& measurement) {
    return std::to_string(measurement.mmPerPixel);
}

Reference::Reference(std::span<const std::string> lessons)
    : taught_(std::make_shared<Taught>(Taught{static_cast<int>(lessons.size())})) {}

int Reference::units() const {
    return taught_->units;
}

std::vector<Pixel> Reference::dustOnLens() const {
    return {};
}

} // namespace lotgate::vision
