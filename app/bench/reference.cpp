#include "app/bench/reference.h"

#include "app/bench/marks.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/lot/wording.h"

namespace lotgate::bench {

PartReference referenceOf(std::span<const GoodUnit> units, ReferenceVersion version) {
    std::vector<std::string> lessons;
    std::vector<Appearance> appearances;
    for (const GoodUnit& unit : units) {
        lessons.push_back(unit.lesson);
        if (unit.appearance) {
            appearances.push_back(*unit.appearance);
        }
    }
    return {version, units.front().simulated, vision::Reference(lessons), std::move(appearances)};
}

std::string lensDustWarning(const PartReference& reference) {
    const auto specks = reference.learnt.dustOnLens();
    return specks.empty() ? ""
                          : phrase("the taught units show dust on the lens: %L1, one at pixel %2, %3. Clean the lens, "
                                   "clear the reference, and teach the part again",
                                   counted(std::ssize(specks), "speck"), rounded(specks.front().x, 1),
                                   rounded(specks.front().y, 1));
}

std::vector<std::string> enterReference(const PartReference& reference, const vision::Measurement& measurement,
                                        UnitEntry& entry) {
    std::vector<std::string> warnings;
    if (findBy(measurement.caveats, &vision::Caveat::kind, vision::CaveatKind::ReferenceMisfit) != nullptr) {
        warnings.push_back(phrase("%L1 does not fit these pictures. If the camera, the light or the part has changed, "
                                  "clear it and teach the part again",
                                  referenceName(reference.version)));
    }
    if (measurement.usedReference) {
        entry.evidence.measuring.value().reference = reference.version;
        if (std::string dust = lensDustWarning(reference); !dust.empty()) {
            warnings.push_back(std::move(dust));
        }
    }
    return warnings;
}

} // namespace lotgate::bench
