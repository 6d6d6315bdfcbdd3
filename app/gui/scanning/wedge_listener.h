#pragma once

#include <QObject>

#include <functional>
#include <string>

class QKeyEvent;
class QLineEdit;
class QTimer;

namespace lotgate::gui {

/// Tells a keyboard-wedge scanner from a person, anywhere on a page, by the speed of its keys.
/// The keys of a plain code reach the widget that has the focus, since they are known to be a scan only at its end.
/// No key of a scan presses a button.
class WedgeListener : public QObject {
public:
    struct Handlers {
        /// Before the first key of what may be a scan.
        std::function<void()> begins;
        /// True if it took the code. If not, a final Enter or Tab does what it would in a field.
        std::function<bool(const std::string& code)> scanned;
    };

    /// Whatever is entered in `field`, which may be null, is a code at any speed.
    WedgeListener(QWidget* page, QLineEdit* field, Handlers handlers);

    /// For a page that a scan has just opened: the line feed that may follow it arrives here.
    void takeOverFrom(const WedgeListener& other) {
        lastKeyAt_ = other.lastKeyAt_;
        hasEnded_ = other.hasEnded_;
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool followsQuickly(const QKeyEvent& key) const;
    bool isInLabel() const;
    bool takeKey(const QKeyEvent& key, const QWidget* focus);
    bool takeText(const std::string& text, const QWidget* focus);
    bool takeEnd(const QWidget* focus);
    bool finish();

    QWidget* page_;
    QLineEdit* field_;
    Handlers handlers_;
    QTimer* idle_;
    quint64 gapMilliseconds_;
    quint64 lastKeyAt_ = 0;
    std::string code_;
    /// Of a character that is sent as Alt and its number on the keypad.
    std::string keypadDigits_;
    /// A scan has just ended, and a line feed may follow its carriage return.
    bool hasEnded_ = false;
};

} // namespace lotgate::gui
