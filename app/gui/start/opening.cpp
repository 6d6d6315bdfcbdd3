#include "app/gui/start/opening.h"

#include "app/gui/common/dialogs.h"
#include "app/gui/settings/upkeep_dialogs.h"
#include "app/station/upkeep/choices.h"
#include "database/faults.h"

#include <iostream>

namespace lotgate::gui {
namespace {

void offerToRestore(const std::string& location, const Surroundings& surroundings) {
    if (const auto file = askForBackupFile(nullptr, backupPlanOf(location).folder); !file.empty()) {
        confirmAndRestore(nullptr, file, [&](const RestoreOrder& order, const db::Progress& progress) {
            return restoreOverDamage(location, surroundings, order, progress);
        });
    }
}

} // namespace

std::unique_ptr<Station> openStation(std::string location, const Surroundings& surroundings) {
    while (true) {
        try {
            auto station = std::make_unique<Station>(location, db::IfAbsent::Create, surroundings);
            db::hasAccounts(station->connection());
            return station;
        } catch (const std::exception& error) {
            std::cerr << "lotgate: " << error.what() << '\n';
            const bool damaged = dynamic_cast<const db::Damaged*>(&error) != nullptr;
            const int answer = ask(nullptr, QObject::tr("The records cannot be opened"), shown(qt(error.what())),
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
}

} // namespace lotgate::gui
