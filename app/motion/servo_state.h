#pragma once

#include <vector>

#include "motion_core/memory/incident.h"
#include "motion_core/memory/memories.h"

/// What the window keeps on show of the motion core, as plain values of one cycle.
namespace servodesk::motion {

/// In increments and seconds, and with the registers' own codes.
struct ServoState {
    int status = core::ServoBlock::Absent;
    int mode = core::ServoBlock::Unconnected;
    std::uint32_t error = 0;
    double refPosition = 0;
    double correction = 0;
    double writeSpeed = 0;
    double speed = 0;
    double positionError = 0;
    double pgSpeed = 0;  ///< Pg.ASpeed
    std::uint32_t pgMode = core::PgRegisters::SpeedControl;
    bool isReady = false;  ///< Pg.Rdy
    std::uint32_t gearMode = core::GearRegisters::Off;
    std::uint32_t sourceNumber = 0;
    std::uint32_t sourcePosition = core::GearRegisters::NoSource;
    std::int32_t gearIn = 0;
    std::int32_t gearActualIn = 0;
    std::int32_t gearOut = 0;
    std::uint32_t camType = 0;
    double camScale = 0;
    std::uint32_t camTab = 0;
    std::uint32_t camLine = 0;
    std::uint32_t camLen = 0;
    std::uint32_t guardState = core::GuardBlock::Free;
    core::Problem guardCause = core::Problem::None;

    bool hasTorque() const { return status == core::ServoBlock::UnderTorque; }
    bool isPgIdle() const { return pgMode == core::PgRegisters::SpeedControl && pgSpeed == 0; }
    bool isRampingDown() const { return guardState == core::GuardBlock::RampingDown; }
    bool isTripped() const {
        return guardState == core::GuardBlock::Tripped || (isRampingDown() && core::trips(guardCause));
    }
    bool isCoupled() const {
        return gearMode != core::GearRegisters::Off &&
               (mode == core::ServoBlock::ByGear || mode == core::ServoBlock::ByPgAndGear ||
                mode == core::ServoBlock::ByGearAndPath);
    }
    bool isOnPath() const {
        return mode >= core::ServoBlock::ByPath && mode <= core::ServoBlock::ByGearAndPath;
    }
};

/// What to read for a ServoState, and the state from the values read.
const std::vector<core::Register>& servoStateRegisters(std::size_t servo);
ServoState servoStateFrom(std::span<const double> values);

/// TG Motion's System Timers. Times are in µs. All but the first are zero unless the core has its thread.
struct SystemTimers {
    struct Task {
        double setUs = 0;
        double actualUs = 0;
        double maxUs = 0;
    };

    double cycleUs = 0;
    double workUs = 0;
    double maxWorkUs = 0;
    double periodUs = 0;
    double minPeriodUs = 0;
    double maxPeriodUs = 0;
    double delayUs = 0;  ///< of the wake-up
    double maxDelayUs = 0;
    double overruns = 0;
    double missedCycles = 0;
    std::vector<double> delayCounts;  ///< by core::kDelayEdgesUs
    std::array<Task, 4> programs;     ///< Program_01 to _04
    std::array<Task, core::kInterpolatorCount> interpolators;
};

const std::vector<core::Register>& systemTimersRegisters();
SystemTimers systemTimersFrom(std::span<const double> values);

}  // namespace servodesk::motion
