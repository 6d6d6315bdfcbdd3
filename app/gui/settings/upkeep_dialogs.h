#pragma once

#include "app/station/upkeep/upkeep.h"

class QWidget;

/// The dialogs that the Settings screen shares with the start of the program.
namespace lotgate::gui {

/// Runs a long job on the records behind a progress dialog. False if it was cancelled.
bool runUpkeep(QWidget* parent, const QString& title, const QString& introduction,
               const std::function<void(const db::Progress&)>& work);

/// Asks for a file or a server, checks that it opens, and makes it this computer's. False if the user cancelled.
bool chooseAnotherDatabase(QWidget* parent, const std::string& present);

/// Asks for a server, and gives its URL with any password to the action, until that succeeds or the user cancels.
bool askForServer(QWidget* parent, const QString& title, const QString& introduction, const QString& verb,
                  const std::function<void(const std::string&)>& action);

/// It proposes the newest that was verified. Empty if the user cancelled.
std::filesystem::path askForBackupFile(QWidget* parent, const std::filesystem::path& folder);

/// Asks to confirm, restores through `restore`, which runs on another thread, and says what was done.
bool confirmAndRestore(QWidget* parent, const std::filesystem::path& backup,
                       const std::function<db::Restoration(const RestoreOrder&, const db::Progress&)>& restore);

} // namespace lotgate::gui
