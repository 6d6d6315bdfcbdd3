#pragma once

#include "app/station/station.h"
#include "reports/figures/grade.h"
#include "reports/letterhead.h"

namespace lotgate {

/// The factory's name, logo and paper, and the language unless one is given. That of a demo database is marked as
/// simulated.
Letterhead letterheadOf(Station& station, std::optional<Language> language = {});

GradeWeights gradeWeightsOf(Station& station);

/// "A4", "Letter".
std::string_view nameOf(Paper paper);

/// Settings as typed. One that is absent stays as it is.
struct ReportSettingsText {
    /// Empty for none.
    std::optional<std::string> factory;
    /// A PNG or JPEG file, which is copied into the database. Empty for none.
    std::optional<std::string> logoFile;
    std::optional<std::string> paper;
    std::optional<std::string> acceptanceWeight;
    std::optional<std::string> dppmWeight;
    std::optional<std::string> responseWeight;
    std::optional<std::string> dppmScoringZero;
    /// "en" or "zh_CN": that of every report for which none is chosen.
    std::optional<std::string> language;
};

/// Changes all of them or, with a Refusal that names the bad one, none.
void changeReportSettings(Station& station, const ReportSettingsText& text);

} // namespace lotgate
