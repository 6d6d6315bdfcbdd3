// Times the analysis against the plain recipe in one run. Rounds are interleaved and the least time of each is kept,
// so that other load on the machine falls out of the ratios.

#include "tests/inspection/vision/render/camera.h"
#include "tests/inspection/vision/render/parts.h"

#include <benchmark/benchmark.h>
#include <malloc.h>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

#include <chrono>
#include <fstream>

namespace {

using namespace lotgate;
using namespace lotgate::test;

constexpr int rounds = 10;

struct Bench {
    Geometry geometry;
    Pattern pattern = Pattern::AllOn;
    /// Five megapixels, and the scale at which the part fills them.
    cv::Size frame;
    double mmPerPixel = 0;
};

vision::Frame frameOf(const Bench& bench, int zoom) {
    Unit unit = cleanUnit(bench.geometry);
    scatterDefects(unit, 2);
    const Camera camera{.mmPerPixel = bench.mmPerPixel / zoom, .frame = bench.frame * zoom, .distortion = 0.005};
    return {bench.pattern, camera.photograph(unit, bench.pattern)};
}

std::vector<std::uint8_t> pngOf(const vision::Image& image) {
    const cv::Mat pixels = cv::Mat(std::get<std::vector<std::uint8_t>>(image.samples)).reshape(1, image.height);
    std::vector<std::uint8_t> file;
    cv::imencode(".png", pixels, file, {cv::IMWRITE_PNG_COMPRESSION, 6});
    return file;
}

std::size_t plainRecipe(const std::vector<std::uint8_t>& png) {
    cv::Mat light;
    cv::imdecode(png, cv::IMREAD_GRAYSCALE).convertTo(light, CV_32F);
    cv::Mat background;
    cv::blur(light, background, {101, 101});
    const cv::Mat dark = light / background < 0.8;
    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(dark, contours, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    return contours.size();
}

template <typename Work>
void keepLeast(double& leastMs, const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    benchmark::DoNotOptimize(work());
    leastMs =
        std::min(leastMs, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
}

/// The whole process at its largest during the work, frames included. Linux forgets the earlier peak on request.
template <typename Work>
double peakMegabytes(const Work& work) {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << 5;
    benchmark::DoNotOptimize(work());
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word;) {
        if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes) {
            return kilobytes / 1024;
        }
    }
    return NAN;
}

void againstRecipe(benchmark::State& state, const Bench& bench) {
    const vision::Frame small = frameOf(bench, 1);
    const vision::Frame large = frameOf(bench, 2);
    const std::vector<std::uint8_t> png = pngOf(small.image);
    const std::vector<std::uint8_t> largePng = pngOf(large.image);
    const auto analyse = [&](const vision::Frame& frame) {
        return vision::measureModule(bench.geometry, {&frame, 1}).findings.size();
    };
    double recipeMs = HUGE_VAL;
    double largeRecipeMs = HUGE_VAL;
    double smallMs = HUGE_VAL;
    double largeMs = HUGE_VAL;
    while (state.KeepRunning()) {
        keepLeast(recipeMs, [&] { return plainRecipe(png); });
        keepLeast(largeRecipeMs, [&] { return plainRecipe(largePng); });
        keepLeast(smallMs, [&] { return analyse(small); });
        keepLeast(largeMs, [&] { return analyse(large); });
    }
    state.counters = {{"recipe_ms", recipeMs},
                      {"5MP_ms", smallMs},
                      {"20MP_ms", largeMs},
                      {"5MP/recipe", smallMs / recipeMs},
                      {"20MP/recipe", largeMs / largeRecipeMs},
                      {"20MP/5MP_recipe", largeMs / recipeMs},
                      {"20MP_MB", peakMegabytes([&] { return analyse(large); })},
                      {"findings", static_cast<double>(analyse(small))}};
}

} // namespace

int main(int count, char** arguments) {
    const auto add = [](const char* part, const Bench& bench) {
        benchmark::RegisterBenchmark(part, againstRecipe, bench)->Iterations(rounds)->Unit(benchmark::kMillisecond);
    };
    add("WC2002A", {wc2002a, Pattern::AllOn, {4096, 1280}, 0.0223});
    add("WC1602A", {wc1602a, Pattern::AllOn, {4096, 1280}, 0.018});
    add("WG14432A", {wg14432a, Pattern::AllOn, {4096, 1280}, 0.0177});
    add("T20B01", {t20b01, Pattern::White, {2048, 2448}, 0.019});
    benchmark::Initialize(&count, arguments);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
