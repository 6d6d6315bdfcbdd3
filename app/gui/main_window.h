#pragma once

#include "app/bench/cycle/rig.h"
#include "app/gui/settings/restart.h"
#include "app/station/station.h"

#include <QMainWindow>

class QButtonGroup;
class QLabel;
class QPushButton;

namespace lotgate::gui {

class FixtureDriver;
class Page;
class RecordsWatch;

/// What a window hands to the one that takes its place.
struct BenchConnection {
    std::string part;
    bench::FixtureRequest fixture;
    bench::CameraRequest camera;
};

/// The bar of sections, and the one screen below it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Station& station);
    ~MainWindow() override;

    /// Absent if there is none, or if it must not outlast this kind of restart.
    std::optional<BenchConnection> benchToHandOver(Restart cause) const;

    /// Does nothing if these records do not have the part.
    void connectBench(const BenchConnection& connection);

signals:
    void restartRequested(lotgate::gui::Restart cause);

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    enum Section { Lots, Switching, Calculator, Parts, Fixture, Suppliers, Bench, Settings };

    QWidget* newBar();
    void openSection(Section section);
    void openLot(LotId id, std::optional<int> unit);
    void open(Section section, const std::function<Page*()>& newPage);
    Page* newSettingsPage();
    Page* newSignInPage();
    void present(Page* page);
    void changeUser();
    void showBar();
    void showTrouble();
    void showUser();

    Station& station_;
    FixtureDriver* fixture_;
    RecordsWatch* watch_;
    QLabel* strip_;
    QButtonGroup* sections_;
    QPushButton* user_ = nullptr;
    Page* page_ = nullptr;
    Section section_ = Lots;
    /// Makes the screen that was last asked for, which is shown again after a sign-in.
    std::function<Page*()> newPage_;
};

} // namespace lotgate::gui
