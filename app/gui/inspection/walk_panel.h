#pragma once

#include "inspection/lot/lot.h"

#include <QKeySequence>
#include <QWidget>

class QListWidget;
class QTabBar;

namespace lotgate::gui {

/// The part's criteria, step by step. Up and Down walk through all of them, Left and Right change the step, and a
/// digit picks one of the first nine.
class WalkPanel : public QWidget {
    Q_OBJECT

public:
    explicit WalkPanel(Inspection inspection);

    /// Starts the walk for a unit. Criteria that can no longer count on it are greyed, and passed over by the arrows.
    void begin(int unit);

    /// Marks the criteria that the bench has judged. The arrows pass over them too.
    void setCovered(const std::vector<std::string>& ids);

    const Criterion& current() const;
    void select(const Criterion& criterion);

    /// While it is locked the criterion cannot change, and an attempt only gives blocked().
    void setLocked(bool locked);

signals:
    void blocked();
    void currentChanged();
    void clicked();
    /// By Enter or a digit: the inspector has seen this defect.
    void confirmed();
    /// The inspector has pressed one of the walk's keys, or clicked in it.
    void touched();
    void footSwitchPressed();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showStep();
    void walk(int direction);
    bool isAsked(const Criterion& criterion) const;
    bool takesFootSwitch(QEvent* event);

    Inspection inspection_;
    int unit_ = 1;
    bool locked_ = false;
    std::vector<std::string> covered_;
    /// For a foot switch that sends some other key than Space.
    QKeySequence footSwitch_;
    /// The criteria under each tab.
    std::vector<std::vector<const Criterion*>> steps_;
    QTabBar* tabs_;
    QListWidget* list_;
};

} // namespace lotgate::gui
