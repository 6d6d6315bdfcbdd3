#include "app/station/surroundings.h"

#include <QRandomGenerator>
#include <QStandardPaths>
#include <QSysInfo>
#include <pwd.h>
#include <unistd.h>

namespace lotgate {

Surroundings Surroundings::ofThisComputer() {
    const passwd* const account = getpwuid(getuid());
    return {.user = account != nullptr ? account->pw_name : "user " + std::to_string(getuid()),
            .station = QSysInfo::machineHostName().toStdString(),
            .clock = [] { return std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now()); },
            .randomSeed = [] { return QRandomGenerator::system()->generate64(); }};
}

std::string defaultDatabase() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation).toStdString() + "/lotgate/lotgate.db";
}

} // namespace lotgate
