#pragma once

#include "motion_core/servo/settings.h"
#include "protocols/ethercat/bus/slave_plan.h"
#include "protocols/ethercat/slave/coe.h"

/// What the master says to a slave's application, by SDO. `coe` is null for a slave that has none.
namespace servodesk::ethercat {

/// What a procedure for one slave works with. All of it outlives the procedure.
struct SlaveWork {
    SlavePlan& plan;
    Coe* coe;
    const core::Settings& settings;
    std::vector<std::string>& notes;  ///< for the user
};

/// In PRE-OP: finds its role and its axes, and for all but a TGZ its PDOs, choosing others if it must.
Task<Result<>> examine(SlaveWork work);

/// In PRE-OP, once its axes have their servos, and again whenever it has been in INIT: the mapping, the
/// ESI's commands, the mode and the period.
Task<Result<>> configure(SlaveWork work);
/// The ESI's commands for one transition, such as "SO".
Task<Result<>> runStartUpCommands(SlaveWork work, std::string transition);

/// Once it is configured, for an axis that has a servo.
Task<Result<std::unique_ptr<Drive>>> makeDrive(SlaveWork work, std::size_t axis);

/// TorqueFeedForward for one ampere of a TGZ, or for one percent of another drive's rated torque. The axis
/// has its drive made.
double feedForwardPerCurrent(const SlavePlan& plan, std::size_t axis, const core::Settings& settings);
/// Refuses if the drive would ignore the master, expects another period, or has changed its scales.
Task<Result<>> checkBeforeEnabling(SlaveWork work, std::size_t axis);

/// The object decides what a set-point of this axis means, so that a change would move the shaft.
bool shapesSetPoints(const SlavePlan& plan, std::size_t axis, std::uint16_t index);

struct DriveFault {
    std::uint32_t error = 0;  ///< for Servo.Error
    std::string text;
};
Task<Result<DriveFault>> readFault(SlaveWork work, std::size_t axis);

}  // namespace servodesk::ethercat
