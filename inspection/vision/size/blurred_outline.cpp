#include "inspection/vision/size/blurred_outline.h"

#include "inspection/vision/numeric/statistics.h"

#include <complex>
#include <numbers>

namespace lotgate::vision {
namespace {

struct Vertex {
    cv::Point2d place;
    /// The outward normal, as long as the stretch of curve that the vertex stands for.
    cv::Point2d normal;
    /// How far that stretch moves outwards, times its length, for a unit change in each parameter.
    std::array<float, Coverage::ofBlur + 1> push{};
};

Vertex vertexOf(const Outline& outline, int index, int count) {
    const double step = 2 * std::numbers::pi / count;
    const std::complex<double> turn = std::polar(1.0, index * step);
    std::array<double, Outline::termCount> basis{1};
    double radius = outline.terms[0];
    double rate = 0;
    std::complex<double> wave = turn;
    for (int harmonic = 2; harmonic <= Outline::highestHarmonic; ++harmonic) {
        wave *= turn;
        const int term = 2 * harmonic - 3;
        basis[term] = wave.real();
        basis[term + 1] = wave.imag();
        radius += outline.terms[term] * wave.real() + outline.terms[term + 1] * wave.imag();
        rate += harmonic * (outline.terms[term + 1] * wave.real() - outline.terms[term] * wave.imag());
    }
    const cv::Point2d outwards = outline.ellipse * cv::Point2d(turn.real(), turn.imag());
    const cv::Point2d onwards = outline.ellipse * cv::Point2d(-turn.imag(), turn.real());
    const cv::Point2d tangent = (outwards * rate + onwards * radius) * step;
    Vertex vertex{outline.centre + outwards * radius, {tangent.y, -tangent.x}};
    vertex.push[0] = static_cast<float>(vertex.normal.x);
    vertex.push[1] = static_cast<float>(vertex.normal.y);
    for (int term = 0; term < Outline::termCount; ++term) {
        vertex.push[Coverage::firstTerm + term] = static_cast<float>(vertex.normal.dot(outwards) * basis[term]);
    }
    return vertex;
}

} // namespace

std::vector<cv::Point2d> Outline::points(int count) const {
    std::vector<cv::Point2d> places(count);
    for (int index = 0; index < count; ++index) {
        places[index] = vertexOf(*this, index, count).place;
    }
    return places;
}

double Outline::meanRadius() const {
    return terms[0] * std::sqrt(cv::determinant(ellipse));
}

void cover(const Outline& outline, double blur, cv::Rect box, std::vector<Coverage>& pixels) {
    pixels.assign(box.area(), {});
    // The sum over a closed curve converges fast once the vertices are no farther apart than the blur.
    const int count = std::clamp(cvCeil(6.5 * outline.terms[0] * cv::norm(outline.ellipse) / blur), 24, 1200);
    const double reach = 4.2 * blur;
    std::vector<float> before(box.width);
    std::vector<float> density(box.width);
    for (int index = 0; index < count; ++index) {
        const Vertex vertex = vertexOf(outline, index, count);
        const cv::Point2d at = vertex.place - cv::Point2d(box.tl());
        const int left = std::clamp(cvCeil(at.x - reach), 0, box.width);
        const int right = std::clamp(cvCeil(at.x + reach), 0, box.width);
        for (int x = left; x < right; ++x) {
            before[x] = static_cast<float>(normalCdf((at.x - x) / blur));
            density[x] = static_cast<float>(normalPdf((at.x - x) / blur) / blur);
        }
        for (int y = std::max(cvCeil(at.y - reach), 0); y < std::min(cvCeil(at.y + reach), box.height); ++y) {
            Coverage* row = &pixels[static_cast<std::size_t>(y) * box.width];
            const auto inRow = static_cast<float>(normalPdf((at.y - y) / blur) / blur);
            const float flux = inRow * vertex.push[0];
            for (int x = 0; x < left; ++x) {
                row[x].share += flux;
            }
            for (int x = left; x < right; ++x) {
                const float kernel = inRow * density[x];
                row[x].share += flux * before[x];
                for (int slope = 0; slope <= Coverage::ofBlur; ++slope) {
                    row[x].slopes[slope] += kernel * vertex.push[slope];
                }
                row[x].slopes[Coverage::ofBlur] +=
                    kernel * static_cast<float>(vertex.normal.dot(cv::Point2d(x, y) - at) / blur);
            }
        }
    }
}

} // namespace lotgate::vision
