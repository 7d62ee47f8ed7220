#include "ui/workspaces/device_workspaces.h"

#include "app/project/machine_axis.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

std::vector<DeviceWorkspace> deviceWorkspaces() {
    std::vector<DeviceWorkspace> all;
    return all;
}

}  // namespace servodesk::ui
