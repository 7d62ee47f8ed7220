#pragma once

#include "protocols/base/scheduler.h"
#include "protocols/modbus/responder.h"

namespace servodesk::modbus {

constexpr Layout kSimulatedLayout{.offset = 0, .multiplier = 2, .stride = 2};

/// The simulated controller's variables, as a variable list.
extern const char* const kSimulatedVariables;

/// The connection to a simulated controller, whose PLC swings a slide. It answers as any unit.
std::unique_ptr<ByteStream> makeSimulatedController(Scheduler& scheduler);

}  // namespace servodesk::modbus
