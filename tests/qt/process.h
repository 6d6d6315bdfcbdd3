#pragma once

#include <QJsonObject>
#include <QStringList>

#include <filesystem>

namespace lotgate::test {

struct Finished {
    int status = -1;
    std::string output;
    std::string errors;

    QJsonObject json() const;
};

/// Throws if the program cannot start or crashes.
Finished runProgram(const QString& program, const QStringList& arguments);

/// A PDF's text as Poppler reads it, with a form feed after each page. Throws if the file is absent or is no PDF.
std::string rawTextOfPdf(const std::filesystem::path& file);

/// The same, with all white space made single spaces.
std::string textOfPdf(const std::filesystem::path& file);

} // namespace lotgate::test
