#pragma once

#include <algorithm>

namespace lotgate {

template <typename Range, typename Value>
bool holds(const Range& range, const Value& value) {
    return std::ranges::find(range, value) != std::ranges::end(range);
}

/// The first element whose member equals the value, or null.
template <typename Range, typename Member, typename Value>
auto* findBy(Range& range, Member member, const Value& value) {
    const auto found = std::ranges::find(range, value, member);
    return found == std::ranges::end(range) ? nullptr : &*found;
}

} // namespace lotgate
