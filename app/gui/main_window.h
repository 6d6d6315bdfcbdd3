#pragma once

#include "app/station/station.h"

#include <QMainWindow>

class QButtonGroup;
class QPushButton;

namespace lotgate::gui {

class FixtureDriver;
class Page;

/// The bar of sections, and the one screen below it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Station& station);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    enum Section { Lots, Switching, Calculator, Parts, Fixture, Bench };

    QWidget* newBar();
    void openSection(Section section);
    void openLot(LotId id, std::optional<int> unit);
    void open(Section section, const std::function<Page*()>& newPage);
    void changeUser();
    void showUser();

    Station& station_;
    FixtureDriver* fixture_;
    QButtonGroup* sections_;
    QPushButton* user_ = nullptr;
    Page* page_ = nullptr;
    Section section_ = Lots;
};

} // namespace lotgate::gui
