#include "app/station/bench/example_history.h"

#include "app/bench/camera.h"
#include "app/station/corrective_actions.h"
#include "app/station/deciding.h"
#include "app/station/inspecting.h"
#include "app/station/receiving.h"
#include "app/station/switching.h"
#include "inspection/core/phrase.h"
#include "inspection/lot/disposition.h"

#include <algorithm>
#include <array>
#include <random>

namespace lotgate {
namespace {

struct ExampleSource {
    int supplier = 0;
    const char* part = "";
    /// A lot comes in every this many weeks.
    int interval = 1;
    int quantity = 0;
};

constexpr std::array exampleSources{ExampleSource{0, "WC1602A", 2, 1200}, ExampleSource{0, "WC2002A", 4, 500},
                                    ExampleSource{1, "WC1602A", 3, 800},  ExampleSource{1, "WG14432A", 3, 400},
                                    ExampleSource{2, "T20B01", 3, 1000},  ExampleSource{2, "WC0802D", 4, 250}};

/// The share of a supplier's units that have a defect.
double defectRate(int supplier, int week) {
    if (supplier == 1) {
        return 0.006 + (0.0016 * std::max(0, week - 30));
    }
    return supplier == 2 && week >= 12 && week < 22 ? 0.03 : 0.004;
}

/// The standard fixes this engine's numbers, but not those of its distributions.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    double between(double least, double most) {
        return least + ((most - least) * static_cast<double>(engine_() >> 11U) / 0x1p53);
    }
    bool chance(double share) { return between(0, 1) < share; }

private:
    std::mt19937_64 engine_;
};

std::optional<Finding> exampleMark(const Specification& specification, Dice& dice, bool inCorner, const char* kind,
                                   MarkSize size) {
    const Extent zone = specification.part.geometry.zoneA;
    const double across = inCorner ? dice.between(0.78, 0.97) : dice.between(0.03, 0.97);
    const double down = inCorner ? dice.between(0.05, 0.4) : dice.between(0.05, 0.95);
    return bench::findingFor(specification, {.kind = kind,
                                             .position = {Length::nearest(across * zone.width.millimetres()),
                                                          Length::nearest(down * zone.height.millimetres())},
                                             .size = size});
}

/// The first few of a standard's yes/no criteria come up most.
Finding exampleFault(const Specification& specification, Dice& dice) {
    std::vector<const Criterion*> plain;
    for (const Criterion& criterion : specification.standard.criteria) {
        if (criterion.inputs.empty() && (criterion.step == Step::Lit || criterion.step == Step::Mechanical)) {
            plain.push_back(&criterion);
        }
    }
    const double skewed = std::pow(dice.between(0, 1), 2.5);
    return {plain.at(static_cast<std::size_t>(skewed * static_cast<double>(plain.size())))->id};
}

std::optional<Finding> exampleFinding(const Specification& specification, Dice& dice, int supplier, int week) {
    const auto spot = [&](double least, double most) {
        const Length diameter = Length::nearest(dice.between(least, most));
        return exampleMark(specification, dice, supplier == 1 && dice.chance(0.7), "spot", {diameter, diameter});
    };
    const double rate = defectRate(supplier, week);
    if (!dice.chance(rate)) {
        return dice.chance(0.01 + rate) ? spot(0.1, 0.29) : std::nullopt;
    }
    if (dice.chance(supplier == 1 ? 0.7 : 0.35)) {
        return spot(0.31, 0.48);
    }
    return dice.chance(0.3) ? exampleMark(specification, dice, false, "line",
                                          {Length::nearest(dice.between(3.2, 7)), Length::nearest(0.05)})
                            : exampleFault(specification, dice);
}

void liftDiscontinuation(Station& station, const db::Source& source) {
    const auto states = switchingStates(station, source);
    if (std::ranges::any_of(states, [](const ClassState& state) { return state.switching.discontinued(); })) {
        approveSwitch(station, source, {}, aql::Approval::CorrectiveAction,
                      fixedPhrase("Example: the supplier has cleaned its line"));
    }
}

void addExampleLot(Station& station, const ExampleSource& source, int week, Dice& dice, const std::string& number) {
    const std::string supplier = exampleSuppliers().at(source.supplier);
    const int quantity = source.quantity * static_cast<int>(dice.between(1, 4)) / 2;
    liftDiscontinuation(station, {supplier, source.part});
    const Lot lot = startLot(
        station,
        receiveLot(station,
                   {source.part, supplier, number, std::to_string(quantity), {}, "100", fixedPhrase("Example history")})
            .id);
    for (int unit = 1; unit <= lot.sampleSize(); ++unit) {
        if (const auto finding = exampleFinding(*lot.inspection->specification, dice, source.supplier, week)) {
            if (unit > 1) {
                recordUnits(station, lot.id, unit - 1, {});
            }
            recordUnit(station, lot.id, unit, {{*finding}});
        }
    }
    recordUnits(station, lot.id, lot.sampleSize(), {});
    const Lot closed = closeLot(station, lot.id);
    if (closed.state == LotState::Rejected && dice.chance(0.2)) {
        disposeLot(station, lot.id, {{Action::UseAsIs, quantity}},
                   fixedPhrase("Example: a concession, to keep the line running"));
    } else {
        disposeLot(station, lot.id, usualQuantities(closed), {});
    }
    if (closed.state == LotState::Rejected) {
        raiseRequest(station, lot.id, {.owner = fixedPhrase("Example: the supplier's quality department")});
    }
}

/// Most requests are answered in time. The second supplier is slow, so that some are overdue.
void answerExampleRequests(Station& station) {
    for (const ActionRequest& request : requestsTo(station, std::nullopt)) {
        const bool slow = request.receipt.supplier == exampleSuppliers().at(1);
        if (request.state == RequestState::Open && (!slow || request.daysOverdue(station.today()) > 21)) {
            closeRequest(station, request.id,
                         {.cause = fixedPhrase("Example: dust where the polariser is laminated"),
                          .action = fixedPhrase("Example: new filters, and a check at each shift"),
                          .verification = fixedPhrase("Example: the supplier's audit record was seen")},
                         Discontinuation::Keep);
        }
    }
}

} // namespace

std::vector<std::string> exampleSuppliers() {
    return {"Example supplier A", "Example supplier B", "Example supplier C"};
}

void addExampleWeek(Station& station, int week) {
    answerExampleRequests(station);
    for (int index = 0; index < std::ssize(exampleSources); ++index) {
        if ((week + index) % exampleSources.at(index).interval == 0) {
            const int number = (100 * (week + 1)) + index + 1;
            Dice dice(number);
            addExampleLot(station, exampleSources.at(index), week, dice, "EXAMPLE-" + std::to_string(number));
        }
    }
}

} // namespace lotgate
