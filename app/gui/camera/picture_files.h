#pragma once

#include "app/bench/camera.h"

#include <QStringList>

class QMimeData;
class QWidget;

/// How a user hands in pictures.
namespace lotgate::gui {

/// The local files in a drag.
QStringList pathsIn(const QMimeData& data);

/// Opens at the folder that was last used. Empty if the user cancelled.
QStringList askForPictures(QWidget* parent, const QString& title);

std::vector<std::string> namesOf(const QStringList& paths);

/// As bench::withFiles.
std::vector<bench::FrameFile> withPaths(std::vector<bench::FrameFile> files, const QStringList& paths,
                                        const Specification& specification);

/// The encoding that was last chosen for pictures, as bench::cameraOptions takes it.
std::string chosenGamma();

} // namespace lotgate::gui
