#include "app/gui/common/file_dialogs.h"

namespace lotgate::gui {
namespace {

QStringList askForPaths(QFileDialog::FileMode mode, QWidget* parent, const QString& title, const QString& start,
                        const QString& filters) {
    QFileDialog dialog(parent, title, start, filters);
    dialog.setFileMode(mode);
    dialog.setAcceptMode(mode == QFileDialog::AnyFile ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
    dialog.setOption(QFileDialog::ShowDirsOnly, mode == QFileDialog::Directory);
    makeRoomIn(dialog);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles() : QStringList();
}

} // namespace

QString askForFile(QWidget* parent, const QString& title, const QString& start, const QString& filters) {
    return askForPaths(QFileDialog::ExistingFile, parent, title, start, filters).value(0);
}

QStringList askForFiles(QWidget* parent, const QString& title, const QString& start, const QString& filters) {
    return askForPaths(QFileDialog::ExistingFiles, parent, title, start, filters);
}

QString askForFolder(QWidget* parent, const QString& title, const QString& start) {
    return askForPaths(QFileDialog::Directory, parent, title, start, {}).value(0);
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& start) {
    return askForPaths(QFileDialog::AnyFile, parent, title, start, {}).value(0);
}

void makeRoomIn(QFileDialog& dialog) {
    dialog.setViewMode(QFileDialog::List);
    dialog.resize(860, 520);
}

} // namespace lotgate::gui
