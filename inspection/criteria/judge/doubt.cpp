// A larger size is not always worse: each row has its own allowance, so moving a spot up a row can mend a unit.
// The two ends of the uncertainties are therefore not enough, and the combinations are tried.

#include "inspection/criteria/judge/doubt.h"

#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/judge/placement.h"

#include <algorithm>
#include <set>

namespace lotgate {
namespace {

constexpr int stepsEachWay = 6;
/// Combinations times findings: about a tenth of a second.
constexpr std::size_t mostWork = 12'000;

Length part(Length whole, int steps) {
    return Length::fromMicrometres(whole.micrometres() * steps / stepsEachWay);
}

void shift(Finding& finding, const char* name, Length by, const Geometry& geometry) {
    if (const auto found = finding.values.find(name); found != finding.values.end()) {
        found->second =
            std::clamp(std::get<Length>(found->second) + by, Length::fromMicrometres(1), geometry.largestSize());
    }
}

/// The finding where it was measured, and in the other zone too if it could lie there.
std::vector<Finding> possiblePlaces(const Geometry& geometry, const Finding& finding, Length reach) {
    for (const Length by : {Length{} - reach, reach}) {
        for (const Position move : {Position{by, by}, Position{by, Length{} - by}}) {
            Finding moved = finding;
            if (finding.position) {
                moved.position = {finding.position->x + move.x, finding.position->y + move.y};
            }
            if (moved.zoneIn(geometry) != finding.zoneIn(geometry) && geometry.mayHold(*moved.position)) {
                return {finding, moved};
            }
        }
    }
    return {finding};
}

/// The finding as measured, and then once for each other row or zone that it could be in.
std::vector<Finding> possibleForms(const Specification& specification, const Finding& finding,
                                   const Uncertainty& uncertainty) {
    std::vector<Finding> forms{finding};
    if (uncertainty == Uncertainty{}) {
        return forms;
    }
    const Geometry& geometry = specification.part.geometry;
    const auto rowOf = [&](const Finding& form) {
        const Placement placement = place(specification, form);
        return std::tuple(placement.table, placement.row, placement.setAsideByZone);
    };
    std::set rows{rowOf(finding)};
    const auto consider = [&](const Finding& form) {
        if (rows.insert(rowOf(form)).second) {
            forms.push_back(form);
        }
    };
    const bool isLine = specification.criterion(finding.criterion).figure == Figure::Line;
    for (const Finding& placed : possiblePlaces(geometry, finding, uncertainty.position)) {
        for (int step = -stepsEachWay; step <= stepsEachWay; ++step) {
            for (int along = isLine ? -stepsEachWay : 0; along <= (isLine ? stepsEachWay : 0); along += stepsEachWay) {
                Finding form = placed;
                shift(form, column::length, isLine ? part(uncertainty.length, along) : part(uncertainty.mean, step),
                      geometry);
                shift(form, column::width, part(isLine ? uncertainty.width : uncertainty.mean, step), geometry);
                consider(form);
            }
        }
    }
    return forms;
}

/// Moving every limit on distance stands in for moving the findings.
Specification withSpacingMoved(Specification specification, Length by) {
    for (Rule& rule : specification.standard.rules) {
        if (rule.tally == Tally::Distance) {
            const std::int64_t limit = rule.limit.bound.valueWith(specification.part.properties)->millionths();
            rule.limit.bound = {rule.limit.bound.text,
                                Decimal::fromMillionths(limit + by.exactMillimetres().millionths())};
        }
    }
    return specification;
}

std::string doubtText(const Specification& specification, const Finding& finding, const Uncertainty& uncertainty,
                      bool ofSpacing) {
    const Criterion& criterion = specification.criterion(finding.criterion);
    const std::string subject = finding.position ? phrase("%L1 at x %2, y %3 mm", criterion.title,
                                                          finding.position->x.text(), finding.position->y.text())
                                                 : criterion.title;
    const std::string spread =
        criterion.figure == Figure::Line
            ? phrase("length ± %1 mm, width ± %2 mm", uncertainty.length.text(), uncertainty.width.text())
            : "± " + uncertainty.mean.text() + " mm";
    return ofSpacing
               ? phrase("Check under the loupe: %L1. Its distance from another finding is too near the limit to call.",
                        subject)
               : phrase("Check under the loupe: %L1. It could lie on either side of a limit.",
                        joined({subject, place(specification, finding).verdict.value, spread}, ", "));
}

class DoubtSearch {
public:
    DoubtSearch(const Specification& specification, const std::vector<Finding>& findings,
                const std::vector<Uncertainty>& uncertainties)
        : specification_(specification), findings_(findings), uncertainties_(uncertainties) {
        Length slack;
        for (std::size_t index = 0; index < findings.size(); ++index) {
            forms_.push_back(possibleForms(specification, findings[index], uncertainties.at(index)));
            combinations_ = std::min(combinations_ * forms_.back().size(), mostWork + 1);
            slack = std::max(slack, uncertainties[index].position + uncertainties[index].position);
        }
        lax_ = withSpacingMoved(specification, Length{} - slack);
        strict_ = withSpacingMoved(specification, slack);
    }

