#include "ui/workspaces/device_workspaces.h"

#include "app/project/machine_axis.h"
#include "protocols/base/text.h"
#include "ui/cia402/cia402_workspace.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

std::vector<DeviceWorkspace> deviceWorkspaces() {
    std::vector<DeviceWorkspace> all;
    all.push_back({"cia402", qt(Text::tr("CiA 402")), "motor", Cia402Workspace::fits,
                   [](MachineAxis& axis) { return new Cia402Workspace(axis); }});
    return all;
}

}  // namespace servodesk::ui
