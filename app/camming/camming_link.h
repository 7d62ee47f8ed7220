#pragma once

#include "app/device/device.h"

namespace servodesk::motion {
class MotionService;
}

namespace servodesk::camming {

/// The device "camming:N", on whatever bus the motion core is. Its names lack the "Camming[N]." of a recipe.
Result<std::unique_ptr<Device>> openCamming(const DeviceAddress& address, motion::MotionService& service,
                                            Journal& journal);

}  // namespace servodesk::camming
