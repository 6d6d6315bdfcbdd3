#include "inspection/vision/measurement.h"

#include "inspection/core/phrase.h"

namespace lotgate::vision {

std::string_view nameOf(FindingKind kind) {
    static constexpr std::array<std::string_view, allFindingKinds.size()> names{
        fixedPhrase("spot"),      fixedPhrase("line"),         fixedPhrase("pinhole"), fixedPhrase("dead-dot"),
        fixedPhrase("stuck-dot"), fixedPhrase("missing-line"), fixedPhrase("mura")};
    return names.at(static_cast<std::size_t>(kind));
}

} // namespace lotgate::vision
