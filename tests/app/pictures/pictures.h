#pragma once

#include "tests/support/files.h"

namespace lotgate::test {

/// In millimetres, from the top left of zone A.
struct DrawnSpot {
    double x = 0;
    double y = 0;
    double diameter = 0;
};

struct UnitPictures {
    std::filesystem::path allOn;
    std::filesystem::path allOff;
};

constexpr double picturesMillimetresPerPixel = 0.025;

/// Renders a WC0802D with these dark spots as 单元-all-on.png and 单元-all-off.png.
UnitPictures writePictures(const ScratchFolder& folder, const std::vector<DrawnSpot>& spots);

/// The last three are negative panels.
enum class GlassColour { YellowGreen, Amber, Grey, WhiteOnBlue, WhiteOnClippedBlue, RedOnBlack };

/// The same in colour, with black spots, as a webcam sees it. The seed moves the noise and the spots' rims.
UnitPictures writeColourPictures(const ScratchFolder& folder, GlassColour colour, const std::vector<DrawnSpot>& spots,
                                 int seed);

/// Renders a microscope's view of a few dots of a WG14432A, one of which has a pin hole, as close-up.png.
std::filesystem::path writeCloseUp(const ScratchFolder& folder, double diameter);

} // namespace lotgate::test
