#include "inspection/vision/close_up/dot_view.h"

#include "inspection/vision/numeric/sampling.h"
#include "inspection/vision/numeric/statistics.h"

namespace lotgate::vision {
namespace {

// A dot view's own unknowns. The first two are for the columns, and then for the rows.
constexpr int ofDotSize = 0;
constexpr int ofCellPitch = 2;
constexpr int ofDotBlur = 4;
constexpr int ofBare = 5;
constexpr int dotUnknowns = ofBare + Shading::termCount;
constexpr double samplesInFit = 20000;

/// Each dot's level less the bare glass's. Not a number for a dot whose inside is not among the samples.
cv::Mat1f contrastsOf(const DotView& view, const std::vector<ViewSample>& samples) {
    const cv::Size count = view.grid.dotCount();
    std::vector<std::vector<float>> inside(count.area());
    for (const ViewSample& sample : samples) {
        if (const auto dot = view.dotAround(sample.place)) {
            inside[(dot->y * count.width) + dot->x].push_back(
                sample.light - static_cast<float>(view.bare.at(view.grid.mapping, sample.pixel)));
        }
    }
    cv::Mat1f contrasts(count);
    std::ranges::transform(inside, contrasts.begin(), [](std::vector<float>& levels) {
        return levels.empty() ? std::numeric_limits<float>::quiet_NaN() : quantile(levels, 0.5);
    });
    return contrasts;
}

/// The model at one sample, and how it changes with each unknown.
struct Linearised {
    double level = 0;
    cv::Point2d gradient;
    std::array<double, dotUnknowns> slopes{};
};

/// A dot's share, and its slopes by the place, the dot's size and the blur.
cv::Vec4d slopesOf(const DotReach& reach, double size, double blur) {
    const double fromStart = (reach.offset + (size / 2)) / blur;
    const double fromEnd = (reach.offset - (size / 2)) / blur;
    const double atStart = normalPdf(fromStart) / blur;
    const double atEnd = normalPdf(fromEnd) / blur;
    return {reach.share, atStart - atEnd, (atStart + atEnd) / 2, (fromEnd * atEnd) - (fromStart * atStart)};
}

Linearised linearisedAt(const DotView& view, const cv::Mat1f& contrasts, const ViewSample& sample) {
    const std::array<Axis, 2>& axes = view.grid.axes;
    Linearised model{view.bare.at(view.grid.mapping, sample.pixel)};
    double uncovered = 1;
    const std::array<DotReach, 2> rows = view.reachAt(1, sample.place.y);
    for (const DotReach& column : view.reachAt(0, sample.place.x)) {
        for (const DotReach& row : rows) {
            if (column.share * row.share < 1e-4) {
                continue;
            }
            const double contrast = contrasts(row.dot, column.dot);
            const cv::Vec4d across = slopesOf(column, axes[0].size, view.blurMm) * (contrast * row.share);
            const cv::Vec4d down = slopesOf(row, axes[1].size, view.blurMm) * (contrast * column.share);
            model.level += across[0];
            model.gradient += cv::Point2d(across[1], down[1]);
            model.slopes[ofDotSize] += across[2];
            model.slopes[ofDotSize + 1] += down[2];
            model.slopes[ofCellPitch] -= across[1] * axes[0].cellOffset(column.dot);
            model.slopes[ofCellPitch + 1] -= down[1] * axes[1].cellOffset(row.dot);
            model.slopes[ofDotBlur] += across[3] + down[3];
            uncovered -= column.share * row.share;
        }
    }
    std::ranges::transform(Shading::basisAt(view.grid.mapping, sample.pixel), model.slopes.begin() + ofBare,
                           [&](double term) { return term * uncovered; });
    return model;
}

/// Moves `view`, and returns the changes that its own unknowns should have.
std::vector<double> stepDotView(const cv::Mat1f& light, double radius, const std::array<Axis, 2>& nominal,
                                DotView& view) {
    std::vector<ViewSample> samples = viewSamples(light, view.grid.mapping, radius, samplesInFit);
    const cv::Mat1f contrasts = contrastsOf(view, samples);
    std::vector<ViewSample> used;
    std::vector<Linearised> models;
    std::vector<double> errors;
    for (const ViewSample& sample : samples) {
        if (const Linearised model = linearisedAt(view, contrasts, sample); !std::isnan(model.level)) {
            used.push_back(sample);
            models.push_back(model);
            errors.push_back(sample.light - model.level);
        }
    }
    RegisterStep step(view.grid.mapping, dotUnknowns, used, errors);
    for (std::size_t index = 0; index < used.size(); ++index) {
        step.add(used[index], errors[index], models[index].gradient, models[index].slopes);
    }
    // Blurred, a thin bright gap is the same as a wider, dimmer one, and then the datasheet decides.
    for (int axis = 0; axis < 2; ++axis) {
        const double pitch = nominal.at(axis).pitch;
        step.expect(ofDotSize + axis, nominal.at(axis).size - view.grid.axes.at(axis).size, 0.02 * pitch);
        step.expect(ofCellPitch + axis, 0, 0.05 * pitch);
    }
    step.expect(ofDotBlur, 0, 0.3 * view.blurMm);
    const double level = cv::mean(light)[0] + 1e-9;
    step.expect(ofBare, 0, level);
    for (int term = 1; term < Shading::termCount; ++term) {
        step.expect(ofBare + term, -view.bare.terms.at(term), (0.2 * std::abs(view.bare.terms[0])) + (0.01 * level));
    }
    return step.apply(view.grid.mapping);
}

/// From the places that the dots cover least.
Shading firstBare(const cv::Mat1f& light, const DotView& view, double radius) {
    std::vector<std::pair<double, float>> places;
    for (const ViewSample& sample : viewSamples(light, view.grid.mapping, radius, samplesInFit)) {
        places.emplace_back(view.reachAt(0, sample.place.x)[0].share * view.reachAt(1, sample.place.y)[0].share,
                            sample.light);
    }
    std::ranges::sort(places, {}, [](const auto& place) { return place.first; });
    std::vector<float> levels;
    std::ranges::transform(std::span(places).first(places.size() / 25), std::back_inserter(levels),
                           [](const auto& place) { return place.second; });
    return {{median(levels)}};
}

void moveBare(const std::vector<double>& changes, Shading& bare) {
    std::ranges::transform(bare.terms, std::span(changes).subspan(ofBare), bare.terms.begin(), std::plus{});
}

} // namespace

std::array<DotReach, 2> DotView::reachAt(int axis, double place) const {
    const Axis& lane = grid.axes.at(axis);
    const auto reachOf = [&](int dot) {
        const double offset = place - lane.centre(dot);
        return DotReach{dot, offset,
                        normalCdf((offset + (lane.size / 2)) / blurMm) -
                            normalCdf((offset - (lane.size / 2)) / blurMm)};
    };
    const DotReach own = reachOf(lane.nearest(place));
    const int other = own.dot + (own.offset < 0 ? -1 : 1);
    return {own, other >= 0 && other < lane.count() ? reachOf(other) : DotReach{own.dot, own.offset}};
}

std::optional<cv::Point> DotView::dotAround(cv::Point2d place) const {
    const cv::Point dot(grid.axes[0].nearest(place.x), grid.axes[1].nearest(place.y));
    const cv::Point2d offset = place - grid.centre(dot);
    const auto inside = [&](double away, const Axis& axis) {
        return std::abs(away) < (axis.size / 2) - std::min(2.5 * blurMm, axis.size / 4);
    };
    return inside(offset.x, grid.axes[0]) && inside(offset.y, grid.axes[1]) ? std::optional(dot) : std::nullopt;
}

DotView fitDotView(const cv::Mat1f& light, const DotGrid& guess) {
    const double mmPerPixel = guess.mmPerPixel();
    DotView view{guess, std::max(1.2 * mmPerPixel, 0.03 * guess.axes[0].pitch)};
    const double first = 6 * guess.axes[1].pitch / mmPerPixel;
    view.bare = firstBare(light, view, first);
    for (const double radius : growingRadii(first, guess.mapping)) {
        const std::vector<double> changes = stepDotView(light, radius, guess.axes, view);
        for (int index = 0; index < 2; ++index) {
            Axis& axis = view.grid.axes.at(index);
            axis.size = std::clamp(axis.size + changes[ofDotSize + index], 0.6 * axis.pitch, axis.pitch);
            if (axis.cells > 1) {
                axis.cellPitch = std::max(axis.cellPitch + changes[ofCellPitch + index], axis.dots * axis.pitch);
            }
        }
        // No pixel is sharper than its own width.
        view.blurMm = std::max({view.blurMm + changes[ofDotBlur], 0.6 * view.blurMm, 0.3 * mmPerPixel});
        moveBare(changes, view.bare);
    }
    return view;
}

void fitBareGlass(const cv::Mat1f& light, DotView& view) {
    view.bare = firstBare(light, view, HUGE_VAL);
    for (int round = 0; round < 3; ++round) {
        DotView moved = view;
        moveBare(stepDotView(light, HUGE_VAL, view.grid.axes, moved), view.bare);
    }
}

} // namespace lotgate::vision
