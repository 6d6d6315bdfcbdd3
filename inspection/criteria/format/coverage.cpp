// A table's rows change their answer only at their bounds. So trying each symbol on, just under and just over every
// bound, in every combination, finds each gap and overlap.

#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"
#include "inspection/criteria/format/format.h"

#include <algorithm>
#include <set>

namespace lotgate {
namespace {

constexpr int mostTrials = 200'000;
constexpr std::size_t mostGapsShown = 3;

class CoverageCheck {
public:
    explicit CoverageCheck(const Criterion& criterion) : criterion_(criterion) {
        for (const Row& row : criterion.rows) {
            for (const Condition* condition : {&row.parts, &row.when}) {
                std::ranges::copy(condition->comparisons(), std::back_inserter(comparisons_));
                std::ranges::copy_if(condition->symbols(), std::back_inserter(order_),
                                     [&](const std::string& symbol) { return !holds(order_, symbol); });
            }
        }
        // A symbol such as t in t/2 needs its value before the symbol that it bounds.
        std::ranges::stable_partition(order_, [&](const std::string& symbol) { return isBound(symbol); });
    }

    void report(Problems& problems) {
        tryFrom(0);
        const auto warn = [&](int line, const std::string& message) {
            problems.push_back({Problem::Severity::Warning, line, inQuotes(criterion_.id) + ": " + message});
        };
        if (!gaps_.empty()) {
            warn(criterion_.rows.front().line,
                 phrase("gap: no row fits %1. Such a finding fails", joined(gaps_, "; ")));
        }
        for (const auto& [rows, values] : overlaps_) {
            warn(criterion_.rows[rows.second].line,
                 phrase("overlap: %1 also fits the row on line %2, which comes first and takes it", values,
                        criterion_.rows[rows.first].line));
        }
        if (trials_ > mostTrials) {
            warn(criterion_.line, fixedPhrase("too many bounds to check every combination for gaps and overlaps"));
            return;
        }
        for (std::size_t index = 0; index < criterion_.rows.size(); ++index) {
            if (!reached_.contains(index)) {
                warn(criterion_.rows[index].line, fixedPhrase("no finding can reach this row"));
            }
        }
    }

private:
    bool isBound(const std::string& symbol) const {
        return std::ranges::any_of(comparisons_, [&](const Comparison& each) { return each.bound.symbol == symbol; });
    }

    /// The least difference that a value of this symbol can have, in millionths.
    std::int64_t stepOf(const std::string& symbol) const {
        const Input* const input = findBy(criterion_.inputs, &Input::symbol, symbol);
        if (symbol == criterion_.meanSymbol) {
            return 500;
        }
        return input != nullptr && input->kind == InputKind::Reading ? 1 : 1000;
    }

    std::set<std::int64_t> candidatesFor(const std::string& symbol) const {
        const Input* const input = findBy(criterion_.inputs, &Input::symbol, symbol);
        if (input != nullptr && input->kind == InputKind::Answer) {
            return {0, Decimal::scale};
        }
        const std::int64_t step = stepOf(symbol);
        std::set<std::int64_t> candidates;
        if (isBound(symbol)) {
            // Small, usual and large, and each divisible by the usual divisors.
            candidates = {240'000, 1'200'000, 120'000'000};
        }
        for (const Comparison& comparison : comparisons_) {
            if (const auto bound = comparison.bound.valueWith(values_); bound && comparison.symbol == symbol) {
                const std::int64_t near = bound->millionths() / step * step;
                candidates.insert({near - step, near, near + step});
            }
        }
        std::erase_if(candidates, [](std::int64_t value) { return value <= 0; });
        return candidates;
    }

    void tryFrom(std::size_t depth) {
        if (depth == order_.size()) {
            tryValues();
            return;
        }
        for (const std::int64_t candidate : candidatesFor(order_[depth])) {
            if (trials_ <= mostTrials) {
                values_[order_[depth]] = Decimal::fromMillionths(candidate);
                tryFrom(depth + 1);
            }
        }
        values_.erase(order_[depth]);
    }

    std::string valuesText() const {
        std::vector<std::string> texts;
        texts.reserve(order_.size());
        for (const std::string& symbol : order_) {
            texts.push_back(symbol + " = " + values_.at(symbol).text());
        }
        return joined(texts, ", ");
    }

    void tryValues() {
        ++trials_;
        std::optional<std::size_t> first;
        bool anyRowForPart = false;
        for (std::size_t index = 0; index < criterion_.rows.size(); ++index) {
            const Row& row = criterion_.rows[index];
            const bool forPart = row.parts.holdsFor(values_) == true;
            anyRowForPart = anyRowForPart || forPart;
            if (!forPart || row.when.holdsFor(values_) != true) {
                continue;
            }
            if (!first) {
                first = index;
                reached_.insert(index);
            } else if (!row.when.isOtherwise() && !criterion_.overlapsIntended) {
                overlaps_.try_emplace({*first, index}, valuesText());
            }
        }
        if (!first && anyRowForPart && gaps_.size() < mostGapsShown) {
            gaps_.push_back(valuesText());
        }
    }

    const Criterion& criterion_;
    std::vector<Comparison> comparisons_;
    std::vector<std::string> order_;
    Symbols values_;
    int trials_ = 0;
    std::vector<std::string> gaps_;
    std::map<std::pair<std::size_t, std::size_t>, std::string> overlaps_;
    std::set<std::size_t> reached_;
};

} // namespace

void checkCoverage(const Standard& standard, Problems& problems) {
    for (const Criterion& criterion : standard.criteria) {
        if (!criterion.rows.empty()) {
            CoverageCheck(criterion).report(problems);
        }
    }
}

} // namespace lotgate
