#include "app/gui/main_window.h"

#include "app/gui/calculator/calculator_page.h"
#include "app/gui/common/dialogs.h"
#include "app/gui/decision/decision_page.h"
#include "app/gui/demo/demo_window.h"
#include "app/gui/fixture/fixture_driver.h"
#include "app/gui/fixture/fixture_page.h"
#include "app/gui/fixture/remembered_camera.h"
#include "app/gui/inspection/inspection_page.h"
#include "app/gui/lots/lots_page.h"
#include "app/gui/parts/parts_page.h"
#include "app/gui/people/sign_in.h"
#include "app/gui/receipt/receipt_page.h"
#include "app/gui/settings/records_watch.h"
#include "app/gui/settings/settings_page.h"
#include "app/gui/setup/bench_page.h"
#include "app/gui/suppliers/suppliers_page.h"
#include "app/gui/switching/switching_page.h"
#include "app/station/bench/demo.h"
#include "app/station/bench/running.h"
#include "app/station/people/signing_in.h"
#include "app/station/settings.h"
#include "app/station/specifications.h"
#include "fixtures/camera/back_ends.h"
#include "inspection/core/search.h"

#include <QApplication>
#include <QButtonGroup>
#include <QCloseEvent>

namespace lotgate::gui {

MainWindow::MainWindow(Station& station)
    : station_(station), fixture_(new FixtureDriver), watch_(new RecordsWatch(station, this)), strip_(paragraph()),
      sections_(new QButtonGroup(this)) {
    fixture_->setParent(this);
    fixture_->simulateEffects(simulatedEffectsOf(station_));

    if (isDemo(station_)) {
        connectBench({demoPart,
                      {std::string(fixture::simulatorPort)},
                      rememberedCamera(std::string(camera::simulatorAddress), demoPart)});
    }
    setWindowIcon(iconOf(Tone::Good));
    resize(1366, 730);
    strip_->setObjectName("strip");
    strip_->setWordWrap(false);
    showBar();
    connect(watch_, &RecordsWatch::changed, this, &MainWindow::showTrouble);
    showTrouble();
    station_.setAskToSignIn([this](Station& own) {
        QWidget* const dialog = QApplication::activeModalWidget();
        askToSignInAgain(dialog != nullptr ? dialog : this, own);
        showUser();
    });
    openSection(Lots);
}

MainWindow::~MainWindow() {
    station_.setAskToSignIn({});
}

std::optional<BenchConnection> MainWindow::benchToHandOver(Restart cause) const {
    // A simulator that suited trial records must not follow to the real ones. A real bench does, or the key that ran it
    // would now pass a unit unmeasured.
    if (fixture_->specification() == nullptr ||
        (cause == Restart::OtherRecords && fixture_->request().port == fixture::simulatorPort)) {
        return std::nullopt;
    }
    return BenchConnection{fixture_->specification()->part.number, fixture_->request(), fixture_->camera()};
}

void MainWindow::connectBench(const BenchConnection& connection) {
    const Catalogue& catalogue = catalogueOf(station_);
    if (const auto parts = catalogue.parts(); findBy(parts, &Part::number, connection.part) != nullptr) {
        fixture_->connectTo(std::make_shared<Specification>(catalogue.specification(connection.part)),
                            connection.fixture);
        fixture_->useCamera(connection.camera);
    }
}

void MainWindow::showBar() {
    setWindowTitle(isDemo(station_) ? tr("Lotgate: simulated demo") : "Lotgate");
    for (QAbstractButton* const former : sections_->buttons()) {
        sections_->removeButton(former);
    }
    auto* const top = new QWidget;
    top->setLayout(stack({newBar(), strip_}, 0));
    setMenuWidget(top);
    top->show();
    sections_->button(section_)->setChecked(true);
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::LanguageChange && page_ != nullptr) {
        showBar();
        showTrouble();
        // Another window may be in the middle of a unit, so it keeps its screen until that is left.
        if (page_->findChild<QWidget*>("languageChoice") != nullptr) {
            open(section_, std::function(newPage_));
        }
    }
}

void MainWindow::showTrouble() {
    strip_->setText(watch_->trouble());
    strip_->setToolTip(watch_->trouble().toHtmlEscaped());
    strip_->setVisible(!strip_->text().isEmpty());
}

QWidget* MainWindow::newBar() {
    auto* const bar = new QFrame;
    bar->setObjectName("bar");
    bar->setProperty("simulated", isDemo(station_));
    auto* const line = row({label(isDemo(station_) ? tr("Simulated") : "Lotgate", "brand"), 10});
    line->setContentsMargins(18, 0, 8, 0);
    line->setSpacing(0);
    bar->setLayout(line);
    const QStringList names{tr("Lots"),    tr("Switching"), tr("Calculator"), tr("Parts"),
                            tr("Fixture"), tr("Suppliers"), tr("Bench"),      tr("Settings")};
    for (int index = 0; index < names.size(); ++index) {
        auto* const tab = button(names[index], QKeySequence(Qt::Key_F2 + index), this,
                                 [this, index] { openSection(static_cast<Section>(index)); });
        tab->setCheckable(true);
        tab->setFocusPolicy(Qt::NoFocus);
        sections_->addButton(tab, index);
        line->addWidget(tab);
    }
    user_ = button({}, QKeySequence("Ctrl+U"), this, [this] { changeUser(); });
    user_->setFocusPolicy(Qt::NoFocus);
    line->addStretch();
    line->addWidget(user_);
    showUser();
    return bar;
}

