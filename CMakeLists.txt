cmake_minimum_required(VERSION 3.25)
project(Lotgate VERSION 0.1.0 LANGUAGES CXX)

option(LOTGATE_TESTS "Build the tests and benchmarks" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Designated initialisers leave out the members that keep their defaults, which -Wextra would call missing.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers)
# A sanitizer's instrumentation gives g++ false warnings.
option(LOTGATE_SANITIZED "Set by the sanitizers' presets" OFF)
if(NOT LOTGATE_SANITIZED)
  add_compile_options(-Werror)
endif()
# g++ 12 reports overlapping copies inside std::string's operator+ that cannot happen (GCC bug 105329).
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_link_options(LINKER:--as-needed)

# Compiles the sources of each folder as one unit. Most of a file's cost is in parsing Qt and the standard library,
# so this is about four times faster. Names in unnamed namespaces must therefore differ within a folder.
function(lotgate_unite_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

# Makes the calling folder a static library of every source under it, but for main.cpp and for subfolders that have a
# CMakeLists.txt of their own.
# Its headers are reached through a link that only its dependants are given, so including a header from a folder
# that the target does not depend on fails to compile.
function(lotgate_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  file(GLOB inner_targets */CMakeLists.txt)
  foreach(inner ${inner_targets})
    get_filename_component(inner ${inner} DIRECTORY)
    file(GLOB_RECURSE theirs ${inner}/*)
    list(REMOVE_ITEM sources ${theirs})
  endforeach()
  add_library(${name} STATIC ${sources})
  lotgate_unite_by_folder(${name})
  file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  set(root ${PROJECT_BINARY_DIR}/include/${name})
  get_filename_component(parent ${root}/${folder} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${folder} SYMBOLIC)
  target_include_directories(${name} PUBLIC ${root})
endfunction()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql Widgets Charts)

add_subdirectory(aql)
add_subdirectory(inspection)
add_subdirectory(fixtures)
add_subdirectory(database)
add_subdirectory(reports)
add_subdirectory(app)

if(LOTGATE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
