# Turns the addressed rows of the TGZ's register list into a table for the simulated drive, which uses no Qt
# and so cannot read a resource.
function(servodesk_tgz_registers target)
  set(list_file ${PROJECT_SOURCE_DIR}/resources/devices/tgz-registers.csv)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list_file})
  file(READ ${list_file} text)
  # The columns from coe_index to default. None of them is ever quoted.
  set(cell "([^,\n]*),")
  set(pattern "\n[0-9]+,[0-9]+,(0x[0-9A-F]+),${cell}${cell}${cell}${cell}${cell}${cell}${cell}")
  string(REGEX MATCHALL "${pattern}" rows "${text}")
  list(TRANSFORM rows REPLACE "${pattern}" "{\\1, \"\\2\", \"\\3\", \"\\4\", \"\\6\", \"\\7\", \"\\8\"},\n")
  string(JOIN "" content ${rows})
  set(output ${PROJECT_BINARY_DIR}/generated/tgz_register_list.cpp)
  file(CONFIGURE OUTPUT ${output} @ONLY CONTENT [[
#include "protocols/simulation/ethercat/tgz_register_list.h"
namespace servodesk::sim::ecat::tgz {
std::span<const ListedRegister> listedRegisters() {
    static constexpr ListedRegister kRows[] = {
@content@};
    return kRows;
}
}
]])
  target_sources(${target} PRIVATE ${output})
endfunction()
