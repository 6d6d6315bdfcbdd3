#include "app/gui/camera/picture_files.h"

#include "app/gui/common/file_dialogs.h"

#include <QMimeData>
#include <QSettings>

#include <algorithm>

namespace lotgate::gui {

QStringList pathsIn(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

QStringList askForPictures(QWidget* parent, const QString& title) {
    QSettings settings;
    const QStringList paths =
        askForFiles(parent, title, settings.value("pictureFolder").toString(),
                    QObject::tr("Pictures (*.png *.jpg *.jpeg *.tif *.tiff *.bmp);;All files (*)"));
    if (!paths.isEmpty()) {
        settings.setValue("pictureFolder", QFileInfo(paths.front()).absolutePath());
    }
    return paths;
}

std::vector<std::string> namesOf(const QStringList& paths) {
    std::vector<std::string> names;
    std::ranges::transform(paths, std::back_inserter(names), [](const QString& path) { return path.toStdString(); });
    return names;
}

std::vector<bench::FrameFile> withPaths(std::vector<bench::FrameFile> files, const QStringList& paths,
                                        const Specification& specification) {
    return bench::withFiles(std::move(files), namesOf(paths), specification.part.geometry.kind);
}

std::string chosenGamma() {
    return QSettings().value("gamma", "").toString().toStdString();
}

} // namespace lotgate::gui
