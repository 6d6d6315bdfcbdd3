#pragma once

#include "app/bench/cycle/cycle.h"
#include "inspection/lot/gauge_record.h"

namespace lotgate::bench {

struct GaugePlan {
    std::vector<std::string> appraisers;
    /// Units with spots on them. Ten spots in all are enough, on however many units.
    int units = 1;
    int trials = 3;
    Length tolerance = Length::fromMicrometres(100);
};

/// Names with commas between them, and the other three, as typed. Throws Refusal.
GaugePlan parseGaugePlan(const std::string& appraisers, const std::string& units, const std::string& trials,
                         const std::string& tolerance);

/// A gauge study while it is measured: in each trial, each appraiser seats each unit afresh.
class GaugeRun {
public:
    explicit GaugeRun(GaugePlan plan);

    struct Turn {
        std::string appraiser;
        /// Both from 1.
        int unit = 1;
        int trial = 1;
    };

    /// Absent once all have been taken.
    std::optional<Turn> nextTurn() const;
    int turnsTaken() const { return turnsTaken_; }
    int turns() const;

    /// Runs the cycle for the next turn. A unit's first turn chooses its spots. Throws as runCycle does, and Refusal if
    /// there are none or one is not found again; the turn is then still to be taken.
    /// The simulator seats a unit of its own, anew each time, and its true sizes are the references.
    void takeTurn(Rig& rig, const Conditions& conditions, std::uint64_t seating, const std::stop_token& stop = {},
                  const std::function<void(const CycleStep&)>& report = {});

    /// The readings so far, and the bench that they were taken on.
    const GaugeRecord& record() const { return record_; }

private:
    struct Defect {
        std::string name;
        vision::Place place;
    };

    GaugePlan plan_;
    int turnsTaken_ = 0;
    /// By unit.
    std::map<int, std::vector<Defect>> defects_;
    GaugeRecord record_;
};

} // namespace lotgate::bench
