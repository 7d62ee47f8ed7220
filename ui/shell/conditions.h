#pragma once

#include "app/ethercat/bus_service.h"
#include "app/project/machine.h"
#include "ui/shell/banner_area.h"

namespace servodesk::ui {

/// What the user must know about the axes and the bus now, most urgent first.
std::vector<Banner> conditionsOf(const Machine& machine, const BusService& bus,
                                 const std::function<void()>& showTraffic,
                                 const std::function<void()>& showBus,
                                 const std::function<void(MachineAxis&)>& continueRestore,
                                 const std::function<bool(const Device&)>& isBeingTuned);

}  // namespace servodesk::ui
