find_package(benchmark REQUIRED)

add_executable(vision_speed speed.cpp)
target_link_libraries(vision_speed PRIVATE lotgate_vision_render benchmark::benchmark)

add_executable(vision_accuracy accuracy.cpp)
target_link_libraries(vision_accuracy PRIVATE lotgate_vision_render)

set_target_properties(vision_speed vision_accuracy PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/benchmarks)
