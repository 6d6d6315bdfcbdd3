#pragma once

#include "app/bench/camera.h"
#include "database/images.h"
#include "inspection/criteria/format/format.h"
#include "tests/app/truth/truth.h"
#include "tests/support/refusal.h"

/// Measurements that are written down, so that the rules are tested apart from any picture.
namespace lotgate::test {

inline vision::Finding seenSpot(double diameter, double x, double y = 5, vision::Suspect suspect = {}) {
    const vision::Estimate estimate{diameter, 0.004};
    return {.position = {x, y}, .size = vision::MarkSize{estimate, estimate, estimate}, .suspect = suspect};
}

inline vision::Finding seenDeadDot(double x, vision::Suspect suspect = {}) {
    return {.kind = vision::FindingKind::DeadDot, .position = {x, 5}, .suspect = suspect};
}

inline vision::Finding seenMura(double grade, vision::Suspect suspect = {}) {
    return {.kind = vision::FindingKind::Mura, .position = {30, 8}, .mura = {{5, 30, grade}}, .suspect = suspect};
}

/// A built-in part with these lines added to its file.
inline Specification partWith(const std::string& lines, const std::string& number = "WC1602A") {
    const SpecificationText text = builtInPart(number)->text;
    return specificationFrom({text.part + lines, text.standard});
}

/// With one frame of all-on, whose bytes are the name.
inline UnitEntry entryOf(const Specification& specification, const vision::Measurement& measurement,
                         const std::string& name = "first") {
    UnitEntry entry = bench::entryFrom(specification, measurement);
    const std::string digest = db::digestOf(name);
    entry.evidence.frames.push_back({digest, name, "all-on", bench::numbersOf({})});
    entry.newImages[digest] = std::make_shared<std::string>(name);
    return entry;
}

inline bench::Call callOn(const Specification& specification, const UnitEntry& entry) {
    return bench::callOf(assess(specification, entry), entry.evidence.caveats);
}

} // namespace lotgate::test
