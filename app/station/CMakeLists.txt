lotgate_library(lotgate_station)
target_link_libraries(lotgate_station PUBLIC lotgate_database lotgate_parts PRIVATE Qt6::Core)
