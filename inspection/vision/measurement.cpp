#include "inspection/vision/measurement.h"

namespace lotgate::vision {

std::string_view nameOf(FindingKind kind) {
    static constexpr std::array<std::string_view, 7> names{"spot",      "line",         "pinhole", "dead-dot",
                                                           "stuck-dot", "missing-line", "mura"};
    return names.at(static_cast<std::size_t>(kind));
}

} // namespace lotgate::vision
