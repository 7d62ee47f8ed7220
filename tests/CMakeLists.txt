find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
include(GoogleTest)

file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/tests)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/include/tests/tests SYMBOLIC)
include_directories(${PROJECT_BINARY_DIR}/include/tests)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
# Alone, the count's malloc is linked only into the programs that ask for it.
set_source_files_properties(support/paths.cpp support/allocation_count.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
servodesk_batches(support_sources ${support_sources})
add_library(sd_test_support STATIC ${support_sources})
target_link_libraries(sd_test_support PUBLIC sd_app GTest::gmock rapidcheck PRIVATE Qt6::Network)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
  "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";PROGRAM_DIR=\"${CMAKE_RUNTIME_OUTPUT_DIRECTORY}\"")

function(servodesk_tests folder main)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  servodesk_batches(sources ${sources})
  add_executable(${folder}_tests ${sources} ${main})
  target_link_libraries(${folder}_tests PRIVATE sd_test_support ${ARGN})
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 180)
endfunction()

servodesk_tests(motion_core core_main.cpp)
servodesk_tests(protocols core_main.cpp Qt6::SerialBus Qt6::Network)
servodesk_tests(app core_main.cpp)
servodesk_tests(ui widgets_main.cpp sd_ui Qt6::Test)
add_dependencies(app_tests servoctl)
add_dependencies(ui_tests servoctl servodesk)

# The motion core once more, with the tests of its threads, under ThreadSanitizer.
get_target_property(core_sources sd_motion_core SOURCES)
list(FILTER core_sources EXCLUDE REGEX "/motion_core/analysis/")
file(GLOB thread_sources CONFIGURE_DEPENDS threads/*.cpp)
add_executable(thread_tests ${thread_sources} support/core_rig.cpp ${core_sources})
target_include_directories(thread_tests PRIVATE ${PROJECT_BINARY_DIR}/include/sd_motion_core)
target_compile_options(thread_tests PRIVATE -fsanitize=thread -g1)
target_link_options(thread_tests PRIVATE -fsanitize=thread)
target_link_libraries(thread_tests PRIVATE GTest::gtest_main)
add_test(NAME CycleThread.IsCleanUnderThreadSanitizer COMMAND thread_tests)
set_tests_properties(CycleThread.IsCleanUnderThreadSanitizer PROPERTIES TIMEOUT 180 RUN_SERIAL ON)

file(GLOB long_sources CONFIGURE_DEPENDS long/*.cpp)
add_executable(long_tests EXCLUDE_FROM_ALL ${long_sources} core_main.cpp)
target_link_libraries(long_tests PRIVATE sd_test_support)

file(GLOB benchmark_sources CONFIGURE_DEPENDS benchmarks/*.cpp)
set_source_files_properties(benchmarks/qcustomplot_rival.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
servodesk_batches(benchmark_sources ${benchmark_sources})
add_executable(benchmarks EXCLUDE_FROM_ALL ${benchmark_sources})
target_link_libraries(benchmarks PRIVATE sd_ui sd_test_support benchmark::benchmark)
add_dependencies(benchmarks servoctl servodesk)

# One benchmark compares the oscilloscope with QCustomPlot, and is skipped without it.
find_package(Qt6 6.4 QUIET COMPONENTS PrintSupport)
find_package(QCustomPlotQt6 QUIET)
if(QCustomPlotQt6_FOUND)
  target_link_libraries(benchmarks PRIVATE QCustomPlotQt6::QCustomPlotQt6)
  set_property(SOURCE benchmarks/qcustomplot_rival.cpp APPEND PROPERTY COMPILE_DEFINITIONS SERVODESK_HAS_QCUSTOMPLOT)
endif()
