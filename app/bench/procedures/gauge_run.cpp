#include "app/bench/procedures/gauge_run.h"

#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <cmath>
#include <sstream>

namespace lotgate::bench {
namespace {

constexpr int spotsOfStudy = 10;
/// Smaller specks are mostly dust, which comes and goes between turns.
constexpr double leastShareOfCountedSpot = 0.75;
constexpr double matchingMillimetres = 0.3;

bool isPoint(const vision::Finding& finding) {
    return finding.size && finding.kind != vision::FindingKind::Line;
}

bool liesAt(vision::Place first, vision::Place second) {
    return std::hypot(first.x - second.x, first.y - second.y) < matchingMillimetres;
}

/// A Chinese keyboard's commas would otherwise make one person of several.
std::string withPlainCommas(std::string list) {
    for (const std::string_view mark : {"，", "、", "；", ";"}) {
        for (auto place = list.find(mark); place != std::string::npos; place = list.find(mark, place)) {
            list.replace(place, mark.size(), ",");
        }
    }
    return list;
}

/// The largest first.
std::vector<vision::Finding> spotsIn(const CycleResult& result) {
    if (!result.measurement) {
        throw Refusal(phrase("the unit failed an electrical check, so it was not lit. Seat it again, or use another"));
    }
    std::vector<vision::Finding> spots;
    std::ranges::copy_if(result.measurement->findings, std::back_inserter(spots), isPoint);
    std::ranges::sort(spots, std::greater{}, [](const vision::Finding& spot) { return spot.size->diameter.mm; });
    return spots;
}

} // namespace

GaugePlan parseGaugePlan(const std::string& appraisers, const std::string& units, const std::string& trials,
                         const std::string& tolerance) {
    GaugePlan plan{{},
                   static_cast<int>(parseWholeNumber(trimmed(units), fixedPhrase("the number of units"), 1, 20)),
                   static_cast<int>(parseWholeNumber(trimmed(trials), fixedPhrase("the number of trials"), 2, 10)),
                   Length::parse(tolerance, fixedPhrase("the tolerance"))};
    std::istringstream names(withPlainCommas(appraisers));
    for (std::string typed; std::getline(names, typed, ',');) {
        const std::string name = parseLine(typed, fixedPhrase("each appraiser's name"), 80);
        if (holds(plan.appraisers, name)) {
            throw Refusal(phrase("the appraiser %1 is named twice", inQuotes(name)));
        }
        plan.appraisers.push_back(name);
    }
    if (plan.appraisers.empty() || plan.appraisers.size() > 5) {
        throw Refusal(phrase("name from one to five appraisers, with commas between them"));
    }
    if (plan.tolerance <= Length{}) {
        throw Refusal(phrase("the tolerance must be more than 0 mm"));
    }
    return plan;
}

GaugeRun::GaugeRun(GaugePlan plan) : plan_(std::move(plan)), record_{.study = {.tolerance = plan_.tolerance}} {}

int GaugeRun::turns() const {
    return static_cast<int>(plan_.appraisers.size()) * plan_.units * plan_.trials;
}

std::optional<GaugeRun::Turn> GaugeRun::nextTurn() const {
    if (turnsTaken_ == turns()) {
        return std::nullopt;
    }
    const auto [trial, appraiser] = std::div(turnsTaken_ / plan_.units, static_cast<int>(plan_.appraisers.size()));
    return Turn{plan_.appraisers.at(appraiser), (turnsTaken_ % plan_.units) + 1, trial + 1};
}

void GaugeRun::takeTurn(Rig& rig, const Conditions& conditions, std::uint64_t seating, const std::stop_token& stop,
                        const std::function<void(const CycleStep&)>& report) {
    const Turn turn = nextTurn().value();
    const Specification& specification = *rig.specification();
    const camera::SimulatedUnit simulated =
        rig.stage() != nullptr ? camera::gaugeUnit(specification.part.geometry, spotsOfStudy) : camera::SimulatedUnit{};
    rig.seatSimulated(simulated, seating);
    const CycleResult result = runCycle(rig, conditions, stop, report);
    const auto spots = spotsIn(result);

    std::vector<Defect> defects = defects_[turn.unit];
    const double least = leastShareOfCountedSpot * smallestCountedSpot(specification).millimetres();
    for (const vision::Finding& spot : defects_[turn.unit].empty() ? spots : std::vector<vision::Finding>{}) {
        const bool crowded =
            std::ranges::any_of(defects, [&](const Defect& other) { return liesAt(other.place, spot.position); });
        const bool sure = spot.suspect == vision::Suspect::None;
        if (sure && spot.size->diameter.mm >= least && !crowded && std::ssize(defects) < spotsOfStudy) {
            defects.push_back(
                {phrase("unit %1 at %2, %3", turn.unit, rounded(spot.position.x, 0.1), rounded(spot.position.y, 0.1)),
                 spot.position});
        }
    }
    if (std::ssize(defects) < (plan_.units == 1 ? 2 : 1)) {
        throw Refusal(phrase("this unit has too few spots of about %1 mm or more. Use another, or stick some on",
                             smallestCountedSpot(specification).text()));
    }
    gauge::Study study = record_.study;
    for (const Defect& defect : defects) {
        const auto spot = std::ranges::find_if(
            spots, [&](const vision::Finding& each) { return liesAt(each.position, defect.place); });
        if (spot == spots.end()) {
            throw Refusal(phrase("the spot of %L1 was not found. Check that this is unit %2, and seat it again",
                                 defect.name, turn.unit));
        }
        study.readings.push_back({defect.name, turn.appraiser,
                                  Decimal::fromMillionths(std::llround(spot->size->diameter.mm * Decimal::scale))});
        for (const camera::Blemish& truth : simulated.blemishes) {
            if (liesAt({truth.centre.x.millimetres(), truth.centre.y.millimetres()}, defect.place)) {
                study.references[defect.name] = truth.length.exactMillimetres();
            }
        }
    }
    const Evidence& evidence = result.entry.evidence;
    record_ = {{},
               specification.part.number,
               evidence.bench->camera,
               record_.simulated || evidence.simulated(),
               evidence.bench->calibration,
               std::move(study)};
    defects_[turn.unit] = std::move(defects);
    ++turnsTaken_;
}

} // namespace lotgate::bench
