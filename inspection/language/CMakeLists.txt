lotgate_library(lotgate_language)
target_link_libraries(lotgate_language PUBLIC lotgate_core Qt6::Core)
file(GLOB catalogues CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.ts)
qt_add_resources(lotgate_language catalogues PREFIX /language FILES ${catalogues})
