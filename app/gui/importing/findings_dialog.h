#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/inspecting.h"

#include <QCoreApplication>
#include <QDialog>

namespace lotgate::gui {

class BackgroundJob;
class Table;

/// Shows each unit of a findings file as it would be judged, and records the units that were inspected.
class FindingsDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(FindingsDialog)

public:
    /// Asks for a file and shows the dialog. True if units were recorded. Throws Refusal if the lot is not open.
    static bool run(QWidget* parent, Station& station, LotId id);

private:
    struct Judged;

    FindingsDialog(QWidget* parent, Station& station, Lot lot, const QString& file);

    void read();
    void showUnits();
    void showFaults(const std::exception_ptr& thrown);
    void showSummary();
    void record();

    Station& station_;
    Lot lot_;
    std::string file_;
    std::shared_ptr<const Specification> specification_;
    int sampleSize_ = 0;
    QLineEdit* inspected_;
    QComboBox* sheet_;
    QComboBox* encoding_;
    Banner* notice_;
    Table* units_;
    BackgroundJob* job_;
    QPushButton* record_;
    /// Null until a sound file has been read.
    std::shared_ptr<const Judged> judged_;
};

} // namespace lotgate::gui
