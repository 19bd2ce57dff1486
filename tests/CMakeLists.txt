find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(X11 REQUIRED)
include(GoogleTest)

add_compile_options(${WOLD_WARNINGS})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
if(WOLD_SANITIZE)
  # CTest starts each test through this.
  set(CMAKE_CROSSCOMPILING_EMULATOR ${CMAKE_CURRENT_SOURCE_DIR}/sanitizers/watch.sh)
endif()

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${sources})
wold_batch_sources(test_support)
target_link_libraries(test_support PUBLIC client_render server_control nlohmann_json::nlohmann_json PRIVATE X11::X11)
set_source_files_properties(support/models.cpp
                            PROPERTIES COMPILE_DEFINITIONS WOLD_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
add_dependencies(test_support wold-server woldctl wold-bot wold)

function(wold_tests name)
  cmake_parse_arguments(ARG "" "" "FOLDERS;USES" ${ARGN})
  list(TRANSFORM ARG_FOLDERS APPEND /*.cpp)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARG_FOLDERS})
  add_executable(${name} ${sources})
  # Assertions are slow to optimise, and gain little from it.
  target_compile_options(${name} PRIVATE $<IF:$<CONFIG:Debug>,-O0,-O1>)
  wold_batch_sources(${name})
  target_link_libraries(${name} PRIVATE test_support GTest::gmock_main rapidcheck ${ARG_USES})
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES PROPERTIES LABELS ${name})
endfunction()

wold_tests(wold-unit-tests FOLDERS shared server client/core client/mesh client/anim client/prefs client/audio client/effects
           USES server_app client_prefs client_audio PkgConfig::highway)
target_compile_definitions(wold-unit-tests PRIVATE WOLD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
wold_tests(wold-image-tests FOLDERS client/render USES client_app)
wold_tests(wold-e2e-tests FOLDERS e2e USES server_store server_worldgen client_bot OpenSSL::SSL)
set_source_files_properties(e2e/fixture_test.cpp
                            PROPERTIES COMPILE_DEFINITIONS WOLD_FIXTURE_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")
add_executable(wold-make-fixture fixtures/make_fixture.cpp)
target_link_libraries(wold-make-fixture PRIVATE test_support)
add_subdirectory(fuzz)

get_property(room_table GLOBAL PROPERTY room_table)
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/rooms.txt ${room_table})
add_test(NAME Layering.RoomsIncludeOnlyWhatTheyLink
         COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/layering.cmake)

file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(wold-bench ${sources})
target_link_libraries(wold-bench PRIVATE test_support client_app server_worldgen benchmark::benchmark_main)
if(WOLD_SANITIZE)
  set_target_properties(wold-bench wold-make-fixture PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
