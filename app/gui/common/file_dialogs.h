#pragma once

#include <QDir>
#include <QFileDialog>

/// Each gives nothing if the user cancelled. `start` is a folder, or a file to propose.
namespace lotgate::gui {

QString askForFile(QWidget* parent, const QString& title, const QString& start, const QString& filters);
QStringList askForFiles(QWidget* parent, const QString& title, const QString& start, const QString& filters);
QString askForFolder(QWidget* parent, const QString& title, const QString& start);
QString askWhereToSave(QWidget* parent, const QString& title, const QString& start);

/// For a dialog that has more than these. Qt's own is too small for our font, and clips every column.
void makeRoomIn(QFileDialog& dialog);

} // namespace lotgate::gui
