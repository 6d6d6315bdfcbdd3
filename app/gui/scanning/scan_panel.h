#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/importing/scanning.h"

#include <QCoreApplication>

namespace lotgate::gui {

class Page;
class ReceiptForm;
class WedgeListener;

/// Fills a receipt from a carton's label, wherever on the page the focus is, and shows the code as it was read.
class ScanPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScanPanel)

public:
    ScanPanel(QWidget* page, Station& station, ReceiptForm* form, Banner* notice);

    /// Lets a label that is scanned into the search of the lot list open a new lot.
    static void openLabelsAsNewLots(Page* lots, QLineEdit* search);

private:
    bool take(const std::string& code);
    bool wasTyped(const Scan& scan) const;
    void fill(const Scan& scan);
    void mapCode();

    Station& station_;
    ReceiptForm* form_;
    Banner* notice_;
    QLineEdit* code_;
    QPushButton* map_;
    WedgeListener* listener_;
    /// The form before the keys of the scan reached it.
    ReceiptText before_;
    Scan last_;
};

} // namespace lotgate::gui
