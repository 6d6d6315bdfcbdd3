#include "inspection/vision/mapping.h"

#include <cmath>

namespace lotgate::vision {

Place FrameMapping::toPlace(Pixel pixel) const {
    const double nx = (pixel.x - centre.x) / radius;
    const double ny = (pixel.y - centre.y) / radius;
    const double r2 = nx * nx + ny * ny;
    const double stretch = 1 + r2 * (lens[0] + r2 * lens[1]);
    const double x = nx * stretch + r2 * lens[2];
    const double y = ny * stretch + r2 * lens[3];
    const double depth = plane[6] * x + plane[7] * y + 1;
    return {(plane[0] * x + plane[1] * y + plane[2]) / depth, (plane[3] * x + plane[4] * y + plane[5]) / depth};
}

Pixel FrameMapping::toPixel(Place place) const {
    const double a = plane[0] - place.x * plane[6];
    const double b = plane[1] - place.x * plane[7];
    const double c = plane[3] - place.y * plane[6];
    const double d = plane[4] - place.y * plane[7];
    const double determinant = a * d - b * c;
    const double x = (d * (place.x - plane[2]) - b * (place.y - plane[5])) / determinant;
    const double y = (a * (place.y - plane[5]) - c * (place.x - plane[2])) / determinant;

    // The lens model has no closed inverse, but mild distortion makes this iteration converge in a few rounds.
    double nx = x;
    double ny = y;
    for (int round = 0; round < 20; ++round) {
        const double r2 = nx * nx + ny * ny;
        const double shrink = 1 / (1 + r2 * (lens[0] + r2 * lens[1]));
        const double nextX = (x - r2 * lens[2]) * shrink;
        const double nextY = (y - r2 * lens[3]) * shrink;
        const double moved = std::abs(nextX - nx) + std::abs(nextY - ny);
        nx = nextX;
        ny = nextY;
        if (moved * radius < 0.005) {
            break;
        }
    }
    return {centre.x + nx * radius, centre.y + ny * radius};
}

double FrameMapping::distanceMm(Pixel from, Pixel to) const {
    const Place a = toPlace(from);
    const Place b = toPlace(to);
    return std::hypot(a.x - b.x, a.y - b.y);
}

double FrameMapping::mmPerPixelAt(Pixel pixel) const {
    const Place here = toPlace(pixel);
    const Place right = toPlace({pixel.x + 1, pixel.y});
    const Place below = toPlace({pixel.x, pixel.y + 1});
    return std::sqrt(std::abs((right.x - here.x) * (below.y - here.y) - (right.y - here.y) * (below.x - here.x)));
}

FrameMapping enlarged(FrameMapping mapping, double factor) {
    mapping.centre = {((mapping.centre.x + 0.5) * factor) - 0.5, ((mapping.centre.y + 0.5) * factor) - 0.5};
    mapping.radius *= factor;
    return mapping;
}

} // namespace lotgate::vision
