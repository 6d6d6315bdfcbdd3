add_subdirectory(station)
add_subdirectory(cli)
add_subdirectory(gui)
