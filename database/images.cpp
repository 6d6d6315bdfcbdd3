#include "database/images.h"

#include "inspection/core/errors.h"

#include <QCryptographicHash>

namespace lotgate::db {

std::string digestOf(std::string_view contents) {
    return QCryptographicHash::hash(QByteArrayView(contents), QCryptographicHash::Sha256).toHex().toStdString();
}

void addImage(Connection& connection, const std::string& contents) {
    connection.run("INSERT INTO images VALUES (?, ?) ON CONFLICT DO NOTHING", {digestOf(contents), Blob{contents}});
}

std::string loadImage(Connection& connection, const std::string& digest) {
    const auto rows = connection.run("SELECT contents FROM images WHERE digest = ?", {digest});
    const Blob* const blob = rows.empty() ? nullptr : rows[0][0].blob();
    if (blob == nullptr || digestOf(blob->bytes) != digest) {
        throw Fault("the picture " + digest + " is missing from the database, or damaged");
    }
    return blob->bytes;
}

} // namespace lotgate::db
