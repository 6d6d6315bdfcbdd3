#pragma once

#include "app/bench/cycle/cycle.h"
#include "app/gui/common/widgets.h"
#include "app/station/station.h"

class QProgressBar;

namespace lotgate::gui {

class FixtureDriver;
class LikenessView;
class PictureView;

/// The bench's part in an inspection: it runs the cycle on the unit in hand, and shows how that went and what is still
/// the inspector's.
class CyclePanel : public QFrame {
    Q_OBJECT

public:
    enum class ByHand { No, ThisUnit, FromNowOn };
    enum class Shot { First, AfterWiping };

    CyclePanel(Station& station, FixtureDriver& driver, Lot lot);

    /// Another unit is in hand. The bench is offered only for one that is not recorded yet.
    void begin(int unit, bool isNew);

    /// The unit's entry, whenever it changes.
    void follow(const UnitEntry& entry);

    bool isOffered() const;
    bool isRunning() const { return running_; }

    /// The one key should run the bench, and not record the unit.
    bool isDue() const { return isOffered() && !hasRun_ && byHand_ == ByHand::No; }

    /// Whether it has something to show for this unit.
    bool hasNews() const { return (isOffered() && byHand_ == ByHand::No) || run_.has_value(); }

    /// It is connected, but the inspector has chosen to do without it.
    bool isSetAside() const { return isOffered() && byHand_ != ByHand::No; }

    /// The bench has measured this unit, and can do so again.
    bool mayShootAgain() const { return run_ && isOffered() && !running_; }

    void run(Shot shot = Shot::First);
    void cancel();
    void leaveToHand(ByHand reach);

signals:
    void changed();
    void finished(const lotgate::bench::CycleResult& result, lotgate::gui::CyclePanel::Shot shot);
    void wipingRequested();

private:
    void showStep(const bench::CycleStep& step);
    void showError(const std::exception_ptr& error);
    void showState();
    QString calibrationWarning();
    QString leftText() const;

    Station& station_;
    FixtureDriver& driver_;
    /// Its plans and its draw. Its units are not kept up to date.
    Lot lot_;
    int unit_ = 1;
    int serial_ = 0;
    bool isNew_ = false;
    bool running_ = false;
    bool hasRun_ = false;
    ByHand byHand_ = ByHand::No;
    bool failed_ = false;
    /// Only the simulator needs to be told.
    bool wiped_ = false;
    bool hasMarks_ = false;
    std::optional<BenchRun> run_;
    /// Of the last cycle, and kept for the next unit so that dirt and an overdue calibration stay in sight.
    std::vector<std::string> warnings_;
    std::optional<bench::Likeness> likeness_;
    std::string shownPicture_;
    QLabel* headline_;
    QProgressBar* progress_;
    PictureView* picture_;
    LikenessView* likenessView_;
    Banner* warning_;
    QLabel* left_;
    QPushButton* again_;
    QPushButton* wipe_;
    QPushButton* byHandButton_;
};

} // namespace lotgate::gui
