#include "app/tgz/tgz_device.h"

namespace servodesk::tgz {
Result<std::unique_ptr<Device>> openDevice(const DeviceAddress&, Workbench&) {
    return fail(Cause::Refused, "SCAFFOLD");
}
}  // namespace servodesk::tgz
