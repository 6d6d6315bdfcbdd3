#include "inspection/vision/reference.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/vision/teach/taught.h"

namespace lotgate::vision {

std::string lessonOf(const Measurement& measurement) {
    if (!measurement.lesson) {
        throw Refusal(phrase("only a whole module that shows test patterns can be taught"));
    }
    return bytesOf(*measurement.lesson);
}

Reference::Reference(std::span<const std::string> lessons) {
    if (lessons.empty()) {
        throw Refusal(phrase("a reference needs at least one good unit"));
    }
    std::vector<Lesson> read;
    std::ranges::transform(lessons, std::back_inserter(read), lessonFrom);
    taught_ = std::make_shared<Taught>(taughtBy(read));
}

int Reference::units() const {
    return taught_->units;
}

std::vector<Pixel> Reference::dustOnLens() const {
    std::vector<Pixel> pixels;
    for (const FixedMark& mark : taught_->marks) {
        if (mark.onLens && mark.most.shade == Shade::Dark) {
            pixels.push_back({mark.most.pixel.x, mark.most.pixel.y});
        }
    }
    return pixels;
}

} // namespace lotgate::vision
