add_subdirectory(station)
add_subdirectory(cli)
add_subdirectory(cli_imaging)
add_subdirectory(gui)
