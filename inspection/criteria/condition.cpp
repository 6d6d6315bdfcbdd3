#include "inspection/criteria/condition.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/search.h"
#include "inspection/core/text.h"

#include <algorithm>
#include <array>
#include <cctype>

namespace lotgate {
namespace {

// Decimal stays under 10^14 millionths, so a product with this fits in 64 bits.
constexpr int largestFactor = 10'000;

struct Sign {
    std::string_view text;
    Relation relation;
    Relation mirrored;
};

constexpr std::array<Sign, 7> signs{{{"<=", Relation::AtMost, Relation::AtLeast},
                                     {"≤", Relation::AtMost, Relation::AtLeast},
                                     {">=", Relation::AtLeast, Relation::AtMost},
                                     {"≥", Relation::AtLeast, Relation::AtMost},
                                     {"<", Relation::Less, Relation::Greater},
                                     {">", Relation::Greater, Relation::Less},
                                     {"=", Relation::Equal, Relation::Equal}}};

class Parser {
public:
    explicit Parser(std::string_view text) : rest_(text) {}

    std::vector<std::vector<Comparison>> alternatives() {
        std::vector<std::vector<Comparison>> all(1);
        chain(all.back());
        while (!trimmed(rest_).empty()) {
            const std::string link = word();
            if (link == "or") {
                all.emplace_back();
            } else if (link != "and") {
                throw Refusal(phrase("expected 'and' or 'or' at %1", inQuotes(link + std::string(rest_))));
            }
            chain(all.back());
        }
        return all;
    }

private:
    bool take(std::string_view token) {
        rest_ = trimmed(rest_);
        const bool found = rest_.starts_with(token);
        rest_.remove_prefix(found ? token.size() : 0);
        return found;
    }

    const Sign* sign() {
        const auto* const found = std::ranges::find_if(signs, [&](const Sign& each) { return take(each.text); });
        return found == signs.end() ? nullptr : found;
    }

    std::string word() {
        rest_ = trimmed(rest_);
        std::string text;
        while (!rest_.empty() && !rest_.starts_with("≤") && !rest_.starts_with("≥") &&
               std::string_view(" \t<>=*/").find(rest_.front()) == std::string_view::npos) {
            text += rest_.front();
            rest_.remove_prefix(1);
        }
        return text;
    }

    Bound operand() {
        Bound bound{.text = word()};
        if (take("*")) {
            bound.times = static_cast<int>(parseWholeNumber(bound.text, fixedPhrase("a factor"), 1, largestFactor));
            bound.symbol = word();
            bound.text += "×" + bound.symbol;
            if (bound.symbol.empty()) {
                throw Refusal(phrase("expected a symbol after '*'"));
            }
        } else if (bound.text.empty()) {
            throw Refusal(phrase("expected a number or a symbol at %1", inQuotes(rest_)));
        } else if (bound.isAnswer()) {
            bound.number = Decimal::whole(bound.text == "yes" ? 1 : 0);
        } else if (std::isdigit(static_cast<unsigned char>(bound.text.front())) != 0 || bound.text.starts_with('.')) {
            bound.number = Decimal::parse(bound.text, fixedPhrase("a limit"));
        } else {
            bound.symbol = bound.text;
        }
        if (!bound.symbol.empty() && take("/")) {
            bound.over = static_cast<int>(parseWholeNumber(word(), fixedPhrase("a divisor"), 1, largestFactor));
            bound.text += "/" + std::to_string(bound.over);
        }
        return bound;
    }

    /// `a < b`, or `a < b <= c` with the symbol in the middle.
    void chain(std::vector<Comparison>& into) {
        const Bound left = operand();
        const Sign* const first = sign();
        if (first == nullptr) {
            throw Refusal(phrase("expected <, <=, =, >= or > after %1", inQuotes(left.text)));
        }
        const Bound middle = operand();
        const Sign* const second = sign();
        if (second == nullptr && left.text == left.symbol) {
            into.push_back({left.symbol, first->relation, middle});
            return;
        }
        if (middle.text != middle.symbol) {
            throw Refusal(phrase("expected a plain symbol, not %1", inQuotes(middle.text)));
        }
        into.push_back({middle.symbol, first->mirrored, left});
        if (second != nullptr) {
            into.push_back({middle.symbol, second->relation, operand()});
        }
    }

    std::string_view rest_;
};

} // namespace

std::optional<Decimal> Bound::valueWith(const Symbols& symbols) const {
    if (symbol.empty()) {
        return number;
    }
    if (!symbols.contains(symbol)) {
        return std::nullopt;
    }
    return Decimal::fromMillionths(symbols.at(symbol).millionths() * times / over);
}

std::optional<bool> Comparison::holdsFor(const Symbols& symbols) const {
    if (!symbols.contains(symbol) || !bound.valueWith(symbols)) {
        return std::nullopt;
    }
    const std::int64_t left = symbols.at(symbol).millionths() * bound.over;
    const std::int64_t right =
        (bound.symbol.empty() ? bound.number : symbols.at(bound.symbol)).millionths() * bound.times;
    switch (relation) {
    case Relation::Less:
        return left < right;
    case Relation::AtMost:
        return left <= right;
    case Relation::Equal:
        return left == right;
    case Relation::AtLeast:
        return left >= right;
    case Relation::Greater:
        break;
    }
    return left > right;
}

Condition Condition::parse(const std::string& text) {
    return trimmed(text) == "otherwise" ? Condition{} : Condition{Parser(text).alternatives()};
}

std::optional<bool> Condition::holdsFor(const Symbols& symbols) const {
    bool inDoubt = false;
    for (const auto& alternative : alternatives) {
        bool broken = false;
        bool missing = false;
        for (const Comparison& comparison : alternative) {
            const auto result = comparison.holdsFor(symbols);
            broken = broken || result == false;
            missing = missing || !result;
        }
        if (!broken && !missing) {
            return true;
        }
        inDoubt = inDoubt || !broken;
    }
    return inDoubt ? std::nullopt : std::optional(false);
}

std::vector<Comparison> Condition::comparisons() const {
    std::vector<Comparison> all;
    for (const auto& alternative : alternatives) {
        all.insert(all.end(), alternative.begin(), alternative.end());
    }
    return all;
}

std::vector<std::string> Condition::symbols() const {
    std::vector<std::string> all;
    for (const Comparison& comparison : comparisons()) {
        for (const std::string& symbol : {comparison.symbol, comparison.bound.symbol}) {
            if (!symbol.empty() && !holds(all, symbol)) {
                all.push_back(symbol);
            }
        }
    }
    return all;
}

} // namespace lotgate
