#pragma once

#include "app/project/machine_axis.h"
#include "ui/widgets/lamp.h"

namespace servodesk::ui {

struct StateInWords {
    Lamp::State lamp = Lamp::State::Unknown;
    QString text;
};

StateInWords linkState(const MachineAxis& axis);
/// Of the power stage. The link's state stands in while that is unknown.
StateInWords powerState(const MachineAxis& axis);

}  // namespace servodesk::ui
