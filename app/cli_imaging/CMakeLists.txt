# The commands that draw or read pictures. Loading their libraries takes several times as long as the whole of
# `lotgate-cli plan`, so they are a module that is opened only when one of them may be meant.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lotgate-cli-imaging MODULE ${sources})
lotgate_unite_by_folder(lotgate-cli-imaging)
set_target_properties(lotgate-cli-imaging PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_link_libraries(lotgate-cli-imaging PRIVATE lotgate_station_bench lotgate_cli lotgate_reports)
target_link_options(lotgate-cli-imaging PRIVATE LINKER:--no-undefined)
add_dependencies(lotgate-cli lotgate-cli-imaging lotgate_camera_plugins)
