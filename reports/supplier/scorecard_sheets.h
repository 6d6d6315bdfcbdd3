#pragma once

#include "reports/figures/scorecard.h"
#include "reports/letterhead.h"
#include "reports/sheets/sheet.h"

/// A scorecard's figures as tables. Each has a column `part`, which is empty in a row for all parts.
namespace lotgate {

using Sections = std::vector<const SupplyFigures*>;

/// The supplier as a whole, and then each part.
Sections sectionsOf(const Scorecard& scorecard);

Sheet totalsSheet(const Sections& sections);
Sheet gradeSheet(const Sections& sections);
Sheet monthsSheet(const Sections& sections);
Sheet paretoSheet(const Sections& sections);
Sheet classesSheet(const SupplyFigures& figures);
Sheet severitySheet(const SupplyFigures& figures);
Sheet switchesSheet(const SupplyFigures& figures);
Sheet lotsSheet(const SupplyFigures& figures);
Sheet requestsSheet(const std::vector<ActionRequest>& requests, Date today);
Sheet rankingSheet(const Ranking& ranking);

/// The program words the problem when a request is raised. Once a person has written their own, it is not translated.
Words problemWords(const RequestContent& content);

/// One of the few figures that head a scorecard.
struct Headline {
    std::string title;
    std::string value;
    std::string detail;
};

std::vector<Headline> headlinesOf(const Scorecard& scorecard, const SupplyFigures& figures);

constexpr const char* lotsDefinition = fixedPhrase(
    "Lots count by the date on which they were received, and only on first submission. Open, voided and resubmitted "
    "lots are left out. A rejected lot that was used by concession stays rejected.");
constexpr const char* dppmDefinition = fixedPhrase(
    "DPPM is defective units divided by units inspected, times a million, from the totals of all lots. A unit is "
    "defective if it breaks any limit. The interval is exact (Clopper-Pearson, 95 %), and takes units as independent.");
constexpr const char* averageDefinition = fixedPhrase(
    "A process average is a class's defectives divided by the units inspected for that class. It is called above the "
    "AQL only if its whole 95 % interval is.");
constexpr const char* gradeDefinition = fixedPhrase(
    "The score is the weighted mean of its parts: A from 90, B from 80, C from 65, and otherwise D. With fewer than 5 "
    "lots it is provisional.");

Workbook scorecardWorkbook(const Scorecard& scorecard, const Letterhead& letterhead, Instant printed);
Workbook rankingWorkbook(const Ranking& ranking, const Letterhead& letterhead, Instant printed);

} // namespace lotgate
