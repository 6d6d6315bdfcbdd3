#include "tests/qt/process.h"

#include <QJsonDocument>
#include <QProcess>

namespace lotgate::test {

QJsonObject Finished::json() const {
    return QJsonDocument::fromJson(QByteArray::fromStdString(output)).object();
}

Finished runProgram(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit) {
        throw std::runtime_error((program + ": " + process.errorString()).toStdString());
    }
    return {process.exitCode(), process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

std::string rawTextOfPdf(const std::filesystem::path& file) {
    const Finished finished = runProgram("pdftotext", {"-raw", QString::fromStdString(file.string()), "-"});
    if (finished.status != 0) {
        throw std::runtime_error("pdftotext cannot read " + file.string() + ": " + finished.errors);
    }
    return finished.output;
}

std::string textOfPdf(const std::filesystem::path& file) {
    return QString::fromStdString(rawTextOfPdf(file)).simplified().toStdString();
}

} // namespace lotgate::test
