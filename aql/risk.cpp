#include "aql/risk.h"

#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/hypergeometric.hpp>
#include <boost/math/distributions/poisson.hpp>
#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace lotgate::aql {
namespace {

constexpr std::array<std::string_view, 3> modelNames{"binomial", "poisson", "hypergeometric"};

/// The least whole number up to `high` for which the condition holds. It must hold from there on.
template <typename Condition>
std::int64_t firstWhere(std::int64_t high, Condition holds) {
    std::int64_t low = 0;
    while (low < high) {
        const std::int64_t middle = low + ((high - low) / 2);
        if (holds(middle)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

} // namespace

std::string_view nameOf(Model model) {
    return modelNames.at(static_cast<std::size_t>(model));
}

Model parseModel(std::string_view text) {
    const auto* const found = std::ranges::find(modelNames, text);
    if (found == modelNames.end()) {
        throw std::invalid_argument("the model must be binomial, poisson or hypergeometric, not \"" +
                                    std::string(text) + "\"");
    }
    return static_cast<Model>(found - modelNames.begin());
}

OperatingCharacteristic::OperatingCharacteristic(int sampleSize, int mostAccepted, Model model,
                                                 std::optional<std::int64_t> lotSize)
    : sampleSize_(sampleSize), mostAccepted_(mostAccepted), model_(model), lotSize_(lotSize) {
    if (sampleSize < 1 || mostAccepted < 0) {
        throw std::invalid_argument("the sample size must be at least 1, and the acceptance number at least 0");
    }
    if (model == Model::Hypergeometric && !lotSize) {
        throw std::invalid_argument("the hypergeometric model needs the lot size");
    }
    if (lotSize && (*lotSize < sampleSize || *lotSize > largestLot)) {
        throw std::invalid_argument("the lot size must be from the sample size, " + std::to_string(sampleSize) +
                                    ", to " + std::to_string(largestLot));
    }
}

std::int64_t OperatingCharacteristic::defectivesInLot(double quality) const {
    return std::llround(quality * static_cast<double>(*lotSize_));
}

double OperatingCharacteristic::chanceOfAtMost(std::int64_t count, std::int64_t defectives,
                                               std::int64_t lotSize) const {
    // Boost refuses a count that cannot occur.
    if (count >= std::min<std::int64_t>(defectives, sampleSize_)) {
        return 1;
    }
    if (count < std::max<std::int64_t>(0, sampleSize_ + defectives - lotSize)) {
        return 0;
    }
    const boost::math::hypergeometric drawn(static_cast<unsigned>(defectives), static_cast<unsigned>(sampleSize_),
                                            static_cast<unsigned>(lotSize));
    return cdf(drawn, static_cast<unsigned>(count));
}

double OperatingCharacteristic::acceptance(double quality) const {
    if (!std::isfinite(quality) || quality < 0 || (quality > 1 && model_ != Model::Poisson)) {
        throw std::invalid_argument("the percent defective must be from 0 to 100");
    }
    if (quality == 0) {
        return 1;
    }
    if (model_ == Model::Poisson) {
        return cdf(boost::math::poisson(sampleSize_ * quality), mostAccepted_);
    }
    if (model_ == Model::Binomial) {
        return cdf(boost::math::binomial(sampleSize_, quality), std::min(mostAccepted_, sampleSize_));
    }
    return chanceOfAtMost(mostAccepted_, defectivesInLot(quality), *lotSize_);
}

double OperatingCharacteristic::producersRisk(Aql aql) const {
    return 1 - acceptance(percentOf(aql) / 100);
}

std::optional<double> OperatingCharacteristic::qualityAt(double acceptanceChance) const {
    if (std::isnan(acceptanceChance) || acceptanceChance <= 0 || acceptanceChance >= 1) {
        throw std::invalid_argument("a chance of acceptance must lie between 0 and 1");
    }
    if (model_ == Model::Poisson) {
        return boost::math::gamma_q_inv(mostAccepted_ + 1.0, acceptanceChance) / sampleSize_;
    }
    if (mostAccepted_ >= sampleSize_) {
        return std::nullopt;
    }
    if (model_ == Model::Binomial) {
        return boost::math::ibetac_inv(mostAccepted_ + 1.0, static_cast<double>(sampleSize_ - mostAccepted_),
                                       acceptanceChance);
    }
    const std::int64_t least = firstWhere(*lotSize_, [&](std::int64_t defectives) {
        return chanceOfAtMost(mostAccepted_, defectives, *lotSize_) <= acceptanceChance;
    });
    return static_cast<double>(least) / static_cast<double>(*lotSize_);
}

double OperatingCharacteristic::outgoingQuality(double quality) const {
    const double accepted = acceptance(quality);
    const double unsampled = lotSize_ ? 1 - (sampleSize_ / static_cast<double>(*lotSize_)) : 1;
    if (model_ != Model::Hypergeometric) {
        return quality * accepted * unsampled;
    }
    // A given defective gets through if it is not drawn and the lot is accepted on the others.
    const std::int64_t defectives = defectivesInLot(quality);
    if (defectives == 0 || *lotSize_ == sampleSize_) {
        return 0;
    }
    return static_cast<double>(defectives) / static_cast<double>(*lotSize_) * unsampled *
           chanceOfAtMost(mostAccepted_, defectives - 1, *lotSize_ - 1);
}

OperatingCharacteristic::OutgoingLimit OperatingCharacteristic::outgoingQualityLimit() const {
    // The curve has one peak, and it lies well before the point where almost nothing is accepted.
    const double worst = qualityAt(0.001).value_or(1);
    double incoming = 0;
    if (model_ == Model::Hypergeometric) {
        const auto fraction = [&](std::int64_t count) {
            return static_cast<double>(count) / static_cast<double>(*lotSize_);
        };
        incoming = fraction(firstWhere(defectivesInLot(worst), [&](std::int64_t defectives) {
            return outgoingQuality(fraction(defectives + 1)) <= outgoingQuality(fraction(defectives));
        }));
    } else {
        incoming = boost::math::tools::brent_find_minima([&](double quality) { return -quality * acceptance(quality); },
                                                         0.0, worst, 26)
                       .first;
    }
    return {outgoingQuality(incoming), incoming};
}

double OperatingCharacteristic::averageTotalInspection(double quality) const {
    if (!lotSize_) {
        throw std::invalid_argument("the average total inspection needs the lot size");
    }
    return sampleSize_ + ((1 - acceptance(quality)) * static_cast<double>(*lotSize_ - sampleSize_));
}

Model usualModel(Aql aql) {
    return aql > Aql::Aql10 ? Model::Poisson : Model::Binomial;
}

RiskFigures riskFigures(const Plan& plan, Aql aql, std::int64_t lotSize, Model model) {
    const OperatingCharacteristic curve(plan, model, lotSize);
    return {.model = model,
            .producersRisk = curve.producersRisk(aql),
            .limitingQuality = curve.limitingQuality(),
            .outgoingQualityLimit = curve.outgoingQualityLimit().outgoing,
            .inspectionAtAql = curve.averageTotalInspection(percentOf(aql) / 100)};
}

} // namespace lotgate::aql
