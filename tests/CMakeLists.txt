find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

# Tests spend their time in the libraries that they test, so optimising them only slows the build.
add_compile_options(-O0)

add_subdirectory(support)
add_subdirectory(qt)
add_subdirectory(postgres)

# Lets one folder of tests use another's fixtures.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/tests)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/include/tests/tests SYMBOLIC)
include_directories(${PROJECT_BINARY_DIR}/include/tests)

add_custom_target(lotgate_all_tests)

# Makes one test program of every source in a folder of tests/, linked to the libraries that follow.
function(lotgate_tests folder)
  string(REPLACE "/" "_" name "test_${folder}")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${name} ${sources})
  lotgate_unite_by_folder(${name})
  add_dependencies(lotgate_all_tests ${name})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_link_libraries(${name} PRIVATE ${ARGN} lotgate_test_support GTest::gmock GTest::gtest_main rapidcheck)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES ENVIRONMENT "RC_PARAMS=seed=105")
endfunction()

set(server ${PROJECT_BINARY_DIR}/tests/server)
add_test(NAME postgres.start COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/postgres/server start ${server})
add_test(NAME postgres.stop COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/postgres/server stop ${server})
set_tests_properties(postgres.start PROPERTIES FIXTURES_SETUP postgres)
set_tests_properties(postgres.stop PROPERTIES FIXTURES_CLEANUP postgres)

# Runs a test program a second time, with its databases on the throwaway server.
function(lotgate_tests_on_server name filter)
  add_test(NAME postgres.${name} COMMAND test_${name} --gtest_filter=${filter} --gtest_brief=1)
  set_tests_properties(postgres.${name} PROPERTIES FIXTURES_REQUIRED postgres TIMEOUT 900
                       ENVIRONMENT "RC_PARAMS=seed=105;LOTGATE_TEST_SERVER=${server}")
endfunction()

lotgate_tests(aql lotgate_aql)
lotgate_tests(inspection/core lotgate_core)
lotgate_tests(inspection/language lotgate_language)
add_test(NAME translations COMMAND ${PROJECT_SOURCE_DIR}/inspection/language/update --check)
lotgate_tests(inspection/panel lotgate_panel)
lotgate_tests(inspection/lot lotgate_lot lotgate_parts)
lotgate_tests(inspection/gauge lotgate_gauge)
lotgate_tests(inspection/scan lotgate_scan)

add_subdirectory(workbooks)
lotgate_tests(inspection/table lotgate_table lotgate_test_workbooks)
lotgate_tests(inspection/criteria lotgate_parts lotgate_table lotgate_test_workbooks)
lotgate_tests(inspection/receipts lotgate_receipts lotgate_parts lotgate_language lotgate_test_workbooks)
add_subdirectory(benchmarks/import)

add_subdirectory(fuzz/targets)
lotgate_tests(fuzz/replay lotgate_fuzz_targets)

add_subdirectory(fixtures/support)
lotgate_tests(fixtures/host lotgate_fixture_test_support)
if(TARGET lotgate_firmware)
  add_subdirectory(fixtures/mega)
  lotgate_tests(fixtures/firmware lotgate_emulated_mega)
  add_subdirectory(benchmarks/fixture)
endif()

add_subdirectory(inspection/vision/render)
lotgate_tests(inspection/vision/files lotgate_vision_render)
lotgate_tests(inspection/vision/measure lotgate_vision_render)
add_subdirectory(benchmarks/vision)

find_package(OpenCV 4.6 REQUIRED COMPONENTS core imgproc videoio)
lotgate_tests(fixtures/camera lotgate_camera opencv_core opencv_imgproc opencv_videoio)
add_dependencies(test_fixtures_camera lotgate_camera_plugins)
# A program looks for the back ends beside itself.
foreach(plugin video genicam)
  file(CREATE_LINK ${PROJECT_BINARY_DIR}/bin/lotgate-camera-${plugin}.so
       ${PROJECT_BINARY_DIR}/tests/lotgate-camera-${plugin}.so SYMBOLIC)
endforeach()

add_subdirectory(app/pictures)
add_subdirectory(app/truth)
add_subdirectory(benchmarks/bench)
add_subdirectory(benchmarks/records)
add_subdirectory(benchmarks/stations)
add_subdirectory(app/writer)
set(with_qt lotgate_test_qt_main lotgate_test_qt lotgate_test_postgres)
lotgate_tests(database lotgate_database ${with_qt})
lotgate_tests(reports lotgate_reporting ${with_qt})
lotgate_tests(app/station lotgate_station lotgate_language ${with_qt})
lotgate_tests(app/bench lotgate_station_bench lotgate_reports lotgate_language
              lotgate_test_pictures lotgate_test_truth ${with_qt})
lotgate_tests(app/gui lotgate_gui lotgate_test_pictures Qt6::Test ${with_qt})
lotgate_tests(app/cli lotgate_test_pictures ${with_qt})
target_compile_definitions(test_app_cli PRIVATE LOTGATE_CLI="$<TARGET_FILE:lotgate-cli>")
add_dependencies(test_app_cli lotgate-cli)
target_compile_definitions(test_app_station PRIVATE LOTGATE_WRITER="$<TARGET_FILE:lotgate_test_writer>")
add_dependencies(test_app_station lotgate_test_writer)
add_subdirectory(benchmarks/start_up)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread")
  add_subdirectory(sanitizers)
endif()

add_test(NAME install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/any-prefix ${PROJECT_BINARY_DIR})
add_test(NAME manual COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/manual/check $<TARGET_FILE:lotgate-cli> ${server})
set_tests_properties(manual PROPERTIES FIXTURES_REQUIRED postgres)

lotgate_tests_on_server(database *)
lotgate_tests_on_server(app_station *)
lotgate_tests_on_server(reports *)
lotgate_tests_on_server(app_bench *Records.*)
lotgate_tests_on_server(app_gui -CycleWindow.*)
lotgate_tests_on_server(app_cli *)