    void run(Assessment& assessment) {
        if (combinations_ * findings_.size() <= mostWork) {
            tryAll(assessment);
        } else {
            bound(assessment);
        }
    }

private:
    std::vector<Finding> combination(std::size_t number) const {
        std::vector<Finding> chosen;
        for (const auto& forms : forms_) {
            chosen.push_back(forms[number % forms.size()]);
            number /= forms.size();
        }
        return chosen;
    }

    void doubt(Assessment& assessment, std::size_t index, bool ofSpacing) const {
        if (uncertainties_[index] != Uncertainty{} && findBy(assessment.doubts, &Doubt::finding, index) == nullptr) {
            assessment.doubts.push_back(
                {index, doubtText(specification_, findings_[index], uncertainties_[index], ofSpacing)});
        }
    }

    void tryAll(Assessment& assessment) const {
        std::vector<std::vector<std::string>> classes;
        assessment.surelyFails = true;
        for (std::size_t number = 0; number < combinations_; ++number) {
            const auto chosen = combination(number);
            const UnitVerdict lax = judge(lax_, chosen);
            const UnitVerdict strict = judge(strict_, chosen);
            classes.push_back(lax.classes);
            assessment.surelyFails = assessment.surelyFails && !lax.conforms();
            for (std::size_t index = 0; lax.classes != strict.classes && index < chosen.size(); ++index) {
                if (lax.findings[index].standing != strict.findings[index].standing) {
                    doubt(assessment, index, true);
                }
            }
        }
        std::size_t stride = 1;
        for (std::size_t index = 0; index < forms_.size(); ++index) {
            for (std::size_t number = 0; number < combinations_; ++number) {
                const std::size_t asMeasured = number - (number / stride % forms_[index].size() * stride);
                if (classes[number] != classes[asMeasured]) {
                    doubt(assessment, index, false);
                }
            }
            stride *= forms_[index].size();
        }
    }

    // A further finding never mends a unit. So what the settled findings break alone is surely broken, and a finding
    // that could move matters only if it could break some other class.
    void bound(Assessment& assessment) const {
        std::vector<Finding> settled;
        for (const auto& forms : forms_) {
            const bool alwaysCounts = std::ranges::all_of(forms, [&](const Finding& form) {
                return place(specification_, form).verdict.standing == Standing::Fails;
            });
            if (forms.size() == 1 || alwaysCounts) {
                settled.push_back(forms.front());
            }
        }
        const auto sure = judge(lax_, settled).classes;
        assessment.surelyFails = !sure.empty();
        const bool spacingMatters = judge(strict_, settled).classes != sure;
        for (std::size_t index = 0; index < forms_.size(); ++index) {
            const bool settledClass = holds(sure, specification_.criterion(findings_[index].criterion).defectClass);
            if (!settledClass && (forms_[index].size() > 1 || spacingMatters)) {
                doubt(assessment, index, forms_[index].size() == 1);
            }
        }
    }

    const Specification& specification_;
    const std::vector<Finding>& findings_;
    const std::vector<Uncertainty>& uncertainties_;
    std::vector<std::vector<Finding>> forms_;
    std::size_t combinations_ = 1;
    Specification lax_;
    Specification strict_;
};

} // namespace

Assessment judgeWithDoubt(const Specification& specification, const std::vector<Finding>& findings,
                          const std::vector<Uncertainty>& uncertainties) {
    Assessment assessment{judge(specification, findings)};
    assessment.surelyFails = !assessment.verdict.conforms();
    if (std::ranges::any_of(uncertainties, [](const Uncertainty& each) { return each != Uncertainty{}; })) {
        DoubtSearch(specification, findings, uncertainties).run(assessment);
    }
    return assessment;
}

bool isNegligible(const Specification& specification, const Finding& finding, const Uncertainty& uncertainty) {
    const bool ruleLooks = std::ranges::any_of(specification.standard.rules, [&](const Rule& rule) {
        return rule.includesDisregarded && holds(rule.criteria, finding.criterion);
    });
    // Zone B disregards a finding of any size, and the inspector may still need to say that it hinders assembly.
    Finding inZoneA = finding;
    inZoneA.position.reset();
    return !ruleLooks &&
           std::ranges::all_of(possibleForms(specification, inZoneA, uncertainty), [&](const Finding& form) {
               return place(specification, form).verdict.standing == Standing::Disregarded;
           });
}

} // namespace lotgate
