#pragma once

#include "app/gui/common/widgets.h"
#include "app/gui/fixture/fixture_driver.h"

#include <QCoreApplication>

class QProgressBar;

namespace lotgate::gui {

class PictureView;

/// What the camera sees, with its middle at full size, and meters for focus and exposure. It asks for frames while it
/// is visible and the bench is idle.
class LiveView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LiveView)

public:
    explicit LiveView(FixtureDriver& driver);

    /// Something else lies under the camera, so the best focus so far no longer counts.
    void restart(bool expectsDark);

private:
    struct Look;

    void askForFrame();
    void showLook(const Look& look);

    FixtureDriver& driver_;
    bool expectsDark_ = false;
    bool failed_ = false;
    double bestSharpness_ = 0;
    PictureView* whole_;
    PictureView* middle_;
    QLabel* histogram_;
    QLabel* exposure_;
    QLabel* focus_;
    QProgressBar* focusBar_;
};

} // namespace lotgate::gui
