#pragma once

#include "app/device/dictionary.h"
#include "protocols/canopen/object_description.h"

/// Objects as parameters. Those of CiA 301 and 402 get their names, kinds, choices and help from
/// resources/devices; any other is named by its place, as "0x2001.3".
namespace servodesk {

/// `node` stands for $NODEID.
void addObjects(Dictionary& dictionary, const canopen::DeviceDescription& device, int node,
                Evidence evidence);

/// For a raw address: Setting, unless the standards make that object a set-point or a command.
ParameterKind kindOfStandardObject(std::uint16_t index, std::uint8_t subIndex);

/// What most CiA 402 drives have, for a drive that came with no description.
canopen::DeviceDescription usualDriveObjects(bool isOnCan);

/// Every object in the TGZ's manual that this bus reaches, without its registers.
canopen::DeviceDescription tgzObjects(bool isOnCan);

}  // namespace servodesk
