#pragma once

#include <functional>
#include <vector>

#include <QString>

class QWidget;

namespace servodesk {
class Device;
class MachineAxis;
}  // namespace servodesk

namespace servodesk::ui {

/// A workspace that only some devices have. The shell offers it while the current device fits.
struct DeviceWorkspace {
    /// Names it in a project's layout and in screenshots. Its action is "show_" + id.
    QString id;
    QString label;
    QString icon;
    /// Asked again whenever the device changes.
    std::function<bool(const Device&)> fits;
    /// Called when it is first shown. The widget is deleted before the device, and follows
    /// Device::chosenAxis() by itself. --screenshot takes each tab of the first QTabBar in it.
    std::function<QWidget*(MachineAxis&)> make;
};

std::vector<DeviceWorkspace> deviceWorkspaces();

}  // namespace servodesk::ui
