#include "app/gui/setup/fitness_table.h"

#include "app/gui/common/widgets.h"

namespace lotgate::gui {

FitnessTable::FitnessTable()
    : Table("fitness",
            {tr("Part"), tr("Sizes spots from"), tr("Spots count from"), tr("Sizes lines from"), tr("Lines count from"),
             tr("Fit for it")},
            5) {
    setFocusPolicy(Qt::NoFocus);
    setSelectionMode(NoSelection);
}

void FitnessTable::present(const std::vector<PartFitness>& parts) {
    const auto millimetres = [](Length length) { return length.text() + " mm"; };
    TableRows rows;
    for (const auto& [part, fitness] : parts) {
        rows.push_back({part,
                        millimetres(fitness.reach.smallestSpot),
                        millimetres(fitness.smallestCountedSpot),
                        millimetres(fitness.reach.narrowestLine),
                        fitness.narrowestCountedLine ? millimetres(*fitness.narrowestCountedLine) : "",
                        {fitness.usable ? Tone::Good : Tone::Bad, shownAsTitle(fitness.verdict)}});
    }
    setRows(rows);
}

} // namespace lotgate::gui
