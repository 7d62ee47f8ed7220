#pragma once

#include "app/project/machine_axis.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {

struct StateInWords {
    Lamp::State lamp = Lamp::State::Unknown;
    QString text;
};

StateInWords linkState(const MachineAxis& axis);
/// Of the chosen axis's power stage. The link's state stands in while that is unknown.
StateInWords powerState(const MachineAxis& axis);
/// The same for any of its axes, or for null.
StateInWords powerState(const MachineAxis& axis, const Axis* controls);

}  // namespace servodesk::ui
