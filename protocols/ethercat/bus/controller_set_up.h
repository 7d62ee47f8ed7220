#pragma once

#include "protocols/ethercat/bus/slave_plan.h"

/// What the master writes to a slave controller's registers.
namespace servodesk::ethercat {

/// Gives it its station address, takes it to INIT, and wipes what an earlier master left. Its clock
/// keeps its time, until that is set.
Task<Result<>> resetSlave(DatagramPort& port, const SlavePlan& slave);

/// In PRE-OP: the sync managers of its process data, the FMMUs and the watchdog.
Task<Result<>> openProcessData(DatagramPort& port, const SlavePlan& slave, Nanoseconds watchdog);

Task<Result<>> clearErrorCounters(SlaveLink slave);

}  // namespace servodesk::ethercat
