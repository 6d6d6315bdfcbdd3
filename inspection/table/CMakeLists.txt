find_package(PkgConfig REQUIRED)
pkg_check_modules(workbook_libraries REQUIRED IMPORTED_TARGET GLOBAL libzip expat)

lotgate_library(lotgate_table)
target_link_libraries(lotgate_table PUBLIC lotgate_core PRIVATE PkgConfig::workbook_libraries)
