#include "app/gui/scanning/wedge_listener.h"

#include "inspection/scan/label.h"

#include <QAbstractButton>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSettings>
#include <QTimer>

#include <utility>

namespace lotgate::gui {
namespace {

/// Scanners send a key every 1 to 20 ms. A quick typist takes 80.
constexpr int usualGapMilliseconds = 50;
/// Inside a label, and for a scanner that is set to send no Enter.
constexpr int silenceMilliseconds = 500;
constexpr std::size_t shortestScan = 3;
constexpr std::size_t shortestScanWithoutEnter = 6;

/// A wedge sends a control character as Ctrl and the key that a terminal has for it.
char controlOf(const QKeyEvent& key) {
    if (key.modifiers().testFlag(Qt::ControlModifier) && !key.modifiers().testFlag(Qt::AltModifier)) {
        switch (key.key()) {
        case Qt::Key_BracketRight:
            return scan::groupSeparator;
        case Qt::Key_AsciiCircum:
        case Qt::Key_6:
            return scan::recordSeparator;
        case Qt::Key_D:
            return scan::endOfTransmission;
        case Qt::Key_M:
        case Qt::Key_J:
            return '\r';
        default:
            break;
        }
    }
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab) {
        return '\r';
    }
    for (const char control : {scan::groupSeparator, scan::recordSeparator, scan::endOfTransmission}) {
        if (key.text() == QChar::fromLatin1(control)) {
            return control;
        }
    }
    return 0;
}

bool isKeypadDigitWithAlt(const QKeyEvent& key) {
    return key.modifiers() == (Qt::AltModifier | Qt::KeypadModifier) && key.key() >= Qt::Key_0 &&
           key.key() <= Qt::Key_9;
}

bool isModifierKey(const QKeyEvent& key) {
    return (key.key() >= Qt::Key_Shift && key.key() <= Qt::Key_NumLock) || key.key() == Qt::Key_AltGr;
}

} // namespace

WedgeListener::WedgeListener(QWidget* page, QLineEdit* field, Handlers handlers)
    : QObject(page), page_(page), field_(field), handlers_(std::move(handlers)), idle_(new QTimer(this)),
      gapMilliseconds_(QSettings().value("scanGapMilliseconds", usualGapMilliseconds).toULongLong()) {
    setObjectName("wedgeListener");
    idle_->setSingleShot(true);
    idle_->setInterval(static_cast<int>(std::max<quint64>(silenceMilliseconds, gapMilliseconds_)));
    connect(idle_, &QTimer::timeout, this, [this] {
        if (isInLabel() || code_.size() >= shortestScanWithoutEnter) {
            finish();
        }
    });
    qApp->installEventFilter(this);
}

bool WedgeListener::isInLabel() const {
    return scan::opensLabel(code_) || code_.find(scan::groupSeparator) != std::string::npos;
}

bool WedgeListener::followsQuickly(const QKeyEvent& key) const {
    const quint64 gap = std::max<quint64>(gapMilliseconds_, isInLabel() ? silenceMilliseconds : 0);
    return gapMilliseconds_ != 0 && key.timestamp() - lastKeyAt_ <= gap;
}

bool WedgeListener::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type != QEvent::KeyPress && type != QEvent::KeyRelease && type != QEvent::ShortcutOverride) {
        return false;
    }
    const QWidget* const focus = QApplication::focusWidget();
    if (watched != focus || !page_->isAncestorOf(focus)) {
        return false;
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (type == QEvent::ShortcutOverride) {
        // Inside a scan, Ctrl+M is a carriage return and no call for the menu.
        const bool inScan = focus == field_ || (followsQuickly(key) && (hasEnded_ || !code_.empty()));
        const bool isOurs = inScan && (controlOf(key) != 0 || isKeypadDigitWithAlt(key));
        if (isOurs) {
            event->accept();
        }
        return isOurs;
    }
    if (type == QEvent::KeyPress) {
        return !isModifierKey(key) && takeKey(key, focus);
    }
    if (key.key() == Qt::Key_Alt && !keypadDigits_.empty()) {
        const int number = std::stoi(std::exchange(keypadDigits_, {}));
        if (number > 0 && number < ' ') {
            takeText(std::string(1, static_cast<char>(number)), focus);
        }
    }
    return false;
}

bool WedgeListener::takeKey(const QKeyEvent& key, const QWidget* focus) {
    if (!followsQuickly(key) || key.isAutoRepeat()) {
        code_.clear();
        hasEnded_ = false;
    }
    lastKeyAt_ = key.timestamp();
    if (isKeypadDigitWithAlt(key) && keypadDigits_.size() < 4) {
        keypadDigits_ += static_cast<char>('0' + key.key() - Qt::Key_0);
        return true;
    }
    const char control = controlOf(key);
    if (control == '\r') {
        return takeEnd(focus);
    }
    hasEnded_ = false;
    if (control == 0 && (key.text().isEmpty() || !key.text().front().isPrint())) {
        code_.clear();
        return false;
    }
    return takeText(control == 0 ? key.text().toStdString() : std::string(1, control), focus);
}

bool WedgeListener::takeText(const std::string& text, const QWidget* focus) {
    const bool isControl = static_cast<unsigned char>(text.front()) < ' ';
    if (focus == field_) {
        if (isControl) {
            field_->insert(QString::fromStdString(scan::readableCode(text)));
        }
        return isControl;
    }
    if (gapMilliseconds_ == 0 || (isControl && code_.empty())) {
        return false;
    }
    if (code_.empty()) {
        handlers_.begins();
    }
    // One byte too many is kept, so that the code is known to be too long.
    code_ += code_.size() <= scan::longestCode ? text : "";
    idle_->start();
    const bool wouldPress = text == " " && code_.size() > 1 && qobject_cast<const QLineEdit*>(focus) == nullptr;
    return isControl || isInLabel() || wouldPress;
}

bool WedgeListener::takeEnd(const QWidget* focus) {
    if (hasEnded_) {
        return true;
    }
    if (focus == field_ && !field_->text().isEmpty()) {
        code_ = field_->text().toStdString();
        handlers_.begins();
    }
    const bool wouldPress = !code_.empty() && qobject_cast<const QAbstractButton*>(focus) != nullptr;
    if (code_.size() < (focus == field_ ? 1 : shortestScan)) {
        code_.clear();
        return wouldPress;
    }
    hasEnded_ = true;
    return finish() || wouldPress;
}

bool WedgeListener::finish() {
    idle_->stop();
    return handlers_.scanned(std::exchange(code_, {}));
}

} // namespace lotgate::gui
