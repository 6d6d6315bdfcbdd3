find_package(benchmark REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmark_records ${sources})
lotgate_unite_by_folder(benchmark_records)
set_target_properties(benchmark_records PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/benchmarks)
target_link_libraries(benchmark_records PRIVATE benchmark::benchmark lotgate_gui)
# Otherwise the linker may give the libraries this program's unoptimised copies of the templates that they share.
target_compile_options(benchmark_records PRIVATE -O2)
