#pragma once

#include <string>

class QWidget;

namespace servodesk {
class Device;
}

namespace servodesk::ui {

/// The right field for the dictionary's parameter `name`: a number entry, a list of choices, a switch, a
/// row of bits or a live readout. It polls while visible, sends only on Enter or a deliberate choice, and
/// shows what was read back. Its editor has the object name `name`. Delete it before the device.
QWidget* makeParameterField(Device& device, const std::string& name, QWidget* parent = nullptr);

}  // namespace servodesk::ui
