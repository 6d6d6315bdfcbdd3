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

} // namespace lotgate::test
