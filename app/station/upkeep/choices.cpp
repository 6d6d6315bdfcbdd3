#include "app/station/upkeep/choices.h"

#include "app/station/surroundings.h"
#include "database/engine/location.h"
#include "database/images.h"
#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

#include <algorithm>

namespace lotgate {
namespace {

/// Named in full, since the command line has no application name.
struct OwnSettings : QSettings {
    OwnSettings() : QSettings("Lotgate", "Lotgate") {}

    QString passwordFile() const { return QFileInfo(fileName()).dir().filePath("server-password"); }

    void save() {
        sync();
        if (status() != NoError) {
            throw Fault(phrase("cannot write %1", fileName().toStdString()));
        }
    }
};

std::string fullLocation(const std::string& location) {
    return db::engineOf(location) == db::Engine::Sqlite
               ? std::filesystem::absolute(location).lexically_normal().string()
               : db::withoutPassword(location);
}

QString keyOf(const std::string& location) {
    return QString::fromStdString(db::digestOf(fullLocation(location)).substr(0, 12));
}

QString backupGroupOf(const std::string& location) {
    return "backups-" + keyOf(location);
}

QString moveKeyOf(const std::string& location) {
    return "moved/" + keyOf(location);
}

} // namespace

std::string chosenDatabase() {
    const OwnSettings settings;
    const std::string location = settings.value("database").toString().toStdString();
    if (location.empty()) {
        return defaultDatabase();
    }
    QFile password(settings.passwordFile());
    return db::engineOf(location) == db::Engine::Postgres && password.open(QFile::ReadOnly)
               ? db::withPassword(location, password.readAll().toStdString())
               : location;
}

void chooseDatabase(const std::string& location) {
    const std::string password =
        db::engineOf(location) == db::Engine::Postgres ? db::serverParameters(location)["password"] : "";
    OwnSettings settings;
    // First, so that one server's password is never sent to another.
    QFile file(settings.passwordFile());
    file.remove();
    settings.setValue("database", location.empty() ? QString() : QString::fromStdString(fullLocation(location)));
    settings.remove(moveKeyOf(location.empty() ? defaultDatabase() : location));
    settings.save();
    if (!password.empty() && (!file.open(QFile::WriteOnly | QFile::NewOnly, QFile::ReadOwner | QFile::WriteOwner) ||
                              file.write(QByteArray::fromStdString(password)) < 0 || !file.flush())) {
        throw Fault(phrase("cannot write %1: %2", file.fileName().toStdString(), file.errorString().toStdString()));
    }
}

void rememberMove(const std::string& file, const std::string& server) {
    // The move is done, so settings that cannot be written must not make it look failed.
    OwnSettings().setValue(moveKeyOf(file), QString::fromStdString(db::withoutPassword(server)));
}

std::string moveWarning(const std::string& location) {
    const std::string server =
        location.empty() ? "" : OwnSettings().value(moveKeyOf(location)).toString().toStdString();
    return server.empty() ? ""
                          : phrase("these records were moved to %1, and nothing that is saved here reaches it", server);
}

std::string warningAbout(const std::string& location) {
    const std::string moved = moveWarning(location);
    return moved.empty() ? db::shareWarning(location) : moved;
}

BackupPlan backupPlanOf(const std::string& location) {
    OwnSettings settings;
    settings.beginGroup(backupGroupOf(location));
    const std::filesystem::path folder = settings.value("folder").toString().toStdString();
    return {settings.value("automatic", true).toBool(), folder.empty() ? db::usualBackupFolder(location) : folder,
            std::clamp(settings.value("keep", BackupPlan().keep).toInt(), 1, BackupPlan::mostKept)};
}

void saveBackupPlan(const std::string& location, const BackupPlan& plan) {
    OwnSettings settings;
    settings.beginGroup(backupGroupOf(location));
    settings.setValue("database", QString::fromStdString(fullLocation(location)));
    settings.setValue("automatic", plan.automatic);
    settings.setValue("folder",
                      plan.folder.empty() ? QString() : QString::fromStdString(std::filesystem::absolute(plan.folder)));
    settings.setValue("keep", plan.keep);
    settings.save();
}

} // namespace lotgate
