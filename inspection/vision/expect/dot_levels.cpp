#include "inspection/vision/expect/dot_levels.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"
#include "inspection/vision/thresholds.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

constexpr double glassStepMm = 0.3;
constexpr double clearOfDotsMm = 0.15;
constexpr double clearOfGhostMm = 0.3;

/// Where along one axis the bare glass is read for a place, if that is clear of the dots. In a gap between cells it is
/// the middle, or the dots' ghost would be met in some gaps and missed in others.
std::optional<double> clearOfDots(const Axis& axis, double place) {
    const int dot = axis.nearest(place);
    const double offset = place - axis.centre(dot);
    const int beyond = dot + (offset < 0 ? -1 : 1);
    if (beyond < 0 || beyond >= axis.count()) {
        return std::abs(offset) > axis.size / 2 + clearOfGhostMm ? std::optional(place) : std::nullopt;
    }
    const double middle = (axis.centre(dot) + axis.centre(beyond)) / 2;
    const bool wide = std::abs(middle - axis.centre(dot)) > axis.size / 2 + clearOfDotsMm;
    return wide && std::abs(place - middle) <= glassStepMm / 2 ? std::optional(middle) : std::nullopt;
}

/// A Gaussian mean of the known cells, which falls to 0 far from any.
cv::Mat1f meanOfKnown(const cv::Mat1f& values, const cv::Mat1b& known, double deviation) {
    cv::Mat1f weight;
    known.convertTo(weight, CV_32F, 1.0 / 255);
    cv::Mat1f sum(values.mul(weight));
    cv::GaussianBlur(sum, sum, {}, deviation);
    cv::GaussianBlur(weight, weight, {}, deviation);
    return cv::Mat1f(sum / (weight + 0.01));
}

cv::Rect underDots(const DotGrid& grid, const Glass& glass) {
    return cv::Rect(glass.bare.cellOf(grid.bounds().tl()) + cv::Point2d(0.5, 0.5),
                    glass.bare.cellOf(grid.bounds().br()) + cv::Point2d(0.5, 0.5)) &
           cv::Rect({}, glass.field.local.size());
}

} // namespace

DotLevels measureDots(const Located& frame) {
    const DotGrid& grid = frame.grid;
    const cv::Mat1f& light = frame.light.values;
    const cv::Size count = grid.dotCount();
    const cv::Point2d size(grid.axes[0].size, grid.axes[1].size);
    DotLevels levels{cv::Mat1f(count), cv::Mat1f(count), cv::Mat4f(count)};
    inParallel(count.height, [&](int row) {
        constexpr int side = 5;
        std::vector<float> samples(std::size_t{side} * side);
        for (int column = 0; column < count.width; ++column) {
            const Neighbourhood near(grid.mapping, grid.centre({column, row}));
            const auto at = [&](double x, double y) { return sampleAt(light, near.at(x * size.x, y * size.y)); };
            for (int down = 0; down < side; ++down) {
                for (int right = 0; right < side; ++right) {
                    samples[down * side + right] = at((right - 2) * 0.135, (down - 2) * 0.135);
                }
            }
            std::ranges::sort(samples);
            levels.middle(row, column) = samples[samples.size() / 2];
            levels.unevenness(row, column) = samples[samples.size() - 3] - samples[2];
            constexpr double out = 0.38;
            levels.corners(row, column) = {at(-out, -out), at(out, -out), at(out, out), at(-out, out)};
        }
    });
    return levels;
}

Glass measureGlass(const Located& frame, DotLevels& levels) {
    const DotGrid& grid = frame.grid;
    const cv::Mat1f& light = frame.light.values;
    const cv::Rect2d& bounds = frame.window.bounds;
    const cv::Size size(cvCeil(bounds.width / glassStepMm), cvCeil(bounds.height / glassStepMm));
    const cv::Point2d origin =
        (bounds.tl() + bounds.br()) / 2 - cv::Point2d(size.width - 1, size.height - 1) * (glassStepMm / 2);
    cv::Mat1f samples(size, 0.0F);
    cv::Mat1b known(size, 0);
    inParallel(size.height, [&](int row) {
        for (int column = 0; column < size.width; ++column) {
            const cv::Point2d place = origin + cv::Point2d(column, row) * glassStepMm;
            const auto across = clearOfDots(grid.axes[0], place.x);
            const auto down = clearOfDots(grid.axes[1], place.y);
            if ((across || down) && frame.window.contains(place)) {
                const cv::Point2d pixel = pixelOf(grid.mapping, {across.value_or(place.x), down.value_or(place.y)});
                samples(row, column) =
                    (sampleAt(light, pixel - cv::Point2d(1, 1)) + sampleAt(light, pixel + cv::Point2d(1, 1))) / 2;
                known(row, column) = cv::Rect2d(0, 0, light.cols, light.rows).contains(pixel) ? 255 : 0;
            }
        }
    });

    Glass glass{smoothField(samples, known, 3), known};
    glass.bare = {{}, origin, glassStepMm};
    // The gaps between cells give too few samples for local medians, so under the dots those are averaged.
    if (const cv::Rect under = underDots(grid, glass); !under.empty()) {
        meanOfKnown(glass.field.local, known, 2)(under).copyTo(glass.field.local(under));
    }
    levelGlass(grid, std::max(cv::mean(glass.field.trend)[0], cv::norm(levels.middle, cv::NORM_INF) / 2), glass,
               levels);
    return glass;
}

