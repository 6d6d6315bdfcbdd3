#pragma once

#include <filesystem>

namespace lotgate {

/// Where a module that is loaded on demand lies: beside the program in a build folder, and in ../lib/lotgate once it is
/// installed, under whatever prefix.
std::filesystem::path moduleFile(const std::string& name);

} // namespace lotgate
