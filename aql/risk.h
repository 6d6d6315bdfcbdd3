#pragma once

#include "aql/plan.h"

#include <optional>

namespace lotgate::aql {

enum class Model { Binomial, Poisson, Hypergeometric };

std::string_view nameOf(Model model);
Model parseModel(std::string_view text);

/// A plan's chance of accepting a lot, against the lot's quality.
/// Quality is a fraction defective from 0 to 1. The Poisson model takes defects per unit, which may exceed 1.
class OperatingCharacteristic {
public:
    /// The hypergeometric model needs the lot size. Without one, the other models take the lot to be endless.
    OperatingCharacteristic(int sampleSize, int mostAccepted, Model model, std::optional<std::int64_t> lotSize = {});

    /// Accepts up to Re - 1, which is more than Ac on reduced inspection.
    OperatingCharacteristic(const Plan& plan, Model model, std::optional<std::int64_t> lotSize = {})
        : OperatingCharacteristic(plan.sampleSize, plan.reject - 1, model, lotSize) {}

    Model model() const { return model_; }

    /// The hypergeometric model takes the nearest whole number of defectives in the lot.
    double acceptance(double quality) const;

    /// The chance that a lot exactly at the AQL is rejected.
    double producersRisk(Aql aql) const;

    /// The best quality that is accepted no more often than this. Absent for a plan that can never reject.
    std::optional<double> qualityAt(double acceptanceChance) const;

    /// The quality that is accepted one time in ten.
    std::optional<double> limitingQuality() const { return qualityAt(0.10); }

    /// AOQ: what is left when rejected lots are sorted and every defective found is replaced.
    double outgoingQuality(double quality) const;

    struct OutgoingLimit {
        double outgoing = 0;
        double incoming = 0;
    };

    /// AOQL: the worst AOQ, and the incoming quality that gives it.
    OutgoingLimit outgoingQualityLimit() const;

    /// ATI: units inspected a lot, on average, when rejected lots are sorted. Needs the lot size.
    double averageTotalInspection(double quality) const;

private:
    std::int64_t defectivesInLot(double quality) const;
    double chanceOfAtMost(std::int64_t count, std::int64_t defectives, std::int64_t lotSize) const;

    int sampleSize_;
    int mostAccepted_;
    Model model_;
    std::optional<std::int64_t> lotSize_;
};

/// Binomial, but Poisson for the AQLs above 10, which count defects and not defective units.
Model usualModel(Aql aql);

/// The figures that are printed beside a plan. Qualities and risks are fractions.
struct RiskFigures {
    Model model = Model::Binomial;
    double producersRisk = 0;
    std::optional<double> limitingQuality;
    double outgoingQualityLimit = 0;
    double inspectionAtAql = 0;
};

RiskFigures riskFigures(const Plan& plan, Aql aql, std::int64_t lotSize, Model model);

} // namespace lotgate::aql