void MainWindow::openSection(Section section) {
    open(section, [this, section]() -> Page* {
        switch (section) {
        case Switching:
            return new SwitchingPage(station_);
        case Calculator:
            return new CalculatorPage(station_);
        case Parts:
            return new PartsPage(station_);
        case Fixture:
            return new FixturePage(station_, *fixture_);
        case Suppliers:
            return new SuppliersPage(station_);
        case Bench:
            return new BenchPage(station_, *fixture_);
        case Settings:
            return newSettingsPage();
        case Lots:
            break;
        }
        auto* const lots = new LotsPage(station_);
        connect(lots, &LotsPage::demoRequested, this, [this] { openDemo(this); });
        return lots;
    });
}

void MainWindow::openLot(LotId id, std::optional<int> unit) {
    open(Lots, [this, id, unit]() -> Page* {
        Lot lot = station_.lot(id);
        if (lot.state == LotState::Waiting) {
            return new ReceiptPage(station_, std::move(lot));
        }
        if (lot.state == LotState::InProgress || unit) {
            return new InspectionPage(station_, *fixture_, std::move(lot), unit);
        }
        return new DecisionPage(station_, std::move(lot));
    });
}

Page* MainWindow::newSettingsPage() {
    auto* const page = new SettingsPage(station_);
    connect(page, &SettingsPage::restartRequested, this, &MainWindow::restartRequested);
    connect(page, &SettingsPage::accountsChanged, this, &MainWindow::showUser);
    connect(page, &SettingsPage::backedUp, watch_, &RecordsWatch::backupSucceeded);
    return page;
}

void MainWindow::open(Section section, const std::function<Page*()>& newPage) {
    bool hasLeft = false;
    try {
        if (page_ == nullptr || page_->mayLeave()) {
            // No module stays powered behind a screen that does not show it.
            fixture_->cancel();
            fixture_->powerDown();
            const bool locked = needsSignIn(station_);
            if (page_ != nullptr) {
                page_->leave();
                hasLeft = true;
            }
            present(locked ? newSignInPage() : newPage());
            section_ = section;
            newPage_ = newPage;
        }
    } catch (const std::exception& error) {
        ask(this, tr("This cannot be opened"), sentence(error.what()), {tr("&Close")});
        if (hasLeft) {
            page_->comeBack();
        }
    }
    sections_->button(section_)->setChecked(true);
}

Page* MainWindow::newSignInPage() {
    auto* const page = new SignInPage(station_);
    connect(page, &SignInPage::signedIn, this, [this] { open(section_, std::function(newPage_)); });
    return page;
}

void MainWindow::present(Page* page) {
    connect(page, &Page::lotsRequested, this, [this] { openSection(Lots); });
    connect(page, &Page::lotRequested, this, &MainWindow::openLot);
    connect(page, &Page::newLotRequested, this,
            [this] { open(Lots, [this] { return new ReceiptPage(station_, std::nullopt); }); });
    page_ = page;
    setCentralWidget(page);
    page->show();
    page->setFocus();
    showUser();
}

void MainWindow::changeUser() {
    if (page_ == nullptr || page_->inherits(SignInPage::staticMetaObject.className())) {
        return;
    }
    if (station_.account() || needsSignIn(station_)) {
        if (page_->mayLeave()) {
            fixture_->cancel();
            fixture_->powerDown();
            page_->leave();
            station_.signOut();
            present(newSignInPage());
        }
        return;
    }
    FormDialog dialog(this, tr("Who is inspecting?"), tr("This name goes on every record from now on."));
    QLineEdit* const name = dialog.addField(tr("Name"), "user", qt(station_.user()));
    name->selectAll();
    page_->leave();
    dialog.run(tr("Change"), [&] { station_.setUser(textOf(name)); });
    page_->comeBack();
    showUser();
}

void MainWindow::showUser() {
    const QString name = fontMetrics().elidedText(qt(station_.user()), Qt::ElideRight, 130).replace('&', "&&");
    setCaption(user_, name, QKeySequence("Ctrl+U"));
    user_->setToolTip(station_.account() ? tr("Sign out") : tr("Change the name on the records"));
    user_->setVisible(page_ != nullptr && !page_->inherits(SignInPage::staticMetaObject.className()));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(page_ == nullptr || page_->mayLeave());
    if (event->isAccepted() && page_ != nullptr && watch_->isConnected()) {
        page_->leave();
    }
}

} // namespace lotgate::gui
