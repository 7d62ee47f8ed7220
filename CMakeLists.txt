cmake_minimum_required(VERSION 3.25)
project(ServoDesk VERSION 0.1.0 LANGUAGES CXX)

option(SERVODESK_TESTS "Build the tests and benchmarks" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE)
  # Relative paths let every clone share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
  # The cycle's hot functions then share a few pages.
  add_link_options(-fuse-ld=mold LINKER:-z,keep-text-section-prefix)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg SerialPort SerialBus Network DBus)
find_package(tl-expected REQUIRED)
find_package(CLI11 REQUIRED)
find_package(muparser REQUIRED)
find_library(PCAP_LIBRARY pcap REQUIRED)
find_library(DEFLATE_LIBRARY deflate REQUIRED)
find_library(EXPAT_LIBRARY expat REQUIRED)
find_library(FFTW_LIBRARY fftw3 REQUIRED)

add_compile_definitions(QT_NO_KEYWORDS)
set(SERVODESK_WARNINGS -Wall -Wextra -Wconversion -Werror -Wno-missing-field-initializers -Wno-subobject-linkage)

include(cmake/batches.cmake)
include(cmake/tgz_registers.cmake)
set_source_files_properties(app/version.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# One library per folder. It sees only what it links, which keeps the imports pointing down.
function(servodesk_layer target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  servodesk_batches(sources ${sources})
  add_library(${target} STATIC ${sources})
  target_compile_options(${target} PRIVATE ${SERVODESK_WARNINGS})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include/${target})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/include/${target}/${folder} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${PROJECT_BINARY_DIR}/include/${target})
endfunction()

# Embeds the files under resources/ that match the patterns, as ":/<path>".
function(servodesk_resources target)
  list(TRANSFORM ARGN PREPEND resources/)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  qt_add_resources(${target} ${target}_resources PREFIX / BASE resources FILES ${files})
endfunction()

# Of an inline function's copies the linker keeps the first, which should be an optimised one.
set(SERVODESK_OPTIMISED_FIRST $<TARGET_FILE:sd_motion_core> $<TARGET_FILE:sd_protocols> $<TARGET_FILE:sd_app>)

function(servodesk_program name main layer)
  add_executable(${name} ${main})
  target_compile_options(${name} PRIVATE ${SERVODESK_WARNINGS})
  target_link_libraries(${name} PRIVATE ${SERVODESK_OPTIMISED_FIRST} ${layer})
  install(TARGETS ${name})
endfunction()

servodesk_layer(sd_motion_core motion_core)
# Position-independent code would otherwise keep the cycle's small functions from being inlined.
target_compile_options(sd_motion_core PRIVATE -fno-semantic-interposition)
target_link_libraries(sd_motion_core PRIVATE ${FFTW_LIBRARY})

servodesk_layer(sd_protocols protocols)
servodesk_tgz_registers(sd_protocols)
target_compile_options(sd_protocols PRIVATE -fno-semantic-interposition)
target_link_libraries(sd_protocols PUBLIC sd_motion_core tl::expected
                      PRIVATE Qt6::Core Qt6::SerialPort Qt6::SerialBus Qt6::Network ${PCAP_LIBRARY})

servodesk_layer(sd_app app)
target_link_libraries(sd_app PUBLIC sd_protocols Qt6::Core PRIVATE CLI11::CLI11 muparser::muparser ${DEFLATE_LIBRARY} ${EXPAT_LIBRARY})
servodesk_resources(sd_app devices/* motors/* recipes/*)
set_source_files_properties(app/version.cpp PROPERTIES COMPILE_DEFINITIONS SERVODESK_VERSION="${PROJECT_VERSION}")

servodesk_layer(sd_ui ui)
target_link_libraries(sd_ui PUBLIC sd_app Qt6::Widgets PRIVATE Qt6::Svg)
# Only linked: app/power names its headers by their folder.
target_link_libraries(sd_app INTERFACE $<LINK_ONLY:Qt6::DBus>)
servodesk_resources(sd_ui icons/* styles/*)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} docs/*)
qt_add_resources(sd_ui manual PREFIX /manual FILES README.md LICENSE ${manual})

servodesk_program(servoctl app/cli/main.cpp sd_app)
servodesk_program(servodesk ui/main.cpp sd_ui)
add_subdirectory(plc)

if(SERVODESK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
add_subdirectory(translations)
add_subdirectory(packaging)
