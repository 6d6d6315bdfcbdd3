#include "database/images.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"

#include <sodium.h>

#include <array>

namespace lotgate::db {

std::string digestOf(std::string_view contents) {
    std::array<std::uint8_t, crypto_hash_sha256_BYTES> digest{};
    crypto_hash_sha256(digest.data(), reinterpret_cast<const std::uint8_t*>(contents.data()), contents.size());
    std::array<char, (2 * digest.size()) + 1> hex{};
    return sodium_bin2hex(hex.data(), hex.size(), digest.data(), digest.size());
}

void addImage(Connection& connection, const std::string& contents) {
    connection.run("INSERT INTO images VALUES (?, ?) ON CONFLICT DO NOTHING", {digestOf(contents), Blob{contents}});
}

std::string loadImage(Connection& connection, const std::string& digest) {
    const auto rows = connection.run("SELECT contents FROM images WHERE digest = ?", {digest});
    const Blob* const blob = rows.empty() ? nullptr : rows[0][0].blob();
    if (blob == nullptr || digestOf(blob->bytes) != digest) {
        throw Fault(phrase("the picture %1 is missing from the database, or damaged", digest));
    }
    return blob->bytes;
}

} // namespace lotgate::db
