#pragma once

#include "motion_core/cnc/path_follower.h"
#include "motion_core/cnc/path_run.h"

namespace servodesk::core {

/// One interpolator: its registers, its commands and the course of its program. It knows no servo.
class Interpolator {
public:
    static constexpr double kDefaultSpeedLimit = 500;  ///< mm/s
    static constexpr double kDefaultAccLimit = 5000;   ///< mm/s²
    /// Of either sign, or else 0.
    static constexpr double kLeastRatio = 1e-9;
    static constexpr double kLargestRatio = 1e12;

    /// The lower half of Run_Flag.
    enum Activity : std::uint32_t { Inactive = 0, Running = 1, AwaitingM = 5 };

    Interpolator(InterpolatorBlock& block, std::size_t number, double cycleS);
    ~Interpolator();
    Interpolator(const Interpolator&) = delete;
    Interpolator& operator=(const Interpolator&) = delete;

    InterpolatorBlock& block() const { return block_; }
    /// Null unless it has a program, which may be stopped on the path.
    const PathRun* run() const { return run_; }
    /// It brakes or rests because of a command or its override.
    bool isHeld() const;
    /// It rests at an M function, M0 included.
    bool isWaiting() const;

    /// Acts on what was written. `heldAxes` has a bit for each axis whose PositionInc must not step. True
    /// if the program is to be halted off the path.
    bool takeRegisters(unsigned heldAxes);
    void start(PathRun& run, const PathLimits& limits);
    /// Leaves a program that is under way alone.
    void refuse(PathRun& run, const PathFailure& failure);
    /// One cycle of its program.
    void advance();

    /// Ends the program at once, since its axes ramp down by themselves, until noteAtRest().
    void halt(PathFailure failure);
    void noteAtRest();
    /// While it has no program.
    void setPositionInc(std::size_t axis, double increments);

private:
    enum class Stop { None, Resumable, Final };

    void takeRatios();
    Problem runCommand(std::int32_t command, unsigned heldAxes);
    Problem setPositions(unsigned heldAxes);
    void requestStop(Stop stop, bool isEmergency);
    void showMotion(double speedBefore);
    void showMFunction(const PathStep& step);
    void serveEvent();
    void settleStop();
    void finish(PathRun::Outcome outcome, InterpolatorBlock::Status status, const PathFailure& failure = {});

    InterpolatorBlock& block_;
    double cycleS_;
    PathRun* run_ = nullptr;
    PathAxes ratios_{};  ///< in force
    double override_ = 1;
    Stop stop_ = Stop::None;
    bool isEmergency_ = false;
    bool isInEvent_ = false;
    bool isAtM0_ = false;
    double dwellLeftS_ = 0;
    PathFollower follower_;
};

}  // namespace servodesk::core
