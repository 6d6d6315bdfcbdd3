lotgate_library(lotgate_database)
target_link_libraries(lotgate_database PUBLIC lotgate_lot PRIVATE Qt6::Sql)
target_compile_definitions(lotgate_database PRIVATE LOTGATE_VERSION="${PROJECT_VERSION}")
