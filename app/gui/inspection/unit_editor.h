#pragma once

#include "app/gui/common/widgets.h"

class QStackedWidget;

namespace lotgate::gui {

class CyclePanel;
class FindingForm;
class FixtureDriver;
class FixturePanel;
class ModuleView;
class WalkPanel;

/// The unit in hand: the walk, the finding being typed, and the findings so far. It stores nothing.
class UnitEditor : public QWidget {
    Q_OBJECT

public:
    /// The banner shows the unit's verdict as it stands, the finding being typed included. The bench's panel takes the
    /// form's place until the inspector turns to the walk.
    UnitEditor(Inspection inspection, FixtureDriver& fixture, CyclePanel* cycle, Banner* verdict);

    void begin(int unit, UnitEntry entry, bool isNew);

    const UnitEntry& entry() const { return entry_; }
    void setEntry(UnitEntry entry);

    /// Runs the bench's cycle, unless something is half typed.
    void runBench();
    void runBenchAfterWiping();

    /// The inspector is in a finding whose sizes a close-up can give.
    bool awaitsSizes() const;

    /// Fills the sizes of the finding being typed from the picture at the path, or asks for one if that is empty.
    void takeCloseUp(const QString& path);

    /// Something is typed that is not a finding yet.
    bool isTyping() const;

    /// Clears what is typed, or else takes back the last change. Gives whether there was either.
    bool undo();
    bool canUndo() const { return isTyping() || !undoable_.empty(); }

    /// Gives whether nothing is half typed or being checked. If something is, the banner says so.
    bool isAtRest();

    /// Gives whether the unit can be recorded, having asked about spacing. If not, the banner says what is open.
    bool settle();

signals:
    void changed();
    /// The one key that ends a unit.
    void finishRequested();
    void picturesRequested();
    void wipingRequested();

private:
    void showCriterion();
    void showCoverage();
    void showBenchOrForm();
    bool settleSpacing();
    void discardTyped();
    void addTyped();
    void reopenSelected();
    void remove(int index);
    void refresh();
    void showFindings(const Assessment& assessment, std::optional<Position> typedPosition);

    Inspection inspection_;
    int unit_ = 1;
    bool walkMovesByItself_ = false;
    UnitEntry entry_;
    /// The entry before each of the inspector's changes.
    std::vector<UnitEntry> undoable_;
    /// A finding that is back in the form to be edited. Discarding the edit restores it.
    std::optional<Finding> reopened_;
    /// What the typed sizes were measured on. It joins the entry with the finding.
    std::optional<UnitEntry> closeUp_;
    WalkPanel* walk_;
    FindingForm* form_;
    CyclePanel* cycle_;
    QStackedWidget* middle_;
    ModuleView* module_;
    QListWidget* list_;
    QLabel* hint_;
    FixturePanel* fixture_;
    Banner* verdict_;
};

} // namespace lotgate::gui
