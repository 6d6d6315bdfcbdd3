#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace lotgate {

/// Something wrong in a specification file. An error stops it from being used; a warning does not.
struct Problem {
    enum class Severity { Error, Warning };

    Severity severity = Severity::Error;
    int line = 1;
    std::string message;

    bool isError() const { return severity == Severity::Error; }

    /// "file:12: error: message", the form that editors jump to.
    std::string text(const std::string& fileName) const {
        return fileName + ":" + std::to_string(line) + (isError() ? ": error: " : ": warning: ") + message;
    }
};

using Problems = std::vector<Problem>;

inline bool hasErrors(const Problems& problems) {
    return std::ranges::any_of(problems, &Problem::isError);
}

} // namespace lotgate
