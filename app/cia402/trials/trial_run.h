#pragma once

#include "app/cia402/trials/trial.h"
#include "motion_core/control/profile_generator.h"

namespace servodesk::cia402 {

/// Carries out one trial on an enabled axis that is in its mode, and watches over it.
class TrialRun {
public:
    TrialRun(Objects drive, const Scales& scales, const Trial& trial, const bool& isEndAsked);

    /// Borrows the speeds, ramps and period.
    Task<Result<>> prepare();
    Task<Result<>> run();
    /// After run(), however it ended. False if a quick stop must follow: the shaft still turns, or the
    /// drive has left its state.
    Task<Result<bool>> bringToRest();

    /// Puts back all that prepare() may have borrowed.
    static Task<Result<>> putBack(Objects drive);

private:
    /// Reads the statusword and the position. Fails if the drive has left its state, or a limit is near.
    Task<Result<>> look();
    Result<> checkLimits() const;
    /// Looks until the time is over or the end is asked for. Zero waits for the end.
    Task<Result<>> watchFor(double durationS);
    Task<Result<>> awaitAcknowledge(bool isSet);
    bool shows(std::int64_t bit) const { return (statusword_ & bit) != 0; }
    Task<Result<>> control(std::int64_t modeBits);

    Task<Result<>> runMoves();
    Task<Result<>> aimAt(std::int64_t target, std::int64_t haltBit);
    Task<Result<>> moveTo(std::int64_t target);
    Task<Result<>> jogByTargets();
    Task<Result<>> runSteps();
    Task<Result<>> home();

    // The cyclic modes, in trial_stream.cpp.
    Task<Result<>> beginStream();
    /// Sends one set-point with its SYNC, and waits for the next cycle.
    Task<Result<>> streamCycle();
    Task<Result<>> streamTo(std::int64_t target);
    /// Ramps to a speed or torque, and holds it as watchFor() does.
    Task<Result<>> streamAt(double value, double durationS);
    Task<Result<>> streamToRest();

    Objects drive_;
    Scales scales_;
    Trial trial_;
    const bool& isEndAsked_;

    std::int64_t statusword_ = 0;
    std::int64_t position_ = 0;
    /// From the start, across any wrap.
    double travel_ = 0;
    double travelPerS_ = 0;
    std::optional<Nanoseconds> lookedAt_;
    bool isGuarded_ = false;
    bool hasArrived_ = false;

    /// Its speed is the set-point in CSV and CST.
    ProfileGenerator generator_;
    ProfileLimits limits_;
    std::optional<Nanoseconds> cycleDueAt_;
};

}  // namespace servodesk::cia402
