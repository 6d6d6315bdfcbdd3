#pragma once

#include "app/gui/common/table.h"
#include "app/station/bench/calibrations.h"

#include <QCoreApplication>

namespace lotgate::gui {

/// The smallest spot and line that a camera can size on each part, beside those that the part's standard counts.
class FitnessTable : public Table {
    Q_DECLARE_TR_FUNCTIONS(FitnessTable)

public:
    FitnessTable();

    void present(const std::vector<PartFitness>& parts);
};

} // namespace lotgate::gui
