find_package(Boost 1.74 REQUIRED)
lotgate_library(lotgate_aql)
target_link_libraries(lotgate_aql PRIVATE Boost::headers)
