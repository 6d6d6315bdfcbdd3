lotgate_library(lotgate_test_support)
target_compile_definitions(lotgate_test_support PRIVATE LOTGATE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
