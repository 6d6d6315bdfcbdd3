#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/station.h"

namespace lotgate::gui {

/// The buttons for a rejected lot's nonconformance report and corrective action request, and how the request stands.
class SupplierActions : public QWidget {
    Q_OBJECT

public:
    SupplierActions(Station& station, LotId lot, Banner* notice);

private:
    void showRequest();
    void openOrRaiseRequest();
    void saveRequest();
    void saveReport();

    Station& station_;
    LotId lot_;
    Banner* notice_;
    QPushButton* request_;
    QPushButton* saveRequest_;
};

} // namespace lotgate::gui
