#pragma once

#include "app/bench/camera_review.h"
#include "app/gui/common/widgets.h"
#include "app/station/station.h"

#include <QDialog>

class QMimeData;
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

    /// The local files in a drag.
    static QStringList pathsIn(const QMimeData& data);
    static QStringList askForFiles(QWidget* parent);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void reject() override;

private:
    QLayout* newFrameBar();
    /// Takes all of them, or throws and takes none.
    void readFiles(const QStringList& paths);
    void addFiles(const QStringList& paths);
    void removeFile();
    void showFiles();
    bool mayMeasureAgain();
    void measure();
    void inBackground(const std::function<bench::CameraReview()>& work);
    void use();

    std::shared_ptr<const Specification> specification_;
    UnitEntry entry_;
    std::vector<bench::FrameFile> files_;
    std::vector<bench::Calibration> calibrations_;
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
    QWidget* fileTools_ = nullptr;
};

} // namespace lotgate::gui
