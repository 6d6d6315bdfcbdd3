#pragma once

#include <filesystem>
#include <string>

/// A secret is never an argument, which any user of the computer can see.
namespace lotgate::cli {

/// The file's first line. For "-", the next line of standard input. Throws Refusal.
std::string secretIn(const std::filesystem::path& file);

/// Whether standard input is one.
bool hasTerminal();

/// Reads a line from the terminal without showing it.
std::string askForSecret(const std::string& prompt);

} // namespace lotgate::cli
