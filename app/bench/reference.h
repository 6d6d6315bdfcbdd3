#pragma once

#include "app/bench/appearance.h"
#include "inspection/vision/reference.h"

/// What a station has been taught of a part.
namespace lotgate::bench {

/// Enough to show how good units vary. Each unit more takes longer to load, and shows little that is new.
constexpr int advisedTaughtUnits = 5;
constexpr int mostTaughtUnits = 20;

/// What one good unit gives to a reference.
struct GoodUnit {
    /// The bytes of vision::lessonOf.
    std::string lesson;
    CameraSetting setting;
    std::optional<Appearance> appearance;
    bool simulated = false;
    /// The digests of the pictures that it was measured on.
    std::vector<std::string> sources;
    /// A small PNG.
    std::string picture;
};

struct PartReference {
    ReferenceVersion version{};
    /// It then serves only simulated cameras, and otherwise only real ones.
    bool simulated = false;
    vision::Reference learnt;
    std::vector<Appearance> appearances;
};

/// From at least one unit. Throws Refusal or Fault as vision::Reference does.
PartReference referenceOf(std::span<const GoodUnit> units, ReferenceVersion version);

/// Empty if the taught units showed none.
std::string lensDustWarning(const PartReference& reference);

/// Names the reference in the entry if the measurement used it. Gives the warnings that it does not fit, or that the
/// lens is dusty.
std::vector<std::string> enterReference(const PartReference& reference, const vision::Measurement& measurement,
                                        UnitEntry& entry);

} // namespace lotgate::bench
