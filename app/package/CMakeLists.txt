include(GNUInstallDirs)

set(made ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(
  OUTPUT lotgate-cli.1.gz lotgate.1.gz lotgate-cli
  COMMAND $<TARGET_FILE:lotgate-cli> --manual-page > lotgate-cli.1
  COMMAND gzip -9nf lotgate-cli.1
  COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/lotgate.1 > lotgate.1.gz
  COMMAND $<TARGET_FILE:lotgate-cli> --bash-completion > lotgate-cli
  DEPENDS $<TARGET_FILE:lotgate-cli> $<TARGET_FILE:lotgate-cli-imaging> lotgate.1
  COMMENT "Writing the manual pages and the completion")
# Everything that is installed.
add_custom_target(lotgate_product ALL DEPENDS ${made}/lotgate-cli.1.gz)
add_dependencies(lotgate_product lotgate lotgate-cli)

# Not the GNU folders, which vary: the programs find their modules at ../lib/lotgate.
install(TARGETS lotgate lotgate-cli DESTINATION bin)
get_target_property(cameras lotgate_camera_plugins MANUALLY_ADDED_DEPENDENCIES)
install(TARGETS lotgate-cli-imaging ${cameras} DESTINATION lib/lotgate)
if(TARGET lotgate_firmware)
  add_dependencies(lotgate_product lotgate_firmware)
  install(FILES $<TARGET_PROPERTY:lotgate_firmware,HEX_FILE> DESTINATION ${CMAKE_INSTALL_DATADIR}/lotgate/firmware)
endif()
# The programs have these compiled in. The copies are for starting a part of one's own.
file(GLOB parts CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/inspection/parts/*.toml)
install(FILES ${parts} DESTINATION ${CMAKE_INSTALL_DATADIR}/lotgate/parts)
install(FILES lotgate.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES lotgate.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${made}/lotgate.1.gz ${made}/lotgate-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${made}/lotgate-cli DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
set(manual ${CMAKE_INSTALL_DATADIR}/doc/lotgate)
install(FILES ${PROJECT_SOURCE_DIR}/README.md copyright DESTINATION ${manual})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${manual})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lotgate)
set(CPACK_PACKAGE_CONTACT "Lotgate maintainers <maintainers@lotgate.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "incoming inspection of LCD modules by MIL-STD-105E")
set(CPACK_PACKAGE_DESCRIPTION "Lotgate draws a lot's sample, lights and measures each unit on a test bench,
judges it by the supplier's own criteria, and writes the reports. It has a
window and a command line, and keeps its records in SQLite or PostgreSQL.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while running, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, libqt6sql6-psql, qt6-qpa-plugins, qt6-translations-l10n, \
gstreamer1.0-plugins-base, fonts-inter, fonts-liberation2, fonts-wqy-microhei, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "avrdude, postgresql")
include(CPack)
