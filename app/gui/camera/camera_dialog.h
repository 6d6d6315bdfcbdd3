#pragma once

#include "app/bench/camera_review.h"
#include "app/gui/common/widgets.h"
#include "app/station/station.h"

#include <QDialog>

class QTabBar;

namespace lotgate::gui {

class MarkEditor;

/// One unit's pictures: which pattern each shows, the measuring of them on another thread, and the review.
class CameraDialog : public QDialog {
    Q_OBJECT

public:
    CameraDialog(QWidget* parent, std::shared_ptr<const Specification> specification, UnitEntry entry, int unit);

    /// Shows the entry's own pictures, or measures those at the paths together with them. Gives the entry as the
    /// inspector left it, or nothing if they cancelled.
    std::optional<UnitEntry> run(Station& station, const QStringList& paths);

    /// Shows the entry's pictures, and at once asks for those that were taken after wiping.
    std::optional<UnitEntry> runAfterWiping(Station& station);

    /// For a unit that is still on the bench. Wiping then ends the review, and the caller runs the bench.
    void offerBench();
    bool asksForBench() const { return asksForBench_; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void reject() override;

private:
    QLayout* newFrameBar();
    void load(Station& station);
    std::optional<UnitEntry> outcome();
    void choosePattern(std::optional<Pattern> pattern);
    void shootAgain();
    /// Takes all of them, or throws and takes none.
    void readFiles(const QStringList& paths);
    void readSecondShot(const QStringList& paths);
    void addFiles(const QStringList& paths);
    bool isOnFile() const;
    void removeFile();
    void showFiles();
    void showPatternOf(int frame);
    bool mayMeasureAgain();
    void measure();
    void inBackground(const std::function<bench::CameraReview()>& work);
    void showReview(std::optional<bench::CameraReview> review, const std::string& error);
    void use();

    std::shared_ptr<const Specification> specification_;
    UnitEntry entry_;
    /// The pictures that are measured. The review's other frames follow them in the tabs.
    std::vector<bench::FrameFile> files_;
    /// The review as it stood before the files were taken, if they follow a wiping.
    std::optional<UnitEntry> beforeWiping_;
    bench::FileConditions conditions_;
    bool asksForBench_ = false;
    /// Counts the analyses begun, so that one which was overtaken is dropped.
    int analysis_ = 0;
    QString measuredScale_;
    Banner* verdict_;
    MarkEditor* editor_;
    QTabBar* tabs_;
    QComboBox* pattern_;
    QLineEdit* scale_;
    QComboBox* gamma_;
    QPushButton* use_;
    QPushButton* wipe_;
    Banner* warning_;
    QWidget* fileTools_ = nullptr;
};

} // namespace lotgate::gui
