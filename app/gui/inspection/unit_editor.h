#pragma once

#include "app/gui/common/widgets.h"

class QListWidget;

namespace lotgate::gui {

class FindingForm;
class ModuleView;
class WalkPanel;

/// The unit in hand: the walk, the finding being typed, and the findings so far. It stores nothing.
class UnitEditor : public QWidget {
    Q_OBJECT

public:
    /// The banner shows the unit's verdict as it stands, the finding being typed included.
    UnitEditor(Inspection inspection, Banner* verdict);

    void begin(int unit, std::vector<Finding> findings);

    const std::vector<Finding>& findings() const { return findings_; }

    /// Something is typed that is not a finding yet.
    bool isTyping() const;

    /// Clears what is typed, or else takes back the last finding. Gives whether there was either.
    bool undo();

    /// Asks about any spacing that positions do not settle. Gives false if the inspector cancels.
    bool settleSpacing();

signals:
    void changed();
    /// The one key that ends a unit.
    void finishRequested();

private:
    void showCriterion();
    void addTyped();
    void reopenSelected();
    void remove(int index);
    void refresh();
    void showVerdict(const UnitVerdict& verdict, bool typing);
    void showFindings(const UnitVerdict& verdict, std::optional<Position> typedPosition);

    Inspection inspection_;
    int unit_ = 1;
    std::vector<Finding> findings_;
    WalkPanel* walk_;
    FindingForm* form_;
    ModuleView* module_;
    QListWidget* list_;
    QLabel* hint_;
    Banner* verdict_;
};

} // namespace lotgate::gui
