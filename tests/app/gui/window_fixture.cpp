#include "tests/app/gui/window_fixture.h"

#include "app/gui/fixture/fixture_driver.h"

#include <QApplication>
#include <QRegularExpression>
#include <QSettings>
#include <QTableWidget>
#include <QTest>
#include <QThread>
#include <QTimer>

#include <algorithm>

namespace lotgate::test {
namespace {

constexpr QSize roomOnScreen(1366, 700);

QWidget* frontWindow() {
    if (QWidget* const popup = QApplication::activePopupWidget()) {
        return popup;
    }
    if (QWidget* const dialog = QApplication::activeModalWidget()) {
        return dialog;
    }
    const auto windows = QApplication::topLevelWidgets();
    return *std::ranges::find_if(windows, [](const QWidget* each) { return each->inherits("QMainWindow"); });
}

// With no window manager, nothing else gives the focus back when a dialog closes.
void activateFrontWindow() {
    QWidget* const front = frontWindow();
    if (front->windowType() != Qt::Popup && QApplication::activeWindow() != front) {
        front->activateWindow();
        ASSERT_TRUE(QTest::qWaitFor([&] { return QApplication::activeWindow() == front; }));
    }
}

void press(const QString& key) {
    const QWidget* const front = frontWindow();
    EXPECT_LE(front->minimumSizeHint().width(), roomOnScreen.width()) << "before " << key.toStdString();
    EXPECT_LE(front->minimumSizeHint().height(), roomOnScreen.height()) << "before " << key.toStdString();
    if (key.size() == 1) {
        QTest::keyClick(front->windowHandle(), key.front().toLatin1());
    } else {
        const QKeyCombination combination = QKeySequence(key.mid(1, key.size() - 2))[0];
        QTest::keyClick(front->windowHandle(), combination.key(), combination.keyboardModifiers());
    }
}

} // namespace

void WindowFixture::SetUp() {
    gui::applyTheme();
    // These keys come faster than any finger's.
    QSettings().setValue("bounceMilliseconds", 0);
    QSettings().setValue("scanGapMilliseconds", 0);
    openWindow();
}

void WindowFixture::openWindow() {
    window = std::make_unique<gui::MainWindow>(station);
    window->resize(roomOnScreen);
    window->show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
}

void WindowFixture::TearDown() {
    window.reset();
    QSettings().clear();
}

void WindowFixture::type(const QString& keys, std::vector<Step> steps) {
    auto step = steps.begin();
    QStringList left;
    for (auto matches = QRegularExpression(R"(\{[^}]*\}|.)").globalMatch(keys); matches.hasNext();) {
        left << matches.next().captured();
    }
    // A key that opens a dialog does not return until the dialog closes, so each is sent from the event loop: when the
    // key before has returned, or is waiting in a dialog's own loop.
    QEventLoop loop;
    std::vector<int> waitingAtLevel;
    std::function<void()> next = [&] {
        QTimer::singleShot(1, &loop, next);
        const int level = QThread::currentThread()->loopLevel();
        const bool inDialog = !frontWindow()->inherits("QMainWindow");
        if (!waitingAtLevel.empty() && (level <= waitingAtLevel.back() || !inDialog)) {
            return;
        }
        if (!left.isEmpty()) {
            waitingAtLevel.push_back(level);
            activateFrontWindow();
            const QString key = left.takeFirst();
            key == "{}" ? (*step++)() : press(key);
            waitingAtLevel.pop_back();
        } else if (inDialog) {
            ADD_FAILURE() << "a dialog was left open: " << frontWindow()->windowTitle().toStdString();
            frontWindow()->close();
        } else {
            loop.quit();
        }
    };
    // Later than anything that the window has put off until the event loop runs.
    QTimer::singleShot(5, &loop, next);
    loop.exec();
}

void WindowFixture::await(const std::function<bool()>& condition) {
    ASSERT_TRUE(QTest::qWaitFor(condition, 240'000));
}

void WindowFixture::click(const QString& caption) {
    for (QPushButton* const each : window->findChildren<QPushButton*>()) {
        if (each->isVisible() && each->text().startsWith(caption)) {
            each->click();
            return;
        }
    }
    FAIL() << "no button is named " << caption.toStdString();
}

std::unique_ptr<QObject> WindowFixture::meet(const QString& title, const std::function<void(QDialog&)>& step) {
    auto timer = std::make_unique<QTimer>();
    QObject::connect(timer.get(), &QTimer::timeout, [title, step, own = timer.get()] {
        auto* const dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog != nullptr && dialog->windowTitle() == title) {
            own->stop();
            step(*dialog);
        }
    });
    timer->start(20);
    return timer;
}

std::string WindowFixture::cell(const QString& table, int line, int place) {
    return find<QTableWidget>(table).item(line, place)->text().toStdString();
}

gui::FixtureDriver& WindowFixture::driver() {
    return *window->findChild<gui::FixtureDriver*>();
}

LotId WindowFixture::inspect(const char* part, int quantity) {
    const LotId id = startLot(station, receive(part, quantity)).id;
    type("{F2}{Return}");
    return id;
}

} // namespace lotgate::test
