#pragma once

#include <QByteArray>
#include <QString>

#include <filesystem>

namespace lotgate {

/// Writes the whole file, or leaves what was there. Throws Fault.
void writeFile(const std::filesystem::path& file, const QByteArray& contents);

/// A user's text as part of a file name: letters and digits of any script, and nothing that means a path.
QString safeFileName(const std::string& text);

} // namespace lotgate
