#pragma once

#include "app/gui/common/page.h"
#include "database/switching_history.h"

class QListWidget;

namespace lotgate::gui {

class Table;

/// Where each supplier's part stands, why, and the moves that need an engineer.
class SwitchingPage : public Page {
    Q_OBJECT

public:
    explicit SwitchingPage(Station& station);

private:
    void showSource();
    void showActions();
    void approve(aql::Approval approval, const QString& title, const QString& introduction);

    std::vector<db::Source> sources_;
    std::vector<ClassState> states_;
    QListWidget* list_;
    Table* classes_;
    std::map<aql::Approval, QPushButton*> actions_;
};

} // namespace lotgate::gui
