find_package(CLI11 REQUIRED)
lotgate_library(lotgate_cli)
target_link_libraries(lotgate_cli PRIVATE lotgate_station lotgate_reports CLI11::CLI11)
target_compile_definitions(lotgate_cli PRIVATE LOTGATE_VERSION="${PROJECT_VERSION}")

add_executable(lotgate-cli main.cpp)
target_link_libraries(lotgate-cli PRIVATE lotgate_cli)
