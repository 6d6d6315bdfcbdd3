#include "tests/app/pictures/pictures.h"

#include "tests/inspection/vision/render/camera.h"
#include "tests/inspection/vision/render/parts.h"

namespace lotgate::test {

UnitPictures writePictures(const ScratchFolder& folder, const std::vector<DrawnSpot>& spots) {
    Unit unit = cleanUnit(wc0802d);
    for (const DrawnSpot& spot : spots) {
        // The wavy rim makes a spot a little larger than asked for.
        const double excess = spotAt({spot.x, spot.y}, spot.diameter, 0.8).diameter() / spot.diameter;
        unit.defects.push_back(spotAt({spot.x, spot.y}, spot.diameter / excess, 0.8));
    }
    const Camera camera{picturesMillimetresPerPixel};
    return {folder.write("单元-all-on.png", vision::encodePng(camera.photograph(unit, Pattern::AllOn))),
            folder.write("单元-all-off.png", vision::encodePng(camera.photograph(unit, Pattern::AllOff)))};
}

std::filesystem::path writeCloseUp(const ScratchFolder& folder, double diameter) {
    Unit unit = cleanUnit(wg14432a);
    const Dot middle{72, 16};
    unit.defects.push_back(pinholeIn(unit, middle, diameter * diameter / pinholeIn(unit, middle, diameter).diameter()));
    const Camera microscope{.mmPerPixel = 0.005, .frame = {640, 480}};
    return folder.write("close-up.png", vision::encodePng(microscope.photograph(unit, Pattern::AllOn)));
}

} // namespace lotgate::test
