#pragma once

#include "app/gui/common/widgets.h"
#include "app/gui/main_window.h"
#include "tests/app/station/station_fixture.h"

#include <QDialog>

namespace lotgate::test {

/// The real window at the size of a 1366 x 768 screen, driven as from a keyboard.
class WindowFixture : public StationFixture {
protected:
    using Step = std::function<void()>;

    void SetUp() override;
    void TearDown() override;

    /// In place of any that is open.
    void openWindow();

    /// Sends text, and keys in braces such as {Enter} or {Ctrl+N}, each to whatever has the focus at that moment.
    /// Keys that follow one that opens a dialog go to the dialog.
    /// Each {} runs the next of the steps, for what must happen while a dialog is open.
    static void type(const QString& keys, std::vector<Step> steps = {});

    static void await(const std::function<bool()>& condition);

    /// Presses the button whose caption begins so, and returns when its dialogs have closed.
    void click(const QString& caption);

    /// For dialogs that come after work of unknown length, where keys would reach its progress dialog instead. While
    /// the result is kept, `step` is run once on the first dialog with this title.
    [[nodiscard]] static std::unique_ptr<QObject> meet(const QString& title, const std::function<void(QDialog&)>& step);

    template <typename Widget = QWidget>
    Widget& find(const QString& name) {
        for (Widget* const each : window->findChildren<Widget*>(name)) {
            if (each->isVisible()) {
                return *each;
            }
        }
        throw std::runtime_error("nothing visible is named " + name.toStdString());
    }

    std::string banner(const QString& name) {
        return static_cast<gui::Banner&>(find<QFrame>(name)).text().toStdString();
    }
    std::string label(const QString& name) { return find<QLabel>(name).text().toStdString(); }

    std::string cell(const QString& table, int line, int place);
    gui::FixtureDriver& driver();

    /// Starts a lot and opens it from the list.
    LotId inspect(const char* part, int quantity);

    std::unique_ptr<gui::MainWindow> window;
};

} // namespace lotgate::test
