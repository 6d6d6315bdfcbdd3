#pragma once

#include "app/gui/common/page.h"

#include <QElapsedTimer>

class QProgressBar;

namespace lotgate::gui {

class ClassCounters;
class FixtureDriver;
class UnitEditor;

/// Takes a lot through its sample, one unit at a time. Going back to a recorded unit is how it is amended.
class InspectionPage : public Page {
    Q_OBJECT

public:
    /// Opens at the given unit, or else at the next to be inspected.
    InspectionPage(Station& station, FixtureDriver& fixture, Lot lot, std::optional<int> unit);

    bool mayLeave() override;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* newHeader();
    QLayout* newFooter();

    bool isRecorded() const { return unit_ <= lot_.inspected(); }
    bool isPastLastUnit() const;
    bool hasUnsavedWork() const;
    UnitEntry recordedEntry() const;

    void showUnit(int unit, const std::optional<UnitEntry>& entry = {});
    void openPictures(QStringList paths);
    bool mayUsePictures(const UnitEntry& entry);
    void showAnnouncement();
    void showActions();
    void step(int direction);
    void finishUnit();
    void amendUnit();
    void undo();
    void closeLot();

    Lot lot_;
    int unit_ = 1;
    QElapsedTimer sinceLastUnit_;
    int bounceMilliseconds_ = 100;
    QLabel* title_;
    QLabel* place_;
    QProgressBar* progress_;
    Banner* announcement_;
    ClassCounters* counters_;
    Banner* verdict_;
    UnitEditor* editor_;
    QPushButton* previous_ = nullptr;
    QPushButton* next_ = nullptr;
    QPushButton* undo_ = nullptr;
    QPushButton* finish_ = nullptr;
    QPushButton* close_ = nullptr;
};

} // namespace lotgate::gui
