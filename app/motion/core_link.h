#pragma once

#include "app/device/device.h"

namespace servodesk::motion {

class MotionService;

/// The device "core:BUS?servo=N". Its dictionary has that servo's registers without the "Servo[N].",
/// and it knows all others by their full names.
Result<std::unique_ptr<Device>> openCoreAxis(const DeviceAddress& address, MotionService& service,
                                             Journal& journal);

}  // namespace servodesk::motion
