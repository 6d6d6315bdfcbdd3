#pragma once

#include <QApplication>

namespace lotgate::gui {

/// A server can go away under any key or click. Screens catch what they expect, and this says what they did not, so
/// that the program never ends with a unit unsaved.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;

private:
    bool isTelling_ = false;
};

} // namespace lotgate::gui
