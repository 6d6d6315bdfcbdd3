#pragma once

#include "app/gui/common/page.h"

#include <QElapsedTimer>

class QProgressBar;

namespace lotgate::bench {
struct CycleResult;
}

namespace lotgate::gui {

class CameraDialog;
class ClassCounters;
class CyclePanel;
class FixtureDriver;
class UnitEditor;

/// Takes a lot through its sample, one unit at a time. Going back to a recorded unit is how it is amended.
class InspectionPage : public Page {
    Q_OBJECT

public:
    /// Opens at the given unit, or else at the next to be inspected.
    InspectionPage(Station& station, FixtureDriver& fixture, Lot lot, std::optional<int> unit);

    bool mayLeave() override;
    void leave() override;
    void comeBack() override;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* newHeader();
    QLayout* newFooter();

    bool isRecorded() const { return lot_.unit(unit_) != nullptr; }
    bool isPastLastUnit() const;
    bool hasUnsavedWork() const;
    UnitEntry recordedEntry() const;
    /// One past the sample if there is none for this inspector.
    int nextUnit() const;
    /// The nearest that can be shown, before or after this one.
    std::optional<int> neighbour(int direction) const;
    /// The first that is in another's hand.
    const UnitInHand* othersUnit() const;

    void showUnit(int unit, const std::optional<UnitEntry>& entry = {});
    void openPictures(QStringList paths);
    void shootAfterWiping();
    /// Runs the dialog, and takes the entry that it gives.
    void review(const std::function<std::optional<UnitEntry>(CameraDialog&)>& run);
    void takeCycle(const bench::CycleResult& result, bool afterWiping);
    bool mayUsePictures(const UnitEntry& entry);
    void showAnnouncement();
    void showActions();
    void step(int direction);
    void finishUnit();
    void saveUnit();
    void catchUpAfterRefusal();
    void takeUnit();
    void takeOver();
    void lookForNews();
    void amendUnit();
    void undo();
    void closeLot();

    Lot lot_;
    int unit_ = 1;
    QElapsedTimer sinceLastUnit_;
    int bounceMilliseconds_ = bounceMilliseconds();
    /// What the bench left to the inspector's eye, until they have said that they will check it.
    std::vector<std::string> unreadCaveats_;
    QLabel* title_;
    QLabel* place_;
    QProgressBar* progress_;
    Banner* announcement_;
    ClassCounters* counters_;
    Banner* verdict_;
    CyclePanel* cycle_;
    UnitEditor* editor_;
    QPushButton* previous_ = nullptr;
    QPushButton* next_ = nullptr;
    QPushButton* undo_ = nullptr;
    QPushButton* finish_ = nullptr;
    QPushButton* close_ = nullptr;
    QPushButton* takeOver_ = nullptr;
};

} // namespace lotgate::gui
