#pragma once

#include "app/gui/common/page.h"
#include "app/gui/setup/setup_step.h"

class QStackedWidget;

namespace lotgate::gui {

class LiveView;

/// Guides through connecting, focusing and calibrating the bench, and through teaching and the gauge study.
class BenchPage : public Page {
    Q_OBJECT

public:
    BenchPage(Station& station, FixtureDriver& driver);

    bool mayLeave() override;

private:
    void showStep();
    void refresh();
    void perform(const QString& doing, const FixtureDriver::Work& work, const std::function<void()>& then);

    Setup setup_;
    std::vector<SetupStep*> steps_;
    bool working_ = false;
    QListWidget* list_;
    LiveView* live_;
    QLabel* heading_;
    QLabel* status_;
    QStackedWidget* panels_;
    QWidget* unconnected_;
    QFrame* side_ = nullptr;
};

} // namespace lotgate::gui
