#include "app/gui/start/opening.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/settings/upkeep_dialogs.h"
#include "app/station/upkeep/choices.h"
#include "database/faults.h"

#include <iostream>

namespace lotgate::gui {
namespace {

/// A file that was deleted or cut to nothing would open as a new station, with no word of what is gone.
bool hasVanished(const std::string& location) {
    std::error_code unknown;
    return db::engineOf(location) == db::Engine::Sqlite &&
           (!std::filesystem::exists(location, unknown) || std::filesystem::is_empty(location, unknown)) &&
           !db::newestVerifiedBackup(backupPlanOf(location).folder).empty();
}

void offerToRestore(const std::string& location, const Surroundings& surroundings) {
    if (const auto file = askForBackupFile(nullptr, backupPlanOf(location).folder); !file.empty()) {
        confirmAndRestore(nullptr, file, [&](const RestoreOrder& order, const db::Progress& progress) {
            if (!hasVanished(location)) {
                return restoreOverDamage(location, surroundings, order, progress);
            }
            Station empty(location, db::IfAbsent::UseEmpty, surroundings);
            return restoreBackup(empty, order, progress);
        });
    }
}

/// False if the user would rather quit.
bool settleVanishedRecords(const std::string& location, const Surroundings& surroundings) {
    enum Answer { Restore, StartEmpty, Quit };
    while (hasVanished(location)) {
        const int answer =
            ask(nullptr, QObject::tr("The records are gone"),
                QObject::tr("%1 is missing or empty, but it has backups.").arg(qt(location)),
                {QObject::tr("&Restore a backup"), QObject::tr("&Start with no records"), QObject::tr("Quit")});
        if (answer != Restore) {
            return answer == StartEmpty;
        }
        offerToRestore(location, surroundings);
    }
    return true;
}

} // namespace

std::unique_ptr<Station> openStation(std::string location, const Surroundings& surroundings) {
    while (settleVanishedRecords(location, surroundings)) {
        try {
            auto station = std::make_unique<Station>(location, db::IfAbsent::Create, surroundings);
            db::hasAccounts(station->connection());
            return station;
        } catch (const std::exception& error) {
            std::cerr << "lotgate: " << error.what() << '\n';
            const bool damaged = dynamic_cast<const db::Damaged*>(&error) != nullptr;
            const int answer = ask(nullptr, QObject::tr("The records cannot be opened"), sentence(error.what()),
                                   {damaged ? QObject::tr("&Restore a backup") : QObject::tr("&Try again"),
                                    QObject::tr("&Use another database"), QObject::tr("Quit")});
            if (answer == 2) {
                return nullptr;
            }
            if (answer == 1 && chooseAnotherDatabase(nullptr, db::withoutPassword(location))) {
                location = chosenDatabase();
            } else if (answer == 0 && damaged) {
                offerToRestore(location, surroundings);
            }
        }
    }
    return nullptr;
}

} // namespace lotgate::gui
