#include "database/backup/backup.h"

#include "database/backup/copying.h"
#include "database/engine/link.h"
#include "database/faults.h"
#include "inspection/core/phrase.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>

#include <algorithm>
#include <fstream>

namespace lotgate::db {
namespace {

namespace fs = std::filesystem;

constexpr const char* timeInName = "yyyyMMdd-HHmmss";
constexpr const char* unsoundMark = "-unsound";

std::string nameOfTime(Instant instant) {
    return QDateTime::fromSecsSinceEpoch(instant.time_since_epoch().count(), Qt::UTC)
        .toString(timeInName)
        .toStdString();
}

/// A copy holds the hashes of secrets, so no one may read it who cannot read the file that it is made from.
void createAsPrivateAs(const Connection& source, const fs::path& file) {
    std::error_code noModes;
    const fs::file_status status = fs::status(source.location(), noModes);
    if (source.engine() == Engine::Sqlite && !noModes && std::ofstream(file)) {
        fs::permissions(file, status.permissions() | fs::perms::owner_write, noModes);
    }
}

void copyInto(const fs::path& file, Connection& from, const std::vector<Migration>& schema, const Progress& progress) {
    createAsPrivateAs(from, file);
    Connection copy(file.string(), Connection::Opening{.schema = schema});
    // It is flushed once, when it is whole. A row whose parent was removed from outside is copied too.
    for (const char* const pragma : {"journal_mode = OFF", "synchronous = OFF", "foreign_keys = OFF"}) {
        copy.run(std::string("PRAGMA ") + pragma);
    }
    Transaction transaction(copy, Transaction::Mode::Write);
    copyRecords(from, copy, progress);
    transaction.commit();
}

Verification copyAndVerify(Connection& connection, const fs::path& file, const Progress& progress) {
    copyInto(file, connection, {}, partOf(progress, 0, 60));
    Connection written(file.string(), IfAbsent::Refuse);
    return verify(written, {}, partOf(progress, 60, 100));
}

/// Through a bare link, since opening it as a connection could migrate it.
bool isEarlierState(Connection& connection, const fs::path& file) {
    TrailHead head;
    try {
        Link(file.string())
            .run("SELECT number, digest FROM audit_trail ORDER BY number DESC LIMIT 1", {}, [&](const Record& row) {
                head = {row[0].number(), row[1].text()};
            });
    } catch (const std::exception&) {
        return false;
    }
    return isInTrail(connection, head);
}

void requireReplaceable(Connection& connection, const fs::path& file) {
    std::error_code absent;
    if (fs::equivalent(file, connection.location(), absent)) {
        throw Refusal(phrase("%1 is the database itself", file.string()));
    }
    if (fs::is_directory(file, absent)) {
        throw Refusal(phrase("%1 is a folder: give the backup's file name", file.string()));
    }
    if (!fs::exists(file, absent) || fs::is_empty(file, absent)) {
        return;
    }
    if (!isEarlierState(connection, file)) {
        throw Refusal(phrase("%1 is no earlier backup of these records, and was left untouched", file.string()));
    }
}

/// Several stations may back up into one folder, each from its own lotgate.db, so the trail's start is in the name.
std::string seriesOf(Connection& connection) {
    const auto first = connection.run("SELECT digest FROM audit_trail ORDER BY number LIMIT 1");
    const bool usable = !first.empty() && QByteArray::fromHex(first[0][0].text().c_str()).size() == 32;
    return shortNameOf(connection.location()) + "-" + (usable ? first[0][0].text().substr(0, 8) : "empty") + "-";
}

/// Oldest first.
QStringList filesOfSeries(const fs::path& folder, const std::string& series, const QString& ending) {
    const QRegularExpression name("^" + QRegularExpression::escape(QString::fromStdString(series)) + R"(\d{8}-\d{6})" +
                                  ending + "$");
    return QDir(folder).entryList(QDir::Files, QDir::Name).filter(name);
}

} // namespace

Backup writeBackup(Connection& connection, const fs::path& file, const Progress& progress) {
    requireReplaceable(connection, file);
    PendingFile pending(file);
    Backup backup{file, copyAndVerify(connection, pending.path(), progress)};
    if (std::error_code absent; !backup.verification.isSound() && fs::exists(file, absent)) {
        backup.file.replace_filename(file.stem().string() + unsoundMark + file.extension().string());
        requireReplaceable(connection, backup.file);
    }
    pending.putInPlaceAs(backup.file);
    return backup;
}

Backup writeRotatingBackup(Connection& connection, const fs::path& folder, int keep, Instant now,
                           const Progress& progress) {
    const std::string series = seriesOf(connection);
    const std::string stem = series + nameOfTime(now);
    PendingFile pending(folder / (stem + ".db"));
    Backup backup{.verification = copyAndVerify(connection, pending.path(), progress)};
    const std::string ending = backup.verification.isSound() ? ".db" : unsoundMark + std::string(".db");
    backup.file = folder / (stem + ending);
    pending.putInPlaceAs(backup.file);

    QStringList older = filesOfSeries(folder, series, QRegularExpression::escape(QString::fromStdString(ending)));
    // If the clock was put back, the new one is not the last by name.
    older.removeAll(QString::fromStdString(stem + ending));
    older.resize(std::max<qsizetype>(0, older.size() - (keep - 1)));
    for (const QString& name : filesOfSeries(folder, series, R"(\.db\.partial-\w+)")) {
        if (QFileInfo(QDir(folder), name).lastModified().daysTo(QDateTime::currentDateTime()) > 1) {
            older << name;
        }
    }
    for (const QString& name : older) {
        if (QDir(folder).remove(name)) {
            backup.removed.push_back(folder / name.toStdString());
        }
    }
    return backup;
}

std::optional<Instant> lastRotatingBackup(Connection& connection, const fs::path& folder) {
    const std::string series = seriesOf(connection);
    const QStringList names = filesOfSeries(folder, series, QString(R"((%1)?\.db)").arg(unsoundMark));
    if (names.isEmpty()) {
        return std::nullopt;
    }
    const QString time = names.last().mid(QString::fromStdString(series).size(), 15);
    const QDateTime taken(QDate::fromString(time.left(8), "yyyyMMdd"), QTime::fromString(time.mid(9), "HHmmss"),
                          Qt::UTC);
    return Instant(std::chrono::seconds(taken.toSecsSinceEpoch()));
}

std::vector<fs::path> backupsIn(const fs::path& folder) {
    std::vector<fs::path> files;
    for (const QString& name : QDir(folder).entryList({"*.db"}, QDir::Files, QDir::Time)) {
        files.push_back(folder / name.toStdString());
    }
    return files;
}

BackupKind kindOfBackup(const fs::path& file) {
    static const QRegularExpression keepsake(R"(-(before-restore|schema-\d+)-\d{8}-\d{6}(-\d+)?$)");
    const QString stem = QString::fromStdString(file.stem().string());
    if (const auto match = keepsake.match(stem); match.hasMatch()) {
        return match.captured(1) == "before-restore" ? BackupKind::ReplacedByRestore : BackupKind::BeforeUpgrade;
    }
    return stem.endsWith(unsoundMark) ? BackupKind::FailedVerification : BackupKind::Verified;
}

fs::path newestVerifiedBackup(const fs::path& folder) {
    const auto files = backupsIn(folder);
    const auto found = std::ranges::find(files, BackupKind::Verified, kindOfBackup);
    return found == files.end() ? fs::path() : *found;
}

fs::path keepsakeFile(const std::string& location, const std::string& occasion) {
    const std::string stem = shortNameOf(location) + "-" + occasion + "-" +
                             nameOfTime(std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now()));
    fs::path file = usualBackupFolder(location) / (stem + ".db");
    std::error_code absent;
    for (int count = 2; fs::exists(file, absent); ++count) {
        file.replace_filename(stem + "-" + std::to_string(count) + ".db");
    }
    return file;
}

void backUpBeforeMigrating(Connection& connection, const std::vector<Migration>& schema) {
    try {
        PendingFile pending(keepsakeFile(connection.location(), "schema-" + std::to_string(schema.size())));
        if (connection.engine() == Engine::Sqlite) {
            createAsPrivateAs(connection, pending.path());
            // SQLite's own copy, which rests on nothing that this version believes about the tables.
            connection.run("VACUUM INTO ?", {pending.path().string()});
        } else {
            copyInto(pending.path(), connection, schema, {});
        }
        Link written(pending.path().string());
        written.run("PRAGMA integrity_check", {}, [](const Record& row) {
            if (row.at(0).text() != "ok") {
                throw Fault(phrase("the copy is damaged: %1", row[0].text()));
            }
        });
        pending.putInPlace();
    } catch (const Damaged&) {
        throw;
    } catch (const Fault& fault) {
        throw Fault(phrase("%1 needs an upgrade, and was left untouched because no backup could be taken first: %L2",
                           connection.location(), fault.what()));
    }
}

} // namespace lotgate::db
