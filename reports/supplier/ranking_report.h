#pragma once

#include "reports/figures/grade.h"
#include "reports/letterhead.h"

#include <filesystem>

namespace lotgate {

/// It names every supplier, so it is for the buyer alone. Its formats and failures are those of writeScorecard().
void writeRanking(const Ranking& ranking, const Letterhead& letterhead, Instant printed,
                  const std::filesystem::path& file);

} // namespace lotgate
