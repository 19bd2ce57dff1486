# Not through wold_tests: these need neither a server nor a window, so they build in a fraction of the time.
find_package(GTest REQUIRED)
include(GoogleTest)
wold_program(wold-model-tests models_test.cpp assets_models nlohmann_json::nlohmann_json GTest::gmock_main)
target_compile_options(wold-model-tests PRIVATE -O1)
set_target_properties(wold-model-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
gtest_discover_tests(wold-model-tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS wold-model-tests)
