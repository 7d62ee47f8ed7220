#pragma once

#include "app/device/device.h"
#include "app/dictionaries/description_file.h"

/// An EDS, a DCF or an ESI as an offline device that can only be looked at. Its address is
/// description:file?path=FILE[&device=N], where N counts an ESI's devices from 1.
namespace servodesk {

class Workbench;

std::string addressOfDescription(const std::string& path);
bool isDescriptionAddress(const std::string& address);

/// The file is read on another thread. If that fails, the device is Lost and has the reason as its problem().
Result<std::unique_ptr<Device>> openDescription(const std::string& address, Workbench& workbench);

struct ShownDescription {
    std::shared_ptr<const DescriptionFile> file;
    std::size_t chosen = 0;

    const canopen::DeviceDescription& device() const { return file->devices.at(chosen); }
};

/// Absent for any other device, and while the file is being read.
std::optional<ShownDescription> descriptionOf(const Device& device);

}  // namespace servodesk
