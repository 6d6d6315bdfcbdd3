#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/station.h"

namespace lotgate::gui {

/// What can be done to a lot from any of its screens.
class LotMenu : public QPushButton {
    Q_OBJECT

public:
    /// The keys work anywhere on the page. `changed` is called after the lot was corrected, voided or given findings.
    LotMenu(QWidget* page, Station& station, LotId id, Banner* notice, std::function<void()> changed);

    void saveReport();
    void saveStatusLabel();

private:
    void showPullList();
    void showHistory();
    void importFindings();
    void correct();
    void makeVoid();

    Station& station_;
    LotId id_;
    Banner* notice_;
    std::function<void()> changed_;
};

/// "#12 · WC1602A · lot 000123 · Wincom Tech".
QString lotTitle(const Lot& lot);

} // namespace lotgate::gui
