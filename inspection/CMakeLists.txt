add_subdirectory(core)
add_subdirectory(panel)
add_subdirectory(vision)
