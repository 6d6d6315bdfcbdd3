#include "inspection/vision/size/spot_fit.h"

#include "inspection/vision/numeric/least_squares.h"
#include "inspection/vision/numeric/statistics.h"

#include <opencv2/imgproc.hpp>

namespace lotgate::vision {
namespace {

// The unknowns are those of Coverage, then these.
constexpr int ofDepth = Coverage::ofBlur + 1;
constexpr int ofTexture = ofDepth + 1;
constexpr int ofOffset = ofTexture + 1;
constexpr int unknownCount = ofOffset + 1;

struct Sample {
    double depth = 0;
    double weight = 0;
    /// The carrier less 1, and its gradient.
    double texture = 0;
    cv::Point2d gradient;
};

std::vector<Sample> samplesIn(const Subject& subject, cv::Rect box) {
    cv::Mat1d carrier(box.size() + cv::Size(2, 2));
    for (int y = 0; y < carrier.rows; ++y) {
        for (int x = 0; x < carrier.cols; ++x) {
            carrier(y, x) = subject.carrierAt(box.tl() + cv::Point(x - 1, y - 1));
        }
    }
    std::vector<Sample> samples;
    samples.reserve(box.area());
    for (int y = 1; y <= box.height; ++y) {
        for (int x = 1; x <= box.width; ++x) {
            const cv::Point pixel = box.tl() + cv::Point(x - 1, y - 1);
            const cv::Point2d rise(carrier(y, x + 1) - carrier(y, x - 1), carrier(y + 1, x) - carrier(y - 1, x));
            samples.push_back({subject.depthAt(pixel), subject.weightAt(pixel), carrier(y, x) - 1, rise / 2});
        }
    }
    return samples;
}

class Fitter {
public:
    Fitter(const Subject& subject, const SpotSeed& seed, BlurBelief belief)
        : seed_(seed), belief_(belief), deepest_(subject.deepestPossible()), samples_(samplesIn(subject, seed.box)),
          errors_(seed.box.size()), fit_{seed.outline, belief.pixels, std::min(seed.depth, deepest_)},
          textureDepth_(fit_.depth) {}

    SpotFit run() {
        LeastSquares equations = linearise();
        for (int round = 0; round < 24 && advance(equations.solve(), round < 10 ? 1 : 0.5); ++round) {
            equations = linearise();
        }
        const cv::Range terms(Coverage::firstTerm, Coverage::ofBlur);
        fit_.covariance = equations.covariance()(terms, terms).clone();
        fit_.misfit = misfit();
        return fit_;
    }

private:
    /// Blurring a patch on a texture is not the product of the two blurred. The last term is the first-order
    /// difference.
    double textured(const Coverage& coverage, const Sample& sample) const {
        return coverage.share * sample.texture -
               squared(fit_.blur) * (coverage.slopes[0] * sample.gradient.x + coverage.slopes[1] * sample.gradient.y);
    }

    /// The factor by which the weights overstate what the pixels tell. Errors are summed in blocks first, because
    /// JPEG, grain and a poor model all make neighbours err together.
    double errorVariance() const {
        cv::Mat1d blocks;
        cv::boxFilter(errors_, blocks, -1, {3, 3}, {-1, -1}, false, cv::BORDER_CONSTANT);
        const auto used = std::ranges::count_if(samples_, [](const Sample& sample) { return sample.weight > 0; });
        const double sum = std::max(errors_.dot(errors_), blocks.dot(blocks) / 9);
        return std::max(sum / std::max(1.0, static_cast<double>(used) - 3 * unknownCount), 0.3);
    }

    LeastSquares linearise() {
        cover(fit_.outline, fit_.blur, seed_.box, coverage_);
        double* errors = errors_[0];
        for (std::size_t index = 0; index < samples_.size(); ++index) {
            const double modelled = offset_ + fit_.depth * coverage_[index].share +
                                    textureDepth_ * textured(coverage_[index], samples_[index]);
            errors[index] = (samples_[index].depth - modelled) * std::sqrt(samples_[index].weight);
        }
        const double variance = errorVariance();
        LeastSquares equations(unknownCount);
        std::array<double, unknownCount> slopes{};
        double farWeight = 1e-9;
        double farSum = 0;
        for (std::size_t index = 0; index < samples_.size(); ++index) {
            const Sample& sample = samples_[index];
            const Coverage& coverage = coverage_[index];
            if (sample.weight <= 0) {
                continue;
            }
            const double error = errors[index] / std::sqrt(sample.weight);
            if (coverage.share < 1e-3) {
                farWeight += sample.weight / variance;
                farSum += error * sample.weight / variance;
                continue;
            }
            const double depthHere = fit_.depth + textureDepth_ * sample.texture;
            std::ranges::transform(coverage.slopes, slopes.begin(), [&](float slope) { return slope * depthHere; });
            slopes[ofDepth] = coverage.share;
            slopes[ofTexture] = textured(coverage, sample);
            slopes[ofOffset] = 1;
            equations.add(slopes, error, sample.weight / variance);
        }
        // Pixels clear of the spot tell of the offset alone, and are added as one.
        equations.expect(ofOffset, farSum / farWeight, 1 / std::sqrt(farWeight));
        addBeliefs(equations);
        return equations;
    }

