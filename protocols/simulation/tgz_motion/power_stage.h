#pragma once

#include "protocols/simulation/ethercat/controller_memory.h"
#include "protocols/simulation/ethercat/servo_axis.h"

namespace servodesk::sim::ecat::tgz {

struct PowerDelays {
    Time powerAfterHardwareEnable = 0;
    Time unbrakeAfterPower = 0;
    Time powerOffAfterBrake = 0;
};

/// Switches an axis's power and brake in their order. A fault goes past it, straight to the axis.
class PowerStage {
public:
    explicit PowerStage(ServoAxis& servo) : servo_(servo) {}

    void setDelays(const PowerDelays& delays) { delays_ = delays; }
    void onHardwareEnable() { holdOff_ = delays_.powerAfterHardwareEnable; }
    /// True if the axis has power, and its brake is open.
    bool request(bool isOn) {
        const bool isSettled = isOn ? !servo_.isBraked() : !servo_.isPowered();
        return isSettled ? isOn : change(isOn);
    }
    /// True if a delay has ended, so that the request must be renewed.
    bool run(Time time);
    bool isWaiting() const { return holdOff_ > 0 || brakeWait_ > 0; }

private:
    bool change(bool isOn);

    ServoAxis& servo_;
    PowerDelays delays_;
    Time holdOff_ = 0;
    Time brakeWait_ = 0;
    bool isSwitchingOff_ = false;
};

}  // namespace servodesk::sim::ecat::tgz
