// TrialRun's cyclic modes on CAN: a ramped trajectory, sent as one SDO and one SYNC a cycle.
#include <algorithm>
#include <cmath>

#include "app/cia402/trials/trial_run.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

constexpr double kStreamPeriodS = std::chrono::duration<double>(kStreamPeriod).count();
constexpr std::chrono::milliseconds kLongestStall{100};
constexpr double kTorqueRampS = 0.05;

Object streamedObjectOf(Mode mode) {
    switch (mode) {
        case Mode::Ip: return object::kInterpolationTarget;
        case Mode::Csv: return object::kTargetVelocity;
        case Mode::Cst: return object::kTargetTorque;
        default: return object::kTargetPosition;
    }
}

}  // namespace

Task<Result<>> TrialRun::beginStream() {
    const Quantity quantity = quantityOf(trial_.mode);
    const double top = quantity == Quantity::Position ? trial_.speed : std::abs(trial_.amount);
    const double ramp = quantity == Quantity::Torque ? top / kTorqueRampS : trial_.ramp;
    limits_ = {top, ramp, ramp};
    generator_.reset(static_cast<double>(position_), 0);
    cycleDueAt_ = drive_.now();
    CO_TRY(streamCycle());
    CO_TRY(control(trial_.mode == Mode::Ip ? control::kStart : 0));
    co_return Result<>{};
}

Task<Result<>> TrialRun::streamCycle() {
    if (drive_.now() > *cycleDueAt_ + kLongestStall) {
        co_return fail(Cause::Refused,
                       Text::tr("The set-points came more than %1 ms late, so the test was ended.")
                           .arg(kLongestStall.count()));
    }
    const std::int64_t value = quantityOf(trial_.mode) == Quantity::Position
                                   ? distanceBetween(0, std::llround(generator_.position()))
                                   : std::llround(generator_.speed());
    // Both are queued at once, so that a busy window cannot come between them.
    const Task<Result<>> writing = drive_.renew(streamedObjectOf(trial_.mode), value);
    const Task<Result<>> syncing = drive_.link().sendSync(drive_.dispatch());
    const Result<> written = co_await writing;
    const Result<> synced = co_await syncing;
    CO_CHECK(written);
    CO_CHECK(synced);
    CO_TRY(look());
    // A late cycle is never made up for, which would be a burst of speed.
    cycleDueAt_ = std::max(*cycleDueAt_ + kStreamPeriod, drive_.now());
    CO_TRY(drive_.pause(*cycleDueAt_ - drive_.now()));
    co_return Result<>{};
}

Task<Result<>> TrialRun::streamTo(std::int64_t target) {
    const auto goal = static_cast<double>(target);
    while (!isEndAsked_ && !generator_.restsAt(goal)) {
        generator_.stepToPosition(goal, limits_, kStreamPeriodS);
        CO_TRY(streamCycle());
    }
    co_return Result<>{};
}

Task<Result<>> TrialRun::streamAt(double value, double durationS) {
    const Nanoseconds until = drive_.now() + fromSeconds(durationS);
    while (!isEndAsked_ && (durationS == 0 || drive_.now() < until)) {
        generator_.stepToSpeed(value, limits_, kStreamPeriodS);
        CO_TRY(streamCycle());
    }
    co_return Result<>{};
}

Task<Result<>> TrialRun::streamToRest() {
    if (!cycleDueAt_) {
        co_return Result<>{};
    }
    if (trial_.mode == Mode::Cst) {
        generator_.reset(0, 0);
    }
    // The last set-point goes out twice, so that no drive carries the last step on.
    for (int resting = 0; resting < 2; resting += generator_.speed() == 0 ? 1 : 0) {
        generator_.stepToSpeed(0, limits_, kStreamPeriodS);
        CO_TRY(streamCycle());
    }
    CO_TRY(control(0));
    co_return Result<>{};
}

}  // namespace servodesk::cia402
