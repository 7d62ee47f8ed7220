#include "app/backup/restore_guard.h"

#include "app/device/device.h"

namespace servodesk {

// SCAFFOLD
std::string RestoreGuard::notice() const {
    return device_.reminder(Device::Reminder::HalfWritten);
}

Result<> checkSlaveFitToEnable(Journal& /*journal*/, const std::string& /*port*/, std::size_t /*position*/,
                               std::uint32_t /*vendor*/, std::uint32_t /*serial*/) {
    return {};
}

}  // namespace servodesk
