#pragma once

#include "app/bench/camera.h"
#include "app/bench/cycle/watch.h"

/// One unit on the bench, from power-up to power-down.
namespace lotgate::bench {

/// A unit that this camera saw a short while ago.
struct EarlierUnit {
    /// "unit 4 of #12".
    std::string name;
    /// As in BenchRun.
    std::vector<double> marksOnSensor;
};

/// Which of a unit's frames go into its entry at full size. A small picture of the first one always does.
enum class Keeping { None, ThoseWithMarks, All };

/// What the records have to say to a cycle.
struct Conditions {
    std::optional<Calibration> calibration;
    Date today{};
    /// It gives the good appearance where no reference does.
    std::optional<ApprovalSample> sample;
    std::vector<EarlierUnit> earlier;
    Keeping keeping = Keeping::ThoseWithMarks;
    /// At most one for real cameras and one for simulated ones. Which a camera is shows only once it is open.
    std::vector<PartReference> references;

    /// Null if there is none.
    const PartReference* referenceFor(const camera::Description& camera) const;
};

struct CycleStep {
    /// Absent during the electrical checks, and once the module is off again.
    std::optional<Pattern> pattern;
    /// A person must take the picture now.
    bool awaitsPerson = false;
    int done = 0;
    int steps = 0;
};

struct CycleTimes {
    /// What the module and the camera need, whatever the program does.
    camera::Duration powerUp{};
    camera::Duration bus{};
    camera::Duration settling{};
    camera::Duration exposure{};
    camera::Duration whole{};

    camera::Duration needed() const { return powerUp + bus + settling + exposure; }
};

struct CycleResult {
    Call call = Call::Review;
    /// All that the bench found, ready to be recorded.
    UnitEntry entry;
    /// The next three are absent if an electrical check failed, since the module is then not lit.
    std::optional<vision::Measurement> measurement;
    std::optional<Appearance> appearance;
    std::optional<Likeness> likeness;
    /// Of the bench and not of the unit: an overdue calibration, dirt on the optics, a control that is not locked, a
    /// reference that does not fit.
    std::vector<std::string> warnings;
    CycleTimes times;
};

/// The patterns that are measured, in order.
std::vector<Pattern> measuredPatterns(DisplayKind kind);

/// Each frame is measured on another thread while the next pattern settles. `report` is called on this one.
/// The module is off afterwards, whatever happens. Throws Cancelled, UnusableFrame, or another Fault, none of which
/// says anything of the unit.
CycleResult runCycle(Rig& rig, const Conditions& conditions, const std::stop_token& stop = {},
                     const std::function<void(const CycleStep&)>& report = {});

/// Puts the result into a unit's entry, in place of any earlier cycle's. What the inspector typed stays.
void enter(const CycleResult& result, UnitEntry& entry);

/// As enter, for a cycle that was run after wiping the glass: the entry's marks are compared with the new ones.
void enterAfterWiping(const Specification& specification, const CycleResult& result, UnitEntry& entry);

/// The criteria, but for optional readings, that are still the inspector's after this run.
std::vector<const Criterion*> criteriaLeft(const Specification& specification, const BenchRun& run);

} // namespace lotgate::bench
