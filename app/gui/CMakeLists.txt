lotgate_library(lotgate_gui)
set_target_properties(lotgate_gui PROPERTIES AUTOMOC ON)
target_link_libraries(lotgate_gui PUBLIC lotgate_station lotgate_reports)

add_executable(lotgate main.cpp)
target_link_libraries(lotgate PRIVATE lotgate_gui)
target_compile_definitions(lotgate PRIVATE LOTGATE_VERSION="${PROJECT_VERSION}")
