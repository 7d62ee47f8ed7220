#pragma once

#include "app/tga/sequences.h"

namespace servodesk::tga {

/// One test motion of an enabled axis, from its first temporary setting to its last set-point.
/// Whoever runs it brings the axis to rest afterwards, unless endedOnTarget().
class MotionRun {
public:
    /// `endRequested` must outlive the run.
    MotionRun(Sequences drive, const Motion& motion, const bool& endRequested)
        : drive_(std::move(drive)), motion_(motion), endRequested_(endRequested) {}

    Task<Result<>> run(std::function<Task<Result<>>()> starting);
    /// It stands in a position mode, holding the target of a finished move.
    bool endedOnTarget() const { return endedOnTarget_; }
    const char* mode() const;

private:
    Task<Result<>> setUp();
    Task<Result<>> enterMode();
    Task<Result<>> jog();
    Task<Result<>> steps();
    Task<Result<>> moves();
    Task<Result<>> awaitArrival(double fromInc, double targetInc);
    /// Watches the travel and speed until `durationS` has passed, or for ever if there is none.
    Task<Result<>> guardFor(std::optional<double> durationS);
    /// The pause between two looks at the axis. It fails if the drive has lost its torque.
    Task<Result<>> pause(Nanoseconds until);
    Nanoseconds now() const { return drive_.device().scheduler().now(); }

    Sequences drive_;
    Motion motion_;
    const bool& endRequested_;
    double startInc_ = 0;
    double accelerationRevS2_ = 0;
    double decelerationRevS2_ = 0;
    /// What the guard counts on: the load may not manage a test's steeper ramp.
    double sureDecelerationRevS2_ = 0;
    Nanoseconds statusReadAt_{0};
    bool endedOnTarget_ = false;
};

}  // namespace servodesk::tga
