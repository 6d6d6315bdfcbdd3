#include "inspection/criteria/judge/rules.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <set>

namespace lotgate {
namespace {

using Members = std::vector<std::size_t>;
using Point = std::complex<double>;

Point pointOf(const Finding& finding) {
    return {static_cast<double>(finding.position->x.micrometres()),
            static_cast<double>(finding.position->y.micrometres())};
}

class RuleCheck {
public:
    RuleCheck(const Specification& specification, const Rule& rule, const std::vector<Finding>& findings)
        : symbols_(specification.part.properties), rule_(rule), findings_(findings) {}

    RuleResult total(const Members& members, Decimal amount, const std::string& value) {
        return members.empty() || allows(amount) ? RuleResult{} : RuleResult{members, value};
    }

    RuleResult sum(const Members& members) {
        std::int64_t millionths = 0;
        for (const std::size_t member : members) {
            const auto number = findings_[member].number(rule_.column);
            if (!number) {
                throw Refusal(phrase("%1 is empty, and %2 needs it", rule_.column, inQuotes(rule_.id)));
            }
            // Held at Decimal's own bound, beyond which every limit is broken anyway.
            millionths = std::min(millionths + number->millionths(), Decimal::whole(100'000'000).millionths());
        }
        const Decimal amount = Decimal::fromMillionths(millionths);
        return total(members, amount,
                     phrase("%L1 in all", amount.text() + (rule_.column.ends_with("_mm") ? " mm" : "")));
    }

    RuleResult spacing(const Members& members) {
        if (members.size() < 2 || (rule_.circle && allows(Decimal::whole(std::ssize(members))))) {
            return {};
        }
        Members placed;
        RuleResult byWord;
        for (const std::size_t member : members) {
            const auto tooClose = findings_[member].answer(column::tooClose);
            if (findings_[member].position) {
                placed.push_back(member);
            } else if (!tooClose.has_value()) {
                byWord.unchecked.push_back(member);
            } else {
                (*tooClose ? byWord.offenders : byWord.vouchedFor).push_back(member);
            }
        }
        byWord.value = fixedPhrase("too close, by the inspector's word");
        RuleResult measured = rule_.circle ? cluster(placed) : closestPair(placed);
        return measured.offenders.empty() ? byWord : measured;
    }

private:
    bool allows(Decimal amount) {
        symbols_[rule_.limit.symbol] = amount;
        return rule_.limit.holdsFor(symbols_).value();
    }

    RuleResult closestPair(const Members& placed) {
        Members closest;
        double least = 0;
        for (const std::size_t first : placed) {
            for (const std::size_t second : placed) {
                const double squared = std::norm(pointOf(findings_[first]) - pointOf(findings_[second]));
                if (first < second && (closest.empty() || squared < least)) {
                    least = squared;
                    closest = {first, second};
                }
            }
        }
        // The square is a whole number, so its root is exact when the distance lies on a limit. Off a limit, rounding
        // to a nanometre must not land on it: 10.000 by 0.001 mm is more than 10 mm.
        const double micrometres = std::sqrt(least);
        const double whole = std::floor(micrometres);
        const double nanometres = whole == micrometres ? 0 : std::clamp((micrometres - whole) * 1000, 1.0, 999.0);
        const auto distance = Decimal::fromMillionths(std::llround((whole * 1000) + nanometres));
        return total(closest, distance,
                     phrase("centres %1 mm apart", Length::fromMicrometres(std::llround(whole)).text()));
    }

    /// The fullest circle can always be moved until it passes through two findings, or is centred on one.
    RuleResult cluster(const Members& placed) {
        const double radius = rule_.circle->toDouble() * 500;
        for (const std::size_t first : placed) {
            for (const std::size_t second : placed) {
                const Point half = (pointOf(findings_[second]) - pointOf(findings_[first])) / 2.0;
                if (std::abs(half) > radius) {
                    continue;
                }
                const double rise = std::sqrt(std::max(0.0, (radius * radius) - std::norm(half)));
                const Point aside = half == Point{} ? Point{} : half / std::abs(half) * Point(0, rise);
                const Point centre = pointOf(findings_[first]) + half + aside;
                Members inside;
                std::ranges::copy_if(placed, std::back_inserter(inside), [&](std::size_t each) {
                    return std::abs(pointOf(findings_[each]) - centre) <= radius + 1e-6;
                });
                if (!allows(Decimal::whole(std::ssize(inside)))) {
                    return {inside, phrase("%1 in one circle", inside.size())};
                }
            }
        }
        return {};
    }

    Symbols symbols_;
    const Rule& rule_;
    const std::vector<Finding>& findings_;
};

} // namespace

RuleResult applyRule(const Specification& specification, const Rule& rule, const std::vector<Finding>& findings,
                     const std::vector<Placement>& placements) {
    Members members;
    std::set<std::string> kinds;
    for (std::size_t index = 0; index < findings.size(); ++index) {
        const Placement& placement = placements[index];
        const bool covered =
            holds(rule.criteria, placement.table->id) || holds(rule.criteria, findings[index].criterion);
        const bool counts = placement.verdict.standing != Standing::Disregarded || rule.includesDisregarded;
        if (covered && counts && !placement.setAsideByZone) {
            members.push_back(index);
            kinds.insert(placement.table->id);
        }
    }
    RuleCheck check(specification, rule, findings);
    if (rule.tally == Tally::Distance || rule.circle) {
        return check.spacing(members);
    }
    if (rule.tally == Tally::Sum) {
        return check.sum(members);
    }
    if (rule.tally == Tally::Kinds) {
        return check.total(members, Decimal::whole(std::ssize(kinds)), counted(std::ssize(kinds), "kind"));
    }
    return check.total(members, Decimal::whole(std::ssize(members)), phrase("%1 counted", members.size()));
}

} // namespace lotgate
