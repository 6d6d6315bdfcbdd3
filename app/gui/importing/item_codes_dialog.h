#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/importing/item_codes.h"

#include <QCoreApplication>
#include <QDialog>

namespace lotgate::gui {

class Table;

/// The factory's own item codes: lists them, maps one, and withdraws one.
class ItemCodesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ItemCodesDialog)

public:
    /// With a code, the dialog offers it, and closes once it is mapped.
    ItemCodesDialog(QWidget* parent, Station& station, const std::string& code);

    /// True if any code was changed.
    bool run();

private:
    void list();
    void map();
    void withdraw();

    Station& station_;
    bool isForOneCode_;
    QLineEdit* code_;
    QComboBox* part_;
    Table* table_;
    Banner* notice_;
    std::vector<receipts::ItemCode> codes_;
    bool changed_ = false;
};

} // namespace lotgate::gui
