#pragma once

#include "app/device/axis.h"
#include "app/objects/fieldbus_link.h"

namespace servodesk::cia402 {

/// The controls of axis `number`, from 1, of a CiA 402 drive. It sends nothing until it is used or polled.
std::unique_ptr<Axis> makeAxis(Device& device, FieldbusLink& link, std::size_t number);

}  // namespace servodesk::cia402
