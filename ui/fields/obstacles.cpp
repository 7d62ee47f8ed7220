#include "ui/fields/obstacles.h"

#include "app/device/device.h"

namespace servodesk::ui {

QString Obstacles::toControl(const Device& device) {
    if (device.axis() == nullptr) {
        return tr("This needs a connected drive.");
    }
    if (!device.isReady() || !device.axis()->status().known) {
        return tr("There is no contact with the drive.");
    }
    return device.isControlled() ? QString() : tr("The drive is only observed. Take control first.");
}

QString Obstacles::toMotion(const Device& device) {
    if (QString obstacle = toControl(device); !obstacle.isEmpty()) {
        return obstacle;
    }
    const AxisStatus status = device.axis()->status();
    if (status.stopLatched) {
        return tr("Stop is latched. Release it first.");
    }
    if (status.fault) {
        return tr("The drive has a fault. Clear it first.");
    }
    return status.enabled ? QString() : tr("The power stage is off. Enable it first.");
}

QString Obstacles::toWorkAtRest(const Device& device) {
    if (QString obstacle = toControl(device); !obstacle.isEmpty()) {
        return obstacle;
    }
    return device.axis()->status().enabled ? tr("The power stage is on. Switch it off first.") : QString();
}

}  // namespace servodesk::ui
