#include "ui/shell/axis_state.h"

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

StateInWords linkState(const MachineAxis& axis) {
    if (axis.device() == nullptr) {
        return {Lamp::State::Fault, qt(Text::tr("Not opened"))};
    }
    if (axis.isDescription() && axis.device()->state() == Device::State::Lost) {
        return {Lamp::State::Fault, qt(Text::tr("Not opened"))};
    }
    switch (axis.device()->state()) {
        case Device::State::Connecting: return {Lamp::State::Unknown, qt(Text::tr("Connecting…"))};
        case Device::State::Connected: return {Lamp::State::On, qt(Text::tr("Connected"))};
        case Device::State::Lost: return {Lamp::State::Fault, qt(Text::tr("No contact"))};
        case Device::State::Offline: break;
    }
    return {Lamp::State::Unknown, qt(Text::tr("Offline"))};
}

StateInWords powerState(const MachineAxis& axis) {
    return powerState(axis, axis.controls());
}

StateInWords powerState(const MachineAxis& axis, const Axis* controls) {
    const AxisStatus status = controls != nullptr ? controls->status() : AxisStatus{};
    if (!status.known) {
        const StateInWords link = linkState(axis);
        return {controls == nullptr && link.lamp == Lamp::State::On ? link.lamp : Lamp::State::Unknown,
                link.text};
    }
    if (status.fault) {
        return {Lamp::State::Fault, qt(Text::tr("Fault"))};
    }
    if (!status.enabled) {
        return {Lamp::State::Off, qt(Text::tr("Disabled"))};
    }
    if (status.stopLatched) {
        return {Lamp::State::Warning, qt(Text::tr("Enabled, Stop latched"))};
    }
    return {Lamp::State::On, qt(status.standing ? Text::tr("Enabled") : Text::tr("Enabled, moving"))};
}

}  // namespace servodesk::ui
