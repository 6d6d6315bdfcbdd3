find_package(Boost 1.74 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)
find_library(ZINT_LIBRARY zint REQUIRED)

lotgate_library(lotgate_reports)
target_link_libraries(lotgate_reports PUBLIC lotgate_lot lotgate_language Qt6::Widgets
                      PRIVATE Qt6::Charts Boost::headers PkgConfig::XlsxWriter ${ZINT_LIBRARY})
target_compile_definitions(lotgate_reports PRIVATE LOTGATE_VERSION="${PROJECT_VERSION}")
