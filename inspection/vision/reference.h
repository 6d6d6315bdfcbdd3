#pragma once

#include "inspection/vision/measurement.h"

#include <memory>
#include <span>
#include <string>

/// What a station has learnt of a part from good units.
namespace lotgate::vision {

/// What a measured unit teaches, as bytes to be stored: some tens of kilobytes, in a format that names its version.
/// Throws Refusal unless the measurement is of a whole module that showed test patterns.
std::string lessonOf(const Measurement& measurement);

struct Taught;

/// The light, the fixed marks and the spread of the good units. Copies share them, and may be used on any thread.
class Reference {
public:
    /// From at least one result of lessonOf. Throws Refusal if the units were not taken by one camera from one place,
    /// and Fault for bytes that are damaged or of a later version.
    explicit Reference(std::span<const std::string> lessons);

    int units() const;
    /// Where on the sensor the units had a mark that did not move with them.
    std::vector<Pixel> dustOnLens() const;

    const Taught& taught() const { return *taught_; }

private:
    std::shared_ptr<const Taught> taught_;
};

} // namespace lotgate::vision
