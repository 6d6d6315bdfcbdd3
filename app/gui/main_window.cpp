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
#include "app/gui/receipt/receipt_page.h"
#include "app/gui/setup/bench_page.h"
#include "app/gui/switching/switching_page.h"
#include "app/station/bench/demo.h"
#include "app/station/settings.h"
#include "app/station/specifications.h"
#include "fixtures/camera/back_ends.h"

#include <QButtonGroup>
#include <QCloseEvent>

namespace lotgate::gui {

MainWindow::MainWindow(Station& station)
    : station_(station), fixture_(new FixtureDriver), sections_(new QButtonGroup(this)) {
    fixture_->setParent(this);
    setWindowTitle(isDemo(station_) ? tr("Lotgate: simulated demo") : "Lotgate");
    if (isDemo(station_)) {
        fixture_->connectTo(std::make_shared<Specification>(catalogueOf(station_).specification(demoPart)),
                            {std::string(fixture::simulatorPort)});
        fixture_->useCamera(rememberedCamera(std::string(camera::simulatorAddress), demoPart));
    }
    setWindowIcon(iconOf(Tone::Good));
    resize(1366, 730);
    setMenuWidget(newBar());
    openSection(Lots);
}

QWidget* MainWindow::newBar() {
    auto* const bar = new QFrame;
    bar->setObjectName("bar");
    bar->setProperty("simulated", isDemo(station_));
    auto* const line = row({label(isDemo(station_) ? tr("Simulated") : "Lotgate", "brand"), 10});
    line->setContentsMargins(18, 0, 8, 0);
    line->setSpacing(0);
    bar->setLayout(line);
    const QStringList names{tr("Lots"), tr("Switching"), tr("Calculator"), tr("Parts"), tr("Fixture"), tr("Bench")};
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
    open(section, [&]() -> Page* {
        switch (section) {
        case Switching:
            return new SwitchingPage(station_);
        case Calculator:
            return new CalculatorPage(station_);
        case Parts:
            return new PartsPage(station_);
        case Fixture:
            return new FixturePage(station_, *fixture_);
        case Bench:
            return new BenchPage(station_, *fixture_);
        case Lots:
            break;
        }
        auto* const lots = new LotsPage(station_);
        connect(lots, &LotsPage::demoRequested, this, [this] { openDemo(this); });
        return lots;
    });
}

void MainWindow::openLot(LotId id, std::optional<int> unit) {
    open(Lots, [&]() -> Page* {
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

void MainWindow::open(Section section, const std::function<Page*()>& newPage) {
    try {
        if (page_ == nullptr || page_->mayLeave()) {
            // No module stays powered behind a screen that does not show it.
            fixture_->cancel();
            fixture_->powerDown();
            Page* const page = newPage();
            connect(page, &Page::lotsRequested, this, [this] { openSection(Lots); });
            connect(page, &Page::lotRequested, this, &MainWindow::openLot);
            connect(page, &Page::newLotRequested, this,
                    [this] { open(Lots, [this] { return new ReceiptPage(station_, std::nullopt); }); });
            page_ = page;
            section_ = section;
            setCentralWidget(page);
            page->show();
            page->setFocus();
        }
    } catch (const std::exception& error) {
        ask(this, tr("This cannot be opened"), error.what(), {tr("&Close")});
    }
    sections_->button(section_)->setChecked(true);
}

void MainWindow::changeUser() {
    FormDialog dialog(this, tr("Who is inspecting?"), tr("This name goes on every record from now on."));
    QLineEdit* const name = dialog.addField(tr("Name"), "user", qt(station_.user()));
    name->selectAll();
    dialog.run(tr("Change"), [&] { station_.setUser(textOf(name)); });
    showUser();
}

void MainWindow::showUser() {
    const QString name = fontMetrics().elidedText(qt(station_.user()), Qt::ElideRight, 220).replace('&', "&&");
    setCaption(user_, tr("Inspector: %1").arg(name), QKeySequence("Ctrl+U"));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(page_ == nullptr || page_->mayLeave());
}

} // namespace lotgate::gui
