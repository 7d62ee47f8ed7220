# The process that a PLC runs in. It links none of the layers, and is found beside the program that starts it.
add_executable(servodesk-plc host/main.cpp)
target_include_directories(servodesk-plc PRIVATE include ${PROJECT_BINARY_DIR}/include/sd_motion_core)
target_compile_options(servodesk-plc PRIVATE ${SERVODESK_WARNINGS})
target_link_libraries(servodesk-plc PRIVATE ${CMAKE_DL_LIBS})

# The example is C. The C++ compiler's driver builds it, which spares the project a second language.
set(example ${CMAKE_CURRENT_SOURCE_DIR}/examples/flying_shear.c)
add_custom_command(OUTPUT ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/flying_shear.so
  COMMAND ${CMAKE_CXX_COMPILER} -x c -std=c99 -shared -fPIC -O2 -Wall -Wextra -Wpedantic -Werror
          -I${CMAKE_CURRENT_SOURCE_DIR}/include -o ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/flying_shear.so ${example}
  DEPENDS ${example} include/servodesk_plc.h)
add_custom_target(flying_shear DEPENDS ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/flying_shear.so)

add_dependencies(servoctl servodesk-plc flying_shear)
add_dependencies(servodesk servodesk-plc)

install(TARGETS servodesk-plc)
install(FILES include/servodesk_plc.h DESTINATION include)
install(FILES ${example} DESTINATION share/servodesk/plc)
