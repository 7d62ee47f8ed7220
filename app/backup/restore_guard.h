#pragma once

#include <cstdint>
#include <string>

#include "protocols/base/result.h"

namespace servodesk {

class Device;
class Journal;

/// Keeps a half-restored drive from being enabled.
class RestoreGuard {
public:
    explicit RestoreGuard(Device& device) : device_(device) {}

    /// What the user must know of an unfinished restore or replacement of this drive, or empty.
    std::string notice() const;

private:
    Device& device_;
};

/// Device::checkFitToEnable() for a slave that the motion core is about to enable. `port` is the adapter or
/// "sim", and `serial` 0 if it is unknown. It reads a folder, so keep it out of the cycle.
Result<> checkSlaveFitToEnable(Journal& journal, const std::string& port, std::size_t position,
                               std::uint32_t vendor, std::uint32_t serial);

}  // namespace servodesk
