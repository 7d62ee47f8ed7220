find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
include(GoogleTest)

file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/tests)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/include/tests/tests SYMBOLIC)
include_directories(${PROJECT_BINARY_DIR}/include/tests)

# Test code is left unoptimised: it compiles in half the time, and the work is done in the libraries.
set(test_options -O0)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(sd_test_support STATIC ${support_sources})
target_compile_options(sd_test_support PRIVATE ${test_options})
target_link_libraries(sd_test_support PUBLIC sd_app GTest::gmock rapidcheck PRIVATE Qt6::Network)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
  "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";PROGRAM_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\"")

function(servodesk_tests folder main)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources)
    add_executable(${folder}_tests ${sources} ${main})
    target_compile_options(${folder}_tests PRIVATE ${test_options})
    target_link_libraries(${folder}_tests PRIVATE sd_test_support ${ARGN})
    gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 180)
  endif()
endfunction()

servodesk_tests(motion_core core_main.cpp)
servodesk_tests(protocols core_main.cpp Qt6::SerialBus Qt6::Network)
servodesk_tests(app core_main.cpp)
servodesk_tests(ui widgets_main.cpp sd_ui Qt6::Test)

file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmarks/*.cpp)
add_executable(benchmarks EXCLUDE_FROM_ALL ${benchmark_sources})
target_link_libraries(benchmarks PRIVATE sd_ui sd_test_support benchmark::benchmark)
