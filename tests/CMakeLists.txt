find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Tests spend their time in the libraries that they test, so optimising them only slows the build.
add_compile_options(-O0)

add_subdirectory(support)

# Makes one test program of every source in a folder of tests/, linked to the libraries that follow.
function(lotgate_tests folder)
  string(REPLACE "/" "_" name "test_${folder}")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name} ${sources})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_link_libraries(${name} PRIVATE ${ARGN} lotgate_test_support GTest::gmock GTest::gtest_main rapidcheck)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES ENVIRONMENT "RC_PARAMS=seed=105")
endfunction()

lotgate_tests(inspection/core lotgate_core)

add_subdirectory(inspection/vision/render)
lotgate_tests(inspection/vision/files lotgate_vision_render)
lotgate_tests(inspection/vision/measure lotgate_vision_render)
add_subdirectory(benchmarks/vision)