    /// They decide only what the pixels cannot: the shape of a spot no larger than the blur, and its depth.
    void addBeliefs(LeastSquares& equations) const {
        const Outline& outline = fit_.outline;
        equations.expect(0, seed_.outline.centre.x - outline.centre.x, 1 + seed_.outline.meanRadius());
        equations.expect(1, seed_.outline.centre.y - outline.centre.y, 1 + seed_.outline.meanRadius());
        equations.expect(Coverage::firstTerm, 1 - outline.terms[0], 0.6);
        for (int term = 1; term < Outline::termCount; ++term) {
            const int harmonic = (term + 3) / 2;
            equations.expect(Coverage::firstTerm + term, -outline.terms[term],
                             outline.terms[0] * (harmonic == 2 ? 0.2 : 0.4 / squared(harmonic)));
        }
        // Dust above the glass is more blurred than the dots, so this belief gives way to strong evidence.
        const double gap = belief_.pixels - fit_.blur;
        equations.expect(Coverage::ofBlur, gap, std::hypot(belief_.pixels * belief_.spread, gap / 2));
        if (std::isfinite(deepest_)) {
            equations.expect(ofDepth, 0.55 * deepest_ - fit_.depth, 0.35 * deepest_);
        } else {
            equations.expect(ofDepth, 1.5 * seed_.depth - fit_.depth, 2 * seed_.depth);
        }
        std::array<double, unknownCount> followsCarrier{};
        followsCarrier[ofDepth] = -1;
        followsCarrier[ofTexture] = 1;
        equations.add(followsCarrier, fit_.depth - textureDepth_, 1 / squared(0.2 * fit_.depth));
        equations.expect(ofOffset, -offset_, 0.2 * seed_.depth);
    }

    /// Takes as much of the step as is safe. False once the size has settled.
    bool advance(const std::vector<double>& step, double most) {
        Outline& outline = fit_.outline;
        double reshaping = 0;
        for (int term = 0; term < Outline::termCount; ++term) {
            reshaping += squared(step[Coverage::firstTerm + term] / outline.terms[0]);
        }
        reshaping = std::sqrt(reshaping);
        const double share =
            most / std::max({1.0, reshaping / 0.2, std::hypot(step[0], step[1]) / (1 + 0.2 * outline.meanRadius()),
                             std::abs(step[Coverage::ofBlur]) / (0.3 * fit_.blur),
                             std::abs(step[ofDepth]) / (0.5 * fit_.depth)});
        outline.centre += cv::Point2d(step[0], step[1]) * share;
        for (int term = 0; term < Outline::termCount; ++term) {
            outline.terms[term] += share * step[Coverage::firstTerm + term];
        }
        // No pixel is sharper than its own width.
        fit_.blur = std::clamp(fit_.blur + share * step[Coverage::ofBlur], 0.35, 4 + seed_.outline.meanRadius());
        fit_.depth = std::min(fit_.depth + share * step[ofDepth], 1.2 * deepest_);
        textureDepth_ += share * step[ofTexture];
        offset_ += share * step[ofOffset];
        return reshaping * outline.meanRadius() > 0.01;
    }

    double misfit() const {
        std::array<double, 2> squares{};
        std::array<double, 2> counts{1e-9, 1e-9};
        double weight = 1e-9;
        for (std::size_t index = 0; index < samples_.size(); ++index) {
            const bool onSpot = coverage_[index].share > 0.05 || samples_[index].depth > 0.4 * fit_.depth;
            if (samples_[index].weight > 0) {
                squares.at(onSpot ? 1 : 0) += squared(errors_[0][index]);
                counts.at(onSpot ? 1 : 0) += 1;
                weight += onSpot ? samples_[index].weight : 0;
            }
        }
        const double beyondNoise = squares[1] - 2 * squares[0] * counts[1] / counts[0];
        return std::sqrt(std::max(beyondNoise, 0.0) / weight) / fit_.depth;
    }

    SpotSeed seed_;
    BlurBelief belief_;
    double deepest_;
    std::vector<Sample> samples_;
    std::vector<Coverage> coverage_;
    /// Weighted.
    cv::Mat1d errors_;
    SpotFit fit_;
    double textureDepth_;
    double offset_ = 0;
};

} // namespace

SpotSeed seedOf(const Subject& subject, const std::vector<cv::Point>& cells, BlurBelief blur) {
    const Scene& scene = subject.scene();
    std::vector<double> depths;
    std::ranges::transform(cells, std::back_inserter(depths),
                           [&](cv::Point cell) { return subject.depthOfCell(cell); });
    SpotSeed seed;
    seed.depth = std::max(quantile(depths, 0.95), 1e-9);

    cv::Matx33d moments;
    for (const cv::Point cell : cells) {
        const cv::Point2d at = scene.pixelOfCell(cell);
        const cv::Vec3d terms(at.x, at.y, 1);
        moments += terms * terms.t() * (subject.depthOfCell(cell) >= seed.depth / 2 ? 1 : 1e-9);
    }
    moments *= 1 / moments(2, 2);
    const cv::Vec2d mean(moments(0, 2), moments(1, 2));
    const cv::Matx22d spread =
        moments.get_minor<2, 2>(0, 0) - mean * mean.t() + cv::Matx22d::eye() * (squared(scene.bin) / 12.0 + 0.1);
    // The square root of the spread. An even ellipse's semi-axes are twice its standard deviations.
    const double root = std::sqrt(cv::determinant(spread));
    seed.outline.ellipse = (spread + cv::Matx22d::eye() * root) * (2 / std::sqrt(cv::trace(spread) + 2 * root));
    seed.outline.centre = {mean[0], mean[1]};

    const cv::Rect box = cv::boundingRect(cells);
    const int margin = cvCeil(1.5 * blur.pixels) + cvRound(scene.bin);
    seed.box =
        cv::Rect(box.tl() * scene.bin - cv::Point(margin, margin), box.br() * scene.bin + cv::Point(margin, margin));
    seed.box &= cv::Rect({}, scene.light.size());
    return seed;
}

SpotFit fitSpot(const Subject& subject, const SpotSeed& seed, BlurBelief blur) {
    return Fitter(subject, seed, blur).run();
}

} // namespace lotgate::vision
