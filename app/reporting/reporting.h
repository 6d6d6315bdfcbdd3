#pragma once

#include "app/station/station.h"
#include "inspection/language/language.h"
#include "reports/figures/scorecard.h"

#include <filesystem>

/// From a station's records to reports. Files take their format from their extension, carry the station's letterhead,
/// and are written whole or not at all. A PDF or a label needs a QApplication. With no language given,
/// they are in that of the report settings.
namespace lotgate {

/// From one consistent view of the records. Throws Refusal for an unknown supplier.
Scorecard scorecardOf(Station& station, const std::string& supplier, const Period& period);

Ranking rankingOf(Station& station, const Period& period);

void saveScorecard(Station& station, const Scorecard& scorecard, const std::filesystem::path& file,
                   std::optional<Language> language = {});
void saveRanking(Station& station, const Ranking& ranking, const std::filesystem::path& file,
                 std::optional<Language> language = {});
void saveLotReport(Station& station, const Lot& lot, const std::filesystem::path& file,
                   std::optional<Language> language = {});
void saveNonconformanceReport(Station& station, const Lot& lot, const std::filesystem::path& file,
                              std::optional<Language> language = {});
void saveActionRequest(Station& station, const ActionRequest& request, const std::filesystem::path& file,
                       std::optional<Language> language = {});
void saveLabel(Station& station, const Lot& lot, const std::filesystem::path& file,
               std::optional<Language> language = {});

} // namespace lotgate
