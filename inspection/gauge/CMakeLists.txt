find_package(Boost 1.74 REQUIRED)
lotgate_library(lotgate_gauge)
target_link_libraries(lotgate_gauge PUBLIC lotgate_core PRIVATE lotgate_table Boost::headers)