void followOffDots(const DotGrid& grid, const SmoothField& offDots, Glass& glass) {
    const cv::Rect under = underDots(grid, glass);
    if (under.empty()) {
        return;
    }
    cv::Mat1f dots(under.size());
    for (int y = 0; y < dots.rows; ++y) {
        for (int x = 0; x < dots.cols; ++x) {
            const cv::Point2d place = glass.bare.placeOf(under.tl() + cv::Point(x, y));
            const cv::Point dot(grid.axes[0].nearest(place.x), grid.axes[1].nearest(place.y));
            dots(y, x) = offDots.trend(dot) + offDots.local(dot);
        }
    }
    // How the glass differs from those dots changes slowly, and any gaps between cells show it.
    const cv::Mat1f difference(glass.field.trend(under) + glass.field.local(under) - dots);
    const float usual = median(std::vector<float>(difference.begin(), difference.end()));
    const cv::Mat1f level(dots + usual + meanOfKnown(cv::Mat1f(difference - usual), glass.known(under), 4));
    cv::Mat1f(level - glass.field.trend(under)).copyTo(glass.field.local(under));
}

void levelGlass(const DotGrid& grid, double bright, Glass& glass, DotLevels& levels) {
    glass.bare.values = glass.field.within(deepestCloud * bright);
    levels.bare.create(levels.middle.size());
    for (int row = 0; row < levels.bare.rows; ++row) {
        for (int column = 0; column < levels.bare.cols; ++column) {
            levels.bare(row, column) = glass.bare.at(grid.centre({column, row}));
        }
    }
}

cv::Mat1f measurePixels(const Located& frame) {
    constexpr int down = 4;
    constexpr int run = 4;
    const DotGrid& grid = frame.grid;
    cv::Mat1f levels(grid.dotCount());
    // Evenly spaced samples over exactly one pixel cancel the stripes. But if there is about one for each of the
    // camera's pixels they beat with those, and the moire passes for mura.
    const double cameraPixels =
        cv::norm(Neighbourhood(grid.mapping, grid.centre(cv::Point(levels.size() / 2))).right) * grid.axes[0].pitch;
    const int across = cameraPixels < 12 ? std::max(6, cvRound(1.5 * cameraPixels)) : 6;
    inParallel(levels.rows, [&](int row) {
        for (int first = 0; first < levels.cols; first += run) {
            const Neighbourhood near(grid.mapping, grid.centre({first, row}));
            const cv::Point2d step = near.right * (grid.axes[0].pitch / across);
            for (int column = first; column < std::min(first + run, levels.cols); ++column) {
                float sum = 0;
                for (int line = 0; line < down; ++line) {
                    cv::Point2d at = near.at((column - first - 0.5 + 0.5 / across) * grid.axes[0].pitch,
                                             ((line + 0.5) / down - 0.5) * grid.axes[1].pitch);
                    for (int sample = 0; sample < across; ++sample, at += step) {
                        sum += sampleAt(frame.light.values, at);
                    }
                }
                levels(row, column) = sum / static_cast<float>(across * down);
            }
        }
    });
    return levels;
}

double levelInMiddle(const cv::Mat1f& levels, const cv::Mat1b& known) {
    const cv::Rect middle = tileOf(levels.size(), {3, 3}, 1, 1);
    const std::vector<float> inside = valuesIn(levels(middle), known(middle));
    return median(inside.empty() ? valuesIn(levels, known) : inside);
}

LightMap lightOfDots(const Located& frame, const SmoothField& field, double bright, double faintest) {
    const auto& [across, down] = frame.grid.axes;
    const cv::Rect2d bounds = frame.grid.bounds();
    return lightMapOf(zoneOf(frame.geometry), faintest, [&](cv::Point2d place) {
        const cv::Point dot(across.nearest(place.x), down.nearest(place.y));
        return bounds.contains(place) ? static_cast<float>((field.trend(dot) + field.local(dot)) / bright) : NAN;
    });
}

GlassMap glareIn(const GlassMap& levels) {
    const float usual = median(valuesIn(levels.values, knownIn(levels.values)));
    GlassMap glare{cv::Mat1f(levels.values - usual), levels.origin, levels.stepMm};
    glare.values.setTo(0, ~(glare.values > 0));
    return glare;
}

cv::Mat1f doubtBesideReflections(const DotGrid& grid, const SmoothField& field, double bright) {
    const int side = 2 * cvCeil(1.2 / grid.axes[0].pitch) + 1;
    cv::Mat1f steps(cv::min(cv::max(cv::Mat(field.local), 0.0), thresholds.strongestReflectionEdge * bright));
    cv::morphologyEx(steps, steps, cv::MORPH_GRADIENT, cv::Mat1b(side, side, 1));
    return cv::Mat1f(steps * thresholds.reflectionEdgeDoubt);
}

int smoothingBlock(const DotGrid& grid) {
    return std::max(1, cvRound(0.75 / grid.axes[0].pitch));
}

} // namespace lotgate::vision
