lotgate_library(lotgate_cli)
target_link_libraries(lotgate_cli PUBLIC lotgate_station Qt6::Core)

find_package(CLI11 REQUIRED)
add_executable(lotgate-cli main.cpp)
target_link_libraries(lotgate-cli PRIVATE lotgate_cli CLI11::CLI11)
target_compile_definitions(lotgate_cli PUBLIC LOTGATE_VERSION="${PROJECT_VERSION}")
