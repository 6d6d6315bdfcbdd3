#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

namespace lotgate {

/// A whole input file. Throws Refusal, naming it, if it cannot be read or is larger than the limit.
std::string readFile(const std::filesystem::path& file, std::size_t mostMegabytes);

} // namespace lotgate
