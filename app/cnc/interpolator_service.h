#pragma once

#include "app/cnc/path_setup.h"
#include "app/motion/compiler/gcode/gcode.h"
#include "motion_core/memory/memories.h"
#include "protocols/base/signal.h"
#include "protocols/base/task.h"

namespace servodesk::core {
class PathRun;
}

namespace servodesk::motion {

class MotionService;

/// An interpolator's registers, whoever has started its program.
struct PathState {
    std::uint32_t status = core::InterpolatorBlock::Empty;
    bool hasProgram = false;
    bool isStopping = false;
    int line = 0;
    std::uint32_t awaitedM = 0;
    double feedOverride = 1;
    double feedMmMin = 0;
    core::PathAxes position{};

    bool canResume() const {
        return hasProgram && (status == core::InterpolatorBlock::Ready ||
                              status == core::InterpolatorBlock::EmergencyStopped);
    }
};

/// The program that was last started through the service.
struct PathRunStatus {
    bool isRunning = false;
    bool isDone = false;
    std::optional<GcodeError> failure;  ///< on line 0 if none is to blame
    core::ServoMask servos = 0;
};

/// The motion core's interpolators as the window's thread sees them.
class InterpolatorService {
public:
    explicit InterpolatorService(MotionService& motion);

    /// A change comes as MotionService::edited.
    const PathSetups& setups() const { return setups_; }
    void setSetups(PathSetups setups);
    void setSetup(std::size_t number, PathSetup setup);

    /// Keeps state() fresh over the next MotionService::refreshed. Otherwise it is only while a run lasts.
    void watch() { isWatched_ = true; }
    const PathState& state(std::size_t number) const { return states_.at(number); }
    const PathRunStatus& run(std::size_t number) const { return statuses_.at(number); }
    /// A program that was started here is that servo's only commander.
    bool commands(std::size_t servo) const;
    /// Refuses what would move such a program's servos, but for its M functions and its override.
    Result<> checkWrite(core::Register where) const;
    /// Where a program would start, in mm.
    core::PathAxes standingAt(std::size_t number) const;

    /// The servos of its set-up must be open, under control, enabled, free, and have ratios.
    Result<> checkStart(std::size_t number) const;
    Result<> start(std::size_t number, std::shared_ptr<const core::Path> path);

    /// What follows needs an axis under control.
    Result<> checkControl() const;
    Result<> command(std::size_t number, core::InterpolatorBlock::Command command);
    Result<> answerMFunction(std::size_t number);
    Result<> setOverride(std::size_t number, double factor);

private:
    Result<> checkAxis(const PathSetup& setup, std::size_t axis) const;
    Result<> write(std::size_t number, std::size_t offset, core::RegisterType type, double value);
    void poll();
    void takeStates(std::span<const double> values);
    void followRuns();

    MotionService& motion_;
    PathSetups setups_;
    std::array<PathState, core::kInterpolatorCount> states_;
    std::array<PathRunStatus, core::kInterpolatorCount> statuses_;
    std::array<std::shared_ptr<core::PathRun>, core::kInterpolatorCount> runs_;
    bool isWatched_ = false;
    /// Counts what was sent, so that a poll from before a write is not taken for its result.
    std::uint64_t writes_ = 0;
    std::vector<Subscription> subscriptions_;
    TaskScope tasks_;
};

}  // namespace servodesk::motion
