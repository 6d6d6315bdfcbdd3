#pragma once

#include "inspection/vision/locate/survey.h"

namespace lotgate::vision {

/// Says why the named pattern was not found, from what the survey did find.
[[noreturn]] void refuseUnfound(const Light& light, const Geometry& geometry, Pattern pattern,
                                const std::optional<Survey>& survey, Length smallestSpot);

[[noreturn]] void refuseOtherContent(Pattern pattern);

/// Says why a survey found nothing. `pattern` is absent for unknown content.
[[noreturn]] void refuseNoModule(const Light& light, const Geometry& geometry, std::optional<Pattern> pattern,
                                 Length smallestSpot);

} // namespace lotgate::vision
