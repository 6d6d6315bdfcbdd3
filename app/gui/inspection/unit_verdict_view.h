#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/inspecting.h"

#include <QCoreApplication>

namespace lotgate::gui {

class CyclePanel;

/// Says in the banner how a unit stands, and what the inspector does next. Make one for each showing.
struct UnitVerdictView {
    Banner& banner;
    const Inspection& inspection;
    int unit;
    const UnitEntry& entry;
    const CyclePanel& cycle;

    /// While `typing`, the assessment includes a finding that is not in the entry yet.
    void show(const Assessment& assessment, bool typing) const;

    Q_DECLARE_TR_FUNCTIONS(UnitVerdictView)

private:
    /// False if the bench has nothing to add to the findings.
    bool showOfBench(const Assessment& assessment) const;
    void showOfFindings(const Assessment& assessment, bool typing) const;
};

} // namespace lotgate::gui
