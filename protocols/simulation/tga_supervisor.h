#pragma once

#include "protocols/simulation/tga_motion.h"

namespace servodesk::sim {

/// Watches the axis and the inputs: faults, I²t, the status bits and the outputs.
class TgaSupervisor {
public:
    TgaSupervisor(const TgaMemory& ram, const TgaAxis& axis, const TgaMotion& motion);

    /// One tick.
    void step();
    /// A fault whose cause remains stays.
    void clearFaults() { latched_ = faultCauses(); }

    unsigned faults() const;
    unsigned status() const;
    unsigned inputs() const;
    unsigned outputs() const;
    MotionSwitches switches() const;
    /// 1 is the limit.
    double i2tLoad() const;
    /// Nothing here changes while the axis rests without power.
    bool isSettled() const;

private:
    unsigned faultCauses() const;
    bool isHigh(TgaInput input) const { return (inputs() & maskOf(input)) != 0; }
    bool isSpeedZero() const { return ticksToSpeedZero_ == 0; }

    const TgaMemory* ram_;
    const TgaAxis* axis_;
    const TgaMotion* motion_;
    unsigned latched_ = 0;
    /// The integral of (I / nominal)² - 1.
    double heatS_ = 0;
    int ticksToSpeedZero_ = 0;
    bool inWindow_ = false;
};

}  // namespace servodesk::sim
