#pragma once

#include "inspection/core/text.h"
#include "inspection/criteria/judge/judge.h"
#include "inspection/parts/built_in.h"
#include "tests/support/refusal.h"

namespace lotgate::test {

inline Specification builtIn(const char* part) {
    return Catalogue(builtInFiles()).specification(part);
}

inline FindingText sized(const char* criterion, const char* length, const char* width, FindingText more = {}) {
    more.insert({{"criterion", criterion}, {"length_mm", length}, {"width_mm", width}});
    return more;
}

inline FindingText spot(const char* criterion, const char* size, const std::string& x = "", const std::string& y = "") {
    return sized(criterion, size, size, {{"x_mm", x}, {"y_mm", y}});
}

inline std::vector<Finding> findingsOf(const Specification& specification, const std::vector<FindingText>& rows) {
    std::vector<Finding> findings;
    findings.reserve(rows.size());
    for (const FindingText& row : rows) {
        findings.push_back(parseFinding(specification, row));
    }
    return findings;
}

inline UnitVerdict judged(const Specification& specification, const std::vector<FindingText>& rows) {
    return judge(specification, findingsOf(specification, rows));
}

/// The classes that one unit breaks, separated by spaces.
inline std::string broken(const Specification& specification, const std::vector<FindingText>& rows) {
    return joined(judged(specification, rows).classes, " ");
}

} // namespace lotgate::test
