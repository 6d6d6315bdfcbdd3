#pragma once

#include <string>

namespace lotgate {

constexpr std::size_t shortestSecret = 6;

/// Argon2id, at libsodium's cost for interactive use. Throws Refusal, never quoting it, for a secret that is too short,
/// too long or not one line.
std::string hashOfNewSecret(const std::string& secret);

bool matchesHash(const std::string& secret, const std::string& hash);

} // namespace lotgate
