# Apart from the other use cases, so that the commands which need no camera do not load its libraries.
lotgate_library(lotgate_station_bench)
target_link_libraries(lotgate_station_bench PUBLIC lotgate_station lotgate_bench)
