#include "protocols/simulation/tgz_motion/power_stage.h"

#include <algorithm>

namespace servodesk::sim::ecat::tgz {

bool PowerStage::change(bool isOn) {
    if (isOn && holdOff_ > 0) {
        return false;
    }
    const bool hasBegun = servo_.isPowered() && servo_.isBraked() && isSwitchingOff_ != isOn;
    if (!hasBegun) {
        isSwitchingOff_ = !isOn;
        brakeWait_ = isOn ? delays_.unbrakeAfterPower : delays_.powerOffAfterBrake;
        servo_.setPower(true);
        servo_.holdOnBrake();
    }
    if (brakeWait_ > 0) {
        return false;
    }
    if (isOn) {
        servo_.openBrake();
    } else {
        servo_.setPower(false);
    }
    return isOn;
}

bool PowerStage::run(Time time) {
    bool hasEnded = false;
    for (Time* left : {&holdOff_, &brakeWait_}) {
        hasEnded = hasEnded || (*left > 0 && *left <= time);
        *left = std::max<Time>(*left - time, 0);
    }
    return hasEnded;
}

}  // namespace servodesk::sim::ecat::tgz
