#pragma once

#include "app/gui/common/widgets.h"
#include "app/station/station.h"
#include "inspection/language/language.h"

#include <filesystem>

namespace lotgate::gui {

enum class FileKinds { Report, Label, Pdf };

using WriteReport = std::function<void(const std::filesystem::path&, Language)>;

/// Asks where to save, and in which language, which starts as this computer's last choice, or else as that of the
/// report settings. The notice says that it is saved, and what `write` throws passes through.
void saveWithDialog(Station& station, Banner* notice, const QString& title, const std::string& suggestedName,
                    FileKinds kinds, const WriteReport& write);

} // namespace lotgate::gui
