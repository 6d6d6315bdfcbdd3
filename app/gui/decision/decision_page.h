#pragma once

#include "app/gui/common/page.h"

namespace lotgate::gui {

class DispositionForm;
class Table;

/// A decided or voided lot: the verdict by class, the disposition and the report.
class DecisionPage : public Page {
    Q_OBJECT

public:
    DecisionPage(Station& station, Lot lot);

private:
    Table* newClasses() const;
    QWidget* newUnits();
    QLayout* newActions();
    void showVerdict(Banner* banner);
    void dispose();
    void review();
    void resubmit();

    Lot lot_;
    Table* units_ = nullptr;
    std::vector<int> unitOfRow_;
    DispositionForm* disposition_;
};

} // namespace lotgate::gui
