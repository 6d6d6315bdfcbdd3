#pragma once

#include "app/gui/common/widgets.h"

#include <filesystem>

namespace lotgate::gui {

enum class FileKinds { Report, Label, Pdf };

/// Asks where to save, starting from the folder that was used last. Then writes, and says so in the notice.
/// What `write` throws is passed on.
void saveWithDialog(Banner* notice, const QString& title, const std::string& suggestedName, FileKinds kinds,
                    const std::function<void(const std::filesystem::path&)>& write);

} // namespace lotgate::gui
