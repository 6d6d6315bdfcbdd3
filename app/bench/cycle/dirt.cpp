#include "app/bench/cycle/dirt.h"

#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <cmath>

namespace lotgate::bench {
namespace {

constexpr std::size_t mostNotedMarks = 100;
constexpr std::size_t sightingsOfDirt = 2;
/// What lies behind a speck shifts its middle a little. Dirt that is out of focus shows as mura, whose middle is vague.
constexpr double speckReachPixels = 4;
constexpr double cloudReachPixels = 20;

std::vector<std::string> unitsWithMarkAt(const std::vector<EarlierUnit>& earlier, vision::Pixel pixel, double reach) {
    std::vector<std::string> names;
    for (const EarlierUnit& unit : earlier) {
        for (std::size_t index = 0; index + 1 < unit.marksOnSensor.size(); index += 2) {
            if (std::hypot(unit.marksOnSensor[index] - pixel.x, unit.marksOnSensor[index + 1] - pixel.y) <= reach) {
                names.push_back(unit.name);
                break;
            }
        }
    }
    return names;
}

} // namespace

void flagDirt(const vision::Measurement& measurement, const std::vector<EarlierUnit>& earlier, CycleResult& result) {
    Evidence& evidence = result.entry.evidence;
    std::vector<double>& noted = evidence.bench->marksOnSensor;
    for (const vision::Finding& seen : measurement.findings) {
        if ((!seen.size && seen.kind != vision::FindingKind::Mura) || noted.size() == 2 * mostNotedMarks) {
            continue;
        }
        noted.insert(noted.end(), {std::round(seen.centre.x), std::round(seen.centre.y)});
        const auto others = unitsWithMarkAt(earlier, seen.centre, seen.size ? speckReachPixels : cloudReachPixels);
        // The light puts a glow or a ghost at the same place on every unit, and no cleaning helps.
        if (others.size() < sightingsOfDirt || seen.suspect != vision::Suspect::None) {
            continue;
        }
        const std::string warning = phrase(
            "dirt on the optics? The mark at pixel %1, %2 was there on %L3 too. Clean the lens, and check those units",
            rounded(seen.centre.x, 1), rounded(seen.centre.y, 1), joined(others, ", "));
        result.warnings.push_back(warning);
        const Position position{Length::nearest(seen.position.x), Length::nearest(seen.position.y)};
        for (CameraMark& mark : evidence.marks) {
            if (mark.position == position && mark.origin == MarkOrigin::Camera) {
                mark.suspect = MarkSuspect::Dirt;
                evidence.caveats.push_back(warning);
            }
        }
    }
}

} // namespace lotgate::bench
