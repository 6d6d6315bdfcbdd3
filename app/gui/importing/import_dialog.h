#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/station.h"

#include <QCoreApplication>
#include <QDialog>

class QTableView;

namespace lotgate::gui {

class BackgroundJob;
class MappingPanel;
class PreviewModel;
struct Preview;

/// Shows what a goods-receipt file would do, and imports it. The work is done on another thread, with a connection
/// of its own.
class ImportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ImportDialog)

public:
    /// Asks for a file and shows the dialog. After an import it calls `imported`, and then the notice gives the counts.
    static void run(QWidget* parent, Station& station, Banner* notice, const std::function<void()>& imported);

    void reject() override;

private:
    ImportDialog(QWidget* parent, Station& station, const QString& file);

    QLayout* newFooter();
    void preview();
    void showPreview(const std::exception_ptr& thrown);
    void showSummary();
    void showRows();
    void showCurrentRow();
    void mapCode();
    void import();

    Station& station_;
    std::string file_;
    QLabel* form_;
    MappingPanel* panel_;
    Banner* notice_;
    PreviewModel* model_;
    QTableView* rows_;
    QLabel* reason_;
    QComboBox* filter_;
    BackgroundJob* job_;
    QPushButton* leaveOut_ = nullptr;
    QPushButton* codes_ = nullptr;
    QPushButton* again_ = nullptr;
    QPushButton* import_ = nullptr;
    std::shared_ptr<const Preview> preview_;
    /// The one that the preview's workbook was read in. Nothing if the file is to be read again.
    std::optional<std::string> encoding_;
    bool importing_ = false;
};

} // namespace lotgate::gui
