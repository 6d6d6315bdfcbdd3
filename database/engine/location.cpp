#include "database/engine/location.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

#include <QRegularExpression>
#include <QStandardPaths>
#include <QStorageInfo>
#include <QUrl>

namespace lotgate::db {
namespace {

/// A password is often typed without escaping, so it runs to the last "@" that is not in an option's value.
QRegularExpressionMatch partsOfUrl(const std::string& location) {
    static const QRegularExpression url(
        R"(^(?<scheme>[^:]*)://(?:(?<user>[^:/?]*)(?<colon>:(?<password>(?:(?!\?\w+=).)*))?@)?)"
        R"((?<host>\[[^\]]*\]|[^:/?]*)(?::(?<port>[^/?]*))?(?:/(?<dbname>[^?]*))?(?:\?(?<options>.*))?$)",
        QRegularExpression::DotMatchesEverythingOption);
    return url.match(QString::fromStdString(location));
}

std::string decoded(const QString& text) {
    return QByteArray::fromPercentEncoding(text.toUtf8()).toStdString();
}

} // namespace

Engine engineOf(const std::string& location) {
    return location.find("://") == std::string::npos ? Engine::Sqlite : Engine::Postgres;
}

std::map<std::string, std::string> serverParameters(const std::string& location) {
    static const QRegularExpression port(R"(^\d{0,5}$)");
    static const QRegularExpression option(R"(^([a-z_]+)=([^;]*)$)");
    const QRegularExpressionMatch url = partsOfUrl(location);
    const std::string form = fixedPhrase("a server is given as postgresql://USER@HOST:PORT/DATABASE");
    if (!QStringList{"postgresql", "postgres"}.contains(url.captured("scheme")) ||
        !port.match(url.captured("port")).hasMatch()) {
        throw Refusal(form);
    }
    std::map<std::string, std::string> parameters;
    for (const char* const name : {"user", "password", "host", "port", "dbname"}) {
        if (!url.captured(name).isEmpty()) {
            parameters[name] = decoded(url.captured(name));
        }
    }
    if (url.captured("host").startsWith('[')) {
        parameters["host"] = decoded(url.captured("host").mid(1).chopped(1));
    }
    for (const QString& each : url.captured("options").split('&', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch pair = option.match(each);
        if (!pair.hasMatch()) {
            throw Refusal(form + ", " + phrase("with any options as ?NAME=VALUE&NAME=VALUE"));
        }
        parameters[pair.captured(1).toStdString()] = decoded(pair.captured(2));
    }
    return parameters;
}

std::string withoutPassword(const std::string& location) {
    if (engineOf(location) == Engine::Sqlite) {
        return location;
    }
    const QRegularExpressionMatch url = partsOfUrl(location);
    if (!url.hasMatch()) {
        return "postgresql://";
    }
    QString text = QString::fromStdString(location);
    if (url.hasCaptured("options")) {
        QStringList options = url.captured("options").split('&');
        options.removeIf([](const QString& each) { return each.section('=', 0, 0).endsWith("password"); });
        text = text.left(url.capturedStart("options") - 1) + (options.isEmpty() ? "" : "?" + options.join('&'));
    }
    if (url.hasCaptured("colon")) {
        text.remove(url.capturedStart("colon"), url.capturedLength("colon"));
    }
    return text.toStdString();
}

std::string withPassword(const std::string& location, const std::string& password) {
    return password.empty() ? location
                            : location + (location.find('?') == std::string::npos ? "?" : "&") +
                                  "password=" + QByteArray::fromStdString(password).toPercentEncoding().toStdString();
}

std::string shortNameOf(const std::string& location) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}_-]+)");
    const std::string name = engineOf(location) == Engine::Sqlite ? std::filesystem::path(location).stem().string()
                                                                  : serverParameters(location)["dbname"];
    return name.empty() ? "lotgate" : QString::fromStdString(name).left(40).replace(unsafe, "_").toStdString();
}

std::filesystem::path usualBackupFolder(const std::string& location) {
    const std::filesystem::path parent =
        engineOf(location) == Engine::Sqlite
            ? std::filesystem::absolute(location).parent_path()
            : std::filesystem::path(
                  QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation).toStdString()) /
                  "lotgate";
    return parent / (shortNameOf(location) + "-backups");
}

bool isNetworkFileSystem(const std::string& type) {
    static const QRegularExpression network(
        R"(^(nfs\d?|cifs|smb\w*|afs|ceph|ncpfs|lustre|davfs|fuse\.(sshfs|gvfsd-fuse|kio-fuse|rclone|glusterfs|)"
        R"(davfs2?|s3fs|smbnetfs|curlftpfs|ceph-fuse))$)");
    return network.match(QString::fromStdString(type)).hasMatch();
}

std::string shareWarning(const std::string& location) {
    if (engineOf(location) != Engine::Sqlite || location.empty()) {
        return {};
    }
    std::error_code unknown;
    std::filesystem::path place = std::filesystem::absolute(location, unknown);
    while (place.has_relative_path() && !std::filesystem::exists(place, unknown)) {
        place = place.parent_path();
    }
    const std::string type = QStorageInfo(QString::fromStdString(place.string())).fileSystemType().toStdString();
    return isNetworkFileSystem(type)
               ? phrase("%1 is on a network share (%2), where SQLite can lose records. Use a local disk, or PostgreSQL",
                        location, type)
               : "";
}

} // namespace lotgate::db
