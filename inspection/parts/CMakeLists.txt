# Every TOML file here is compiled in as text, so the programs need no data folder.
file(GLOB specification_files CONFIGURE_DEPENDS *.toml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${specification_files})
set(entries "")
foreach(path ${specification_files})
  get_filename_component(name ${path} NAME)
  file(READ ${path} text)
  string(APPEND entries "{\"${name}\", R\"toml(${text})toml\"},\n")
endforeach()
file(CONFIGURE OUTPUT built_in_files.inc CONTENT "@entries@" @ONLY)

lotgate_library(lotgate_parts)
target_include_directories(lotgate_parts PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(lotgate_parts PUBLIC lotgate_criteria)
