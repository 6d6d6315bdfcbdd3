lotgate_library(lotgate_gui)
# moc 6.4 cannot parse <concepts>, and needs nothing from it, so it is given that header's include guard.
set_target_properties(lotgate_gui PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
target_link_libraries(lotgate_gui PUBLIC lotgate_station_bench lotgate_reports)

add_executable(lotgate main.cpp)
target_link_libraries(lotgate PRIVATE lotgate_gui)
add_dependencies(lotgate lotgate_camera_plugins)
target_compile_definitions(lotgate PRIVATE LOTGATE_VERSION="${PROJECT_VERSION}")
