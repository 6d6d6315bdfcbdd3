lotgate_library(lotgate_station)
target_link_libraries(lotgate_station PUBLIC lotgate_receipts lotgate_scan)
target_link_libraries(lotgate_station PUBLIC lotgate_database lotgate_parts PRIVATE lotgate_fixture Qt6::Core PkgConfig::sodium)

add_subdirectory(bench)
