#include "reports/supplier/ranking_report.h"

#include "inspection/core/text.h"
#include "reports/figures/period.h"
#include "reports/pdf/sheet_table.h"
#include "reports/sheets/formats.h"
#include "reports/supplier/scorecard_sheets.h"

namespace lotgate {

void writeRanking(const Ranking& ranking, const Letterhead& letterhead, Instant printed,
                  const std::filesystem::path& file) {
    if (formatOf(file) != Format::Pdf) {
        writeWorkbook(rankingWorkbook(ranking, letterhead, printed), file);
        return;
    }
    const Words subject = Words::phrase("Lots received %L1", periodText(ranking.period));
    pdf::Document document(Words::phrase("Supplier ranking: %L1", subject),
                           printedText(Words::phrase("Supplier ranking. %L1", subject), printed),
                           letterhead.simulatedIf(ranking.restsOnSimulation()));
    document.title(fixedPhrase("Supplier ranking"),
                   Words::phrase("%L1. It names every supplier, so keep it in house.", subject));
    if (ranking.restsOnSimulation()) {
        document.paragraph(
            Words::phrase("Simulated lots count in the figures of: %1", joined(ranking.simulatedSuppliers(), "; ")),
            palette::caution);
    }
    Sheet sheet = rankingSheet(ranking);
    sheet.columns.push_back({"mark", fixedPhrase("Grade")});
    for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
        const auto& grade = ranking.suppliers[row].grade;
        sheet.rows[row].emplace_back(entryText(sheet.at(row, "grade")) + (grade && grade->provisional ? " *" : ""));
    }
    pdf::addSheet(document, sheet,
                  {{"rank", 6},
                   {"supplier", 19},
                   {"score", 9},
                   {"mark", 7},
                   {"lots", 7.5},
                   {"acceptance_percent", 12.5, fixedPhrase("Accepted, %")},
                   {"dppm", 9.5},
                   {"dppm_low", 10.5, fixedPhrase("95 % from")},
                   {"dppm_high", 9.5, fixedPhrase("95 % to")},
                   {"overdue_requests", 9.5}});
    if (sheet.rows.empty()) {
        document.paragraph(fixedPhrase("No data: no lot has been logged."));
    }
    document.paragraph(Words(gradeDefinition).then(" ").then(fixedPhrase("A star marks such a grade.")),
                       palette::muted);
    document.paragraph(Words(dppmDefinition).then(" ").then(lotsDefinition), palette::muted);
    document.save(file);
}

} // namespace lotgate
