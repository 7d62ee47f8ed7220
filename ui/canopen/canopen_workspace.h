#pragma once

#include <functional>
#include <string>

class QWidget;

namespace servodesk {
class Device;
}

namespace servodesk::ui {

bool isCanopenNode(const Device& device);

/// NMT, heartbeat and SYNC at the left; PDOs, emergencies and the bus's nodes at the right. `open` connects
/// another node.
QWidget* makeCanopenWorkspace(Device& device,
                              std::function<void(QWidget* window, const std::string& address)> open);

}  // namespace servodesk::ui
