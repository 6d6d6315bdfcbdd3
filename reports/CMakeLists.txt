lotgate_library(lotgate_reports)
target_link_libraries(lotgate_reports PUBLIC lotgate_lot Qt6::Widgets PRIVATE Qt6::Charts)
target_compile_definitions(lotgate_reports PRIVATE LOTGATE_VERSION="${PROJECT_VERSION}")
