#include "app/gui/start/application.h"

#include "app/gui/common/dialogs.h"

#include <utility>

namespace lotgate::gui {

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception& error) {
        const auto tell = [this, cause = sentence(error.what())] {
            if (!std::exchange(isTelling_, true)) {
                ask(activeWindow(), QObject::tr("That could not be done"), cause, {QObject::tr("Close")});
                isTelling_ = false;
            }
        };
        QMetaObject::invokeMethod(this, tell, Qt::QueuedConnection);
        return true;
    }
}

} // namespace lotgate::gui
