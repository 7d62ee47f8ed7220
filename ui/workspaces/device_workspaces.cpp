#include "ui/workspaces/device_workspaces.h"

#include "app/project/machine_axis.h"
#include "protocols/base/text.h"
#include "ui/canopen/canopen_workspace.h"
#include "ui/cia402/cia402_workspace.h"
#include "ui/modbus/variables_page.h"
#include "ui/qt_text.h"
#include "ui/shell/main_window.h"
#include "ui/workspaces/jog_workspace.h"

namespace servodesk::ui {
namespace {

void openInWindow(QWidget* window, const std::string& address) {
    if (auto* main = dynamic_cast<MainWindow*>(window)) {
        main->showParametersOf(address);
    }
}

}  // namespace

std::vector<DeviceWorkspace> deviceWorkspaces() {
    std::vector<DeviceWorkspace> all;
    all.push_back({"cia402", qt(Text::tr("CiA 402")), "motor", Cia402Workspace::fits,
                   [](MachineAxis& axis) { return new Cia402Workspace(axis); }});
    all.push_back({"canopen", "CANopen", "bus", isCanopenNode,
                   [](MachineAxis& axis) { return makeCanopenWorkspace(*axis.device(), openInWindow); }});
    all.push_back({"jog", qt(Text::tr("Jog")), "play",
                   [](const Device& device) { return device.address().protocol == "tgz"; },
                   [](MachineAxis& axis) { return new JogWorkspace(axis); }});
    all.push_back({"variables", qt(Text::tr("Variables")), "table",
                   [](const Device& device) { return device.address().protocol == "modbus"; },
                   [](MachineAxis& axis) { return new ModbusVariablesPage(*axis.device()); }});
    return all;
}

}  // namespace servodesk::ui
