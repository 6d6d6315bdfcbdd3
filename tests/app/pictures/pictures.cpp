#include "tests/app/pictures/pictures.h"

#include "tests/inspection/vision/render/camera.h"
#include "tests/inspection/vision/render/parts.h"

namespace lotgate::test {

namespace {

UnitPictures writeBoth(const ScratchFolder& folder, const Unit& unit, const Camera& camera) {
    return {folder.write("单元-all-on.png", vision::encodePng(camera.photograph(unit, Pattern::AllOn))),
            folder.write("单元-all-off.png", vision::encodePng(camera.photograph(unit, Pattern::AllOff)))};
}

Unit spottedUnit(const Geometry& geometry, const std::vector<DrawnSpot>& spots, double contrast, int seed) {
    Unit unit = cleanUnit(geometry);
    for (const DrawnSpot& spot : spots) {
        const auto drawn = [&](double diameter) {
            return spotAt({spot.x, spot.y}, diameter, contrast, Shade::Dark, seed);
        };
        // The wavy rim makes a spot a little larger than asked for.
        unit.defects.push_back(drawn(spot.diameter * spot.diameter / drawn(spot.diameter).diameter()));
    }
    return unit;
}

} // namespace

UnitPictures writePictures(const ScratchFolder& folder, const std::vector<DrawnSpot>& spots) {
    return writeBoth(folder, spottedUnit(wc0802d, spots, 0.8, 0), {picturesMillimetresPerPixel});
}

UnitPictures writeColourPictures(const ScratchFolder& folder, GlassColour colour, const std::vector<DrawnSpot>& spots,
                                 int seed) {
    Geometry geometry = wc0802d;
    geometry.polarity = colour >= GlassColour::WhiteOnBlue ? Polarity::Negative : Polarity::Positive;
    const std::array all{yellowGreen, amber, greyGlass, whiteOnBlue, whiteOnClippedBlue, redOnBlack};
    return writeBoth(folder, spottedUnit(geometry, spots, 0.9, seed),
                     {.mmPerPixel = picturesMillimetresPerPixel,
                      .exposure = 0.55,
                      .gamma = 2.2,
                      .colour = true,
                      .jpegQuality = 92,
                      .seed = seed,
                      .colours = all.at(static_cast<std::size_t>(colour)),
                      .room = {.ghost = 0.1, .sharpening = 0.5}});
}

std::filesystem::path writeCloseUp(const ScratchFolder& folder, double diameter) {
    Unit unit = cleanUnit(wg14432a);
    const Dot middle{72, 16};
    unit.defects.push_back(pinholeIn(unit, middle, diameter * diameter / pinholeIn(unit, middle, diameter).diameter()));
    const Camera microscope{.mmPerPixel = 0.005, .frame = {640, 480}};
    return folder.write("close-up.png", vision::encodePng(microscope.photograph(unit, Pattern::AllOn)));
}

} // namespace lotgate::test
