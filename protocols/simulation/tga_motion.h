#pragma once

#include <optional>

#include "motion_core/control/profile_generator.h"
#include "protocols/simulation/tga_axis.h"

namespace servodesk::sim {

/// The inputs that steer motion. A stop counts only while its function is on.
struct MotionSwitches {
    bool negativeStop = false;
    bool positiveStop = false;
    bool homeSensor = false;

    bool block(double direction) const {
        return (direction < 0 && negativeStop) || (direction > 0 && positiveStop);
    }
};

/// Turns the mode and its set-point, or a task, into the demand on the regulators. It also keeps the
/// position counter. Stale set-points act without mercy, so that a host's mistakes show.
class TgaMotion {
public:
    /// As after a reset, with the settings already in `ram`.
    TgaMotion(const TgaMemory& ram, const TgaAxis& axis, bool strict);

    /// After the power stage was switched.
    void powerChanged();
    void modeWritten();
    /// After any write; a new set-point for the mode takes the axis back from a task.
    void written(AddressRange range);
    /// A function that moves the axis. It leaves the mode and set-point words alone.
    void startTask(int number, TaskFunction function);

    /// One tick, with the power stage on.
    AxisDemand step(MotionSwitches switches);

    bool hasArrived() const { return hasTarget_ && profile_.restsAt(targetInc_); }
    bool followsCanTrajectory() const { return activeMode() == TgaMode::CanTrajectory; }

    std::int32_t counter() const { return counterAt(axis_->shaftInc()); }
    std::int32_t counterAt(double shaftInc) const;
    /// Renames the place where the shaft is, and moves nothing.
    void setCounter(std::int32_t value);

private:
    struct Homing {
        int leaveTicks = 0;
        bool hasBegun = false;
    };
    struct Task {
        TgaMode mode = TgaMode::DigitalSpeed;
        ProfileLimits limits;
        double speedIncS = 0;
        double currentA = 0;
        std::optional<Homing> homing;
    };

    TgaMode activeMode() const { return task_ ? task_->mode : mode_; }
    void enterMode();
    void aim(TgaMode mode, std::int32_t value);
    void steerHoming(Task& task, Homing& homing, MotionSwitches switches);

    double currentDemandA() const;
    double speedDemandIncS() const;
    double analogueFraction() const;
    ProfileLimits limits() const;

    /// True if a limit switch overrules the wish to go in `direction`; the profile has then been stepped.
    bool brakeAtSwitch(double direction, MotionSwitches switches);
    void stepPosition(MotionSwitches switches);

    const TgaMemory* ram_;
    const TgaAxis* axis_;
    bool strict_;
    TgaMode mode_ = TgaMode::DigitalSpeed;
    /// The pulse input is wired up at start only, for this mode.
    TgaMode modeAtStart_ = TgaMode::DigitalSpeed;
    std::optional<Task> task_;
    ServoLoop lastLoop_ = ServoLoop::Current;
    ProfileGenerator profile_;
    bool hasTarget_ = false;
    double targetInc_ = 0;
    std::int64_t counterOffset_ = 0;
};

}  // namespace servodesk::sim
