#include "inspection/vision/expect/scene.h"

namespace lotgate::vision {

FrameMapping Scene::cellMapping() const {
    return enlarged(mapping, 1 / bin);
}

Scene sceneOver(const Light& light, cv::Rect part, const FrameMapping& mapping, double mmPerPixel, Cells kind) {
    // Three cells span the smallest spot that any standard counts. A small picture is quick enough as it is, and its
    // scale may be a guess, so it keeps its pixels.
    constexpr double cellMm = 0.036;
    constexpr double enoughCells = 1.2e6;
    const double most = std::min(std::sqrt(static_cast<double>(light.values.total()) / enoughCells),
                                 std::min(part.width, part.height) / 16.0);
    Scene scene;
    scene.bin = std::max(1.0, std::min(cellMm / mmPerPixel, most));
    scene.bin = kind == Cells::OfWholePixels ? std::round(scene.bin) : scene.bin;
    const cv::Size cells(cvFloor(part.width / scene.bin), cvFloor(part.height / scene.bin));
    scene.origin = part.tl();
    scene.light = light.values(
        cv::Rect(part.x, part.y, cvCeil(cells.width * scene.bin), cvCeil(cells.height * scene.bin)) & part);
    scene.mapping = mapping;
    scene.mapping.centre = {mapping.centre.x - part.x, mapping.centre.y - part.y};
    scene.encoding = light.encoding;
    scene.visible = cv::Mat1b(cells, 255);
    return scene;
}

} // namespace lotgate::vision
