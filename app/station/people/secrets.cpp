#include "app/station/people/secrets.h"

#include "inspection/core/errors.h"
#include "inspection/core/phrase.h"
#include "inspection/core/text.h"

#include <QString>
#include <sodium.h>

#include <algorithm>
#include <array>
#include <utility>

namespace lotgate {
namespace {

constexpr qsizetype longestSecret = 200;

/// An accent or a full-width digit may be typed in more than one way.
QString normalised(const std::string& secret) {
    if (sodium_init() < 0) {
        throw Fault(phrase("libsodium cannot start"));
    }
    return QString::fromStdString(secret).normalized(QString::NormalizationForm_KC);
}

} // namespace

std::string hashOfNewSecret(const std::string& secret) {
    const QString text = normalised(secret);
    if (!isValidUtf8(secret) || std::cmp_less(text.size(), shortestSecret) || text.size() > longestSecret ||
        std::ranges::any_of(text, [](QChar letter) { return letter.category() == QChar::Other_Control; })) {
        throw Refusal(phrase("a secret is one line of %1 to %2 characters", shortestSecret, longestSecret));
    }
    const std::string bytes = text.toStdString();
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    if (crypto_pwhash_str(hash.data(), bytes.data(), bytes.size(), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                          crypto_pwhash_MEMLIMIT_INTERACTIVE) != 0) {
        throw Fault(phrase("there is not enough memory to hash the secret"));
    }
    return hash.data();
}

bool matchesHash(const std::string& secret, const std::string& hash) {
    const std::string bytes = normalised(secret).toStdString();
    return crypto_pwhash_str_verify(hash.c_str(), bytes.data(), bytes.size()) == 0;
}

} // namespace lotgate
