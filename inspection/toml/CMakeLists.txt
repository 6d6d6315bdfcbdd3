find_package(PkgConfig REQUIRED)
# Debian's CMake package for toml++ gives only the header-only form; pkg-config gives the shared library.
pkg_check_modules(Toml REQUIRED IMPORTED_TARGET tomlplusplus)
lotgate_library(lotgate_toml)
target_link_libraries(lotgate_toml PUBLIC lotgate_core PRIVATE PkgConfig::Toml)
