#include "inspection/vision/close_up/view.h"

#include "inspection/vision/close_up/bezel.h"
#include "inspection/vision/close_up/cell_gaps.h"
#include "inspection/vision/close_up/dot_picture.h"
#include "inspection/vision/close_up/lattice_guess.h"
#include "inspection/vision/close_up/scene_finish.h"
#include "inspection/vision/close_up/stripe_view.h"
#include "inspection/vision/numeric/sampling.h"

namespace lotgate::vision {
namespace {

/// Nine such pixels span the smallest spot that counts, and five a TFT's stripe.
constexpr double coarsestViewMm = 0.0115;
/// A view has at most this many pixels, unless they are coarser than `coarsestLargeViewMm` already.
constexpr double mostViewPixels = 3e6;
constexpr double coarsestLargeViewMm = 0.03;
/// A grid that agrees less than the first is not the dots. One that reaches the second ends the search.
constexpr double leastAgreement = 0.6;
constexpr double ampleAgreement = 0.9;

/// A fit to something else than dots may run off to a mapping that no microscope has.
bool isPlausible(const DotGrid& fitted, const DotGrid& guess) {
    const FrameMapping& mapping = fitted.mapping;
    return std::hypot(mapping.plane[6], mapping.plane[7]) < 0.15 && std::abs(mapping.lens[0]) < 0.1 &&
           std::abs((fitted.mmPerPixel() / guess.mmPerPixel()) - 1) < 0.1;
}

/// `guess` is in the view's pixels.
CloseUpView viewFrom(const Light& light, const Geometry& geometry, const DotGrid& guess, int reduction) {
    CloseUpView view{reduction};
    Scene scene{.light = reduced(light.values, view.reduction)};
    scene.visible = cv::Mat1b(scene.light.size(), 255);
    const bool tft = geometry.kind == DisplayKind::Tft;
    if (tft) {
        view.dots.grid = guess;
        fitStripeView(scene.light, view.dots.grid);
    } else {
        coverBezel(guess, inkSign(geometry), scene);
        view.dots = fitDotView(scene.light, guess);
    }
    if (!isPlausible(view.dots.grid, guess)) {
        return view;
    }
    scene.mapping = view.dots.grid.mapping;
    if (tft) {
        expectStripeView(guess.axes, scene);
    } else {
        expectDotView(view.dots, inkSign(geometry), {}, scene);
    }
    view.agreement = agreementOf(scene.light, scene.expected, view.dots.grid);
    return view;
}

void finishScene(const Located& frame, Scene& scene) {
    followFocus(frame.grid, scene);
    hideSides(frame.grid, scene);
    if (inkSign(frame.geometry) > 0) {
        bridgeDarkGaps(frame.grid, scene);
    }
}

DotView inScene(DotView dots, const Scene& scene) {
    dots.grid.mapping = scene.mapping;
    return dots;
}

} // namespace

int viewReduction(cv::Size size, double mmPerPixel) {
    const int forMemory =
        std::min(cvCeil(std::sqrt(size.area() / mostViewPixels)), cvFloor(coarsestLargeViewMm / mmPerPixel));
    return std::clamp(std::max(cvFloor(coarsestViewMm / mmPerPixel), forMemory), 1,
                      std::max(1, std::min(size.width, size.height) / 64));
}

std::optional<CloseUpView> findCloseUpView(const Light& light, const Geometry& geometry) {
    std::optional<CloseUpView> best;
    for (DotGrid guess : guessLattices(light.values, geometry)) {
        const int reduction = viewReduction(light.values.size(), guess.mmPerPixel());
        guess.mapping = enlarged(guess.mapping, 1.0 / reduction);
        CloseUpView view = viewFrom(light, geometry, guess, reduction);
        if (DotGrid moved = view.dots.grid;
            view.agreement > 0 && geometry.kind == DisplayKind::Character &&
            placeCellGaps(viewSamples(reduced(light.values, reduction), moved.mapping), inkSign(geometry), moved)) {
            moved.axes[0].size = guess.axes[0].size;
            moved.axes[1].size = guess.axes[1].size;
            view = std::max(
                view, viewFrom(light, geometry, moved, reduction),
                [](const CloseUpView& one, const CloseUpView& other) { return one.agreement < other.agreement; });
        }
        if (view.agreement > (best ? best->agreement : leastAgreement)) {
            best = view;
        }
        if (view.agreement > ampleAgreement) {
            break;
        }
    }
    return best;
}

Located CloseUpLocator::locate(const Light& light) {
    const DotGrid& grid = view_.dots.grid;
    std::vector<cv::Point2f> places;
    for (const cv::Point2f corner : cornersOf({}, cv::Rect2d(-2, -2, light.values.cols + 4, light.values.rows + 4))) {
        places.emplace_back(placeOf(grid.mapping, corner));
    }
    const auto [left, right] = std::ranges::minmax(places, {}, &cv::Point2f::x);
    const auto [top, bottom] = std::ranges::minmax(places, {}, &cv::Point2f::y);
    Geometry piece = geometry_;
    piece.cells = {grid.axes[0].cells, grid.axes[1].cells};
    piece.dots = {grid.axes[0].dots, grid.axes[1].dots};
    return {.light = light,
            .geometry = piece,
            .driven = cv::Mat1b(grid.dotCount(), 255),
            .grid = grid,
            .window = {cv::Rect2d(cv::Point2d(left.x, top.y), cv::Point2d(right.x, bottom.y))},
            .scaleDoubt = view_.scaleDoubt};
}

Reading CloseUpExpectation::read(const Located& frame, Scene& scene) {
    const cv::Size count = frame.grid.dotCount();
    Reading reading{frame.driven, cv::Mat1b(count, 0), cv::Mat1f(count, 0.0F)};
    if (frame.geometry.kind == DisplayKind::Tft) {
        expectStripeView(frame.grid.axes, scene);
    } else {
        coverBezel(frame.grid, inkSign(frame.geometry), scene);
        const DotStates states = expectDotView(inScene(view_.dots, scene), inkSign(frame.geometry), {}, scene);
        reading.driven = states.on;
        reading.contrast = states.contrast;
    }
    finishScene(frame, scene);
    hiddenShare_ = 1 - (cv::countNonZero(scene.visible) / static_cast<double>(scene.visible.total()));
    return reading;
}

bool CloseUpExpectation::readGlassChannel(const Located& frame, const Reading& reading, Scene& scene) {
    if (frame.geometry.kind == DisplayKind::Tft) {
        return false;
    }
    DotView dots = inScene(view_.dots, scene);
    coverBezel(frame.grid, inkSign(frame.geometry), scene);
    fitBareGlass(scene.light, dots);
    expectDotView(dots, inkSign(frame.geometry), reading.driven, scene);
    finishScene(frame, scene);
    return true;
}

} // namespace lotgate::vision
