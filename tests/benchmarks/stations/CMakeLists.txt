add_executable(benchmark_stations stations.cpp)
set_target_properties(benchmark_stations PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/benchmarks)
target_link_libraries(benchmark_stations PRIVATE lotgate_station lotgate_test_postgres Qt6::Core)
# Otherwise the linker may give the libraries this program's unoptimised copies of the templates that they share.
target_compile_options(benchmark_stations PRIVATE -O2)
