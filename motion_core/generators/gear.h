#pragma once

#include "motion_core/memory/incident.h"
#include "motion_core/memory/memories.h"

namespace servodesk::core {

/// TG Motion's GEAR generator: a ratio with a clutch and a phase shift, and a cam behind it.
class Gear {
public:
    /// The pointer increments that one element of a cam table spans.
    static constexpr double kIncrementsPerElement = 1024;

    struct Master {
        double previous = 0;  ///< in the cycle before
        double present = 0;
    };

    /// What is wrong with the mode, the source, the ratio or the cam's place.
    static Complaint check(const GearRegisters& gear);

    /// One cycle, of registers that pass check(). After any complaint but RampHeld, switch it off.
    Complaint step(GearRegisters& gear, Master master, Memories& memories);
    /// Instead of step(), while GEAR.Mode is 0.
    void rest() { isRunning_ = false; }
    bool isRunning() const { return isRunning_; }
    /// ActualIn alone does not tell: it shows 0 for any fraction on the way up to 1.
    bool isClutchOpen(const GearRegisters& gear) const {
        return gear.actualIn == 0 && (!isRunning_ || actualIn_ == 0);
    }
    /// Brings output() up to date with new registers that pass check(), without a cycle.
    Complaint start(GearRegisters& gear, Memories& memories);

    /// Once it is off, the register that it last fed, so that the sum does not jump.
    double output(const GearRegisters& gear) const { return isCam_ ? gear.camPosition : gear.position; }

private:
    Complaint followRegisters(GearRegisters& gear, double master);
    Complaint rampRatio(GearRegisters& gear);
    Complaint rampShift(GearRegisters& gear);
    Complaint evaluateCam(GearRegisters& gear, Memories& memories);

    // Position is reckoned from an anchor that moves only when a register does, so a steady gear cannot
    // drift.
    double anchorPosition_ = 0;
    double anchorMaster_ = 0;
    double position_ = 0;
    double actualIn_ = 0;  ///< with the fraction that the register cannot hold
    std::int32_t shownIn_ = 0;
    std::int32_t out_ = 0;
    std::uint32_t sourceNumber_ = 0;
    std::uint32_t sourcePosition_ = 0;
    std::int64_t camPass_ = 0;  ///< how many times the pointer has been through the table
    bool isRunning_ = false;
    bool isCam_ = false;
    bool isRatioHeld_ = false;
    bool isShiftHeld_ = false;
};

}  // namespace servodesk::core
