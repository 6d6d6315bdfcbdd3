#include "reports/output_file.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

#include <QRegularExpression>
#include <QSaveFile>

namespace lotgate {

void writeFile(const std::filesystem::path& file, const QByteArray& contents) {
    QSaveFile output(QString::fromStdString(file.string()));
    if (!output.open(QIODevice::WriteOnly) || output.write(contents) < 0 || !output.commit()) {
        throw Fault(phrase("cannot write %1: %2", file.string(), output.errorString().toStdString()));
    }
}

QString safeFileName(const std::string& text) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}_-]+)");
    return QString::fromStdString(text).left(60).replace(unsafe, "_");
}

} // namespace lotgate
