#include "app/cia402/trials/trial_run.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "app/cia402/profile/faults.h"
#include "app/cia402/profile/homing.h"
#include "app/cia402/profile/sequences.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

using namespace std::chrono_literals;

constexpr Nanoseconds kLookPause = 5ms;
/// For a bit of the statusword to follow the controlword.
constexpr Nanoseconds kBitDelay = 30ms;

}  // namespace

TrialRun::TrialRun(Objects drive, const Scales& scales, const Trial& trial, const bool& isEndAsked)
    : drive_(std::move(drive)), scales_(scales), trial_(trial), isEndAsked_(isEndAsked) {}

Task<Result<>> TrialRun::prepare() {
    using namespace object;
    std::vector<std::pair<Object, double>> loans;
    if (isCyclic(trial_.mode)) {
        loans = {{kPeriodValue, static_cast<double>(kStreamPeriod.count())}, {kPeriodExponent, -3}};
    } else if (trial_.mode == Mode::Homing) {
        loans = {{kHomingMethod, trial_.homingMethod}};
        if (findHomingMethod(trial_.homingMethod)->moves()) {
            loans.insert(loans.end(), {{kSearchSpeed, trial_.speed},
                                       {kCreepSpeed, trial_.creepSpeed},
                                       {kHomingAcceleration, trial_.ramp}});
        }
    } else if (trial_.mode != Mode::Pt) {
        loans = {{kAcceleration, trial_.ramp}};
        // A drive without it brakes at its acceleration.
        if (drive_.last(kDeceleration)) {
            loans.emplace_back(kDeceleration, trial_.ramp);
        }
        if (trial_.mode == Mode::Pp) {
            loans.emplace_back(kProfileVelocity, trial_.speed);
        }
    }
    for (const auto& loan : loans) {
        CO_TRY(drive_.borrow(loan.first, std::llround(loan.second)));
    }
    if (trial_.mode == Mode::Homing &&
        drive_.last(kHomeOffset).value_or(0) != std::llround(trial_.homeOffset)) {
        CO_TRY(drive_.write(kHomeOffset, std::llround(trial_.homeOffset)));
    }
    co_return Result<>{};
}

Task<Result<>> TrialRun::putBack(Objects drive) {
    using namespace object;
    static constexpr std::array loans{kProfileVelocity, kAcceleration, kDeceleration,
                                      kPeriodExponent,  kPeriodValue,  kHomingMethod,
                                      kSearchSpeed,     kCreepSpeed,   kHomingAcceleration};
    // One that the drive refuses must not keep the others from going back.
    Result<> result;
    for (const Object loan : loans) {
        const Result<> given = co_await drive.giveBack(loan);
        result = result ? given : result;
    }
    co_return result;
}

Task<Result<>> TrialRun::run() {
    CO_TRY(look());
    if (isEndAsked_) {
        co_return Result<>{};
    }
    if (isCyclic(trial_.mode)) {
        CO_TRY(beginStream());
    }
    if (trial_.mode == Mode::Pp) {
        // A halted move would go on with our first controlword.
        CO_TRY_VALUE(word, drive_.readIfThere(object::kControlword));
        if ((word.value_or(0) & control::kHalt) != 0) {
            CO_TRY(aimAt(position_, control::kHalt));
        }
    }
    const bool isMove = quantityOf(trial_.mode) == Quantity::Position;
    CO_TRY(trial_.mode == Mode::Homing ? home() : (isMove ? runMoves() : runSteps()));
    co_return Result<>{};
}

Task<Result<>> TrialRun::control(std::int64_t modeBits) {
    const std::int64_t word = controlwordOf(Command::EnableOperation) | modeBits;
    return trial_.isJog ? drive_.renew(object::kControlword, word) : drive_.write(object::kControlword, word);
}

Task<Result<>> TrialRun::look() {
    CO_TRY_VALUE(position, drive_.read(object::kPosition));
    const Nanoseconds now = drive_.device().reading(drive_.nameOf(object::kPosition)).time;
    // After the position, so that the jump to a new home is never taken for travel.
    CO_TRY_VALUE(word, drive_.read(object::kStatusword));
    if (lookedAt_ && now > *lookedAt_) {
        const auto step = static_cast<double>(distanceBetween(position_, position));
        travel_ += step;
        travelPerS_ = step / toSeconds(now - *lookedAt_);
    }
    lookedAt_ = now;
    position_ = position;
    statusword_ = word;
    if (const State state = stateOf(word); state != State::OperationEnabled) {
        const std::string faults = co_await readFaultLabels(drive_);
        co_return fail(Cause::Rejected,
                       isFaulty(state) ? Text::tr("A fault ended the test: %1.").arg(faults)
                                       : Text::tr("The drive went to \"%1\" by itself.").arg(nameOf(state)));
    }
    const bool hasNewHome = trial_.mode == Mode::Homing && shows(status::kAcknowledged);
    co_return isGuarded_ && !hasNewHome ? checkLimits() : Result<>();
}

Result<> TrialRun::checkLimits() const {
    const Units units = unitsOf(scales_, trial_.mode);
    const double speed = std::abs(travelPerS_);
    const bool isTorque = quantityOf(trial_.mode) == Quantity::Torque;
    if (isTorque && speed > trial_.speed) {
        return fail(Cause::Refused,
                    Text::tr("The test was cut short at %1.").arg(units.travelSpeed.show(speed)));
    }
    const double ramp =
        isTorque ? static_cast<double>(drive_.last(object::kQuickStopDeceleration).value_or(0)) : trial_.ramp;
    const std::optional<double> travel = travelPerSpeedUnit(scales_, trial_.mode);
    double brakingS = 0.2;
    if (travel && ramp > 0) {
        brakingS = speed / *travel / ramp;
    } else if (!isTorque) {
        brakingS = (trial_.mode == Mode::Homing ? trial_.speed : std::abs(trial_.amount)) / ramp;
    }
    constexpr double kReactionS = 0.04;
    if (std::abs(travel_ + travelPerS_ * (kReactionS + brakingS / 2)) > trial_.travelLimit) {
        return fail(Cause::Refused, Text::tr("The test was cut short at its travel limit of %1.")
                                        .arg(units.position.show(trial_.travelLimit)));
    }
    return {};
}

Task<Result<>> TrialRun::watchFor(double durationS) {
    const Nanoseconds until = drive_.now() + fromSeconds(durationS);
    while (!isEndAsked_ && (durationS == 0 || drive_.now() < until)) {
        CO_TRY(drive_.pause(kLookPause));
        CO_TRY(look());
    }
    co_return Result<>{};
}

Task<Result<>> TrialRun::awaitAcknowledge(bool isSet) {
    const Nanoseconds giveUpAt = drive_.now() + 500ms;
    CO_TRY(look());
    while (shows(status::kAcknowledged) != isSet) {
        if (drive_.now() > giveUpAt) {
            co_return fail(Cause::Rejected, Text::tr("The drive does not acknowledge the target."));
        }
        CO_TRY(drive_.pause(kLookPause));
        CO_TRY(look());
    }
    co_return Result<>{};
}

Task<Result<>> TrialRun::aimAt(std::int64_t target, std::int64_t haltBit) {
    const std::int64_t wrapped = distanceBetween(0, target);
    CO_TRY(control(haltBit));
    CO_TRY(awaitAcknowledge(false));
    CO_TRY(trial_.isJog ? drive_.renew(object::kTargetPosition, wrapped)
                        : drive_.write(object::kTargetPosition, wrapped));
    CO_TRY(control(haltBit | control::kAtOnce | control::kStart));
    CO_TRY(awaitAcknowledge(true));
    co_return Result<>{};
}

Task<Result<>> TrialRun::moveTo(std::int64_t target) {
    hasArrived_ = false;
    CO_TRY(aimAt(target, 0));
    CO_TRY(control(0));
    CO_TRY(watchFor(toSeconds(kBitDelay)));
    std::int64_t anchor = position_;
    Nanoseconds movedAt = drive_.now();
    while (!isEndAsked_ && !shows(status::kTargetReached)) {
        if (static_cast<double>(std::abs(distanceBetween(anchor, position_))) > restToleranceOf(scales_)) {
            anchor = position_;
            movedAt = drive_.now();
        } else if (drive_.now() > movedAt + 3s) {
            co_return fail(Cause::Rejected,
                           Text::tr("The axis stands, and the drive does not report the target as reached."));
        }
        CO_TRY(watchFor(toSeconds(kLookPause)));
    }
    hasArrived_ = !isEndAsked_;
    co_return Result<>{};
}

Task<Result<>> TrialRun::jogByTargets() {
    const std::int64_t lead = std::llround(std::copysign(*jogLeadOf(scales_, trial_), trial_.amount));
    while (!isEndAsked_) {
        // A drive would take a wrapped target for the other end of its range.
        if (!std::in_range<std::int32_t>(position_ + lead)) {
            co_return fail(Cause::Refused, Text::tr("The position is at the end of its 32 bits."));
        }
        CO_TRY(aimAt(position_ + lead, 0));
        CO_TRY(watchFor(0.02));
    }
    co_return Result<>{};
}

Task<Result<>> TrialRun::runMoves() {
    const bool isStreamed = isCyclic(trial_.mode);
    if (trial_.isJog) {
        CO_TRY(isStreamed ? streamAt(std::copysign(trial_.speed, trial_.amount), 0) : jogByTargets());
        co_return Result<>{};
    }
    const std::int64_t start = trial_.origin == Trial::Origin::Target
                                   ? drive_.last(object::kTargetPosition).value_or(position_)
                                   : position_;
    const std::int64_t goal =
        std::llround(trial_.amount) + (trial_.origin == Trial::Origin::Zero ? 0 : start);
    for (int step = 0; step < trial_.steps && !isEndAsked_; ++step) {
        const std::int64_t target = step % 2 == 0 ? goal : start;
        CO_TRY(isStreamed ? streamTo(target) : moveTo(target));
        if (trial_.durationS > 0) {
            CO_TRY(isStreamed ? streamAt(0, trial_.durationS) : watchFor(trial_.durationS));
        }
    }
    co_return Result<>{};
}

Task<Result<>> TrialRun::runSteps() {
    const Object setpoint = trial_.mode == Mode::Pv ? object::kTargetVelocity : object::kTargetTorque;
    const double durationS = trial_.isJog ? 0 : trial_.durationS;
    isGuarded_ = !trial_.isJog;
    // Each step is followed by as long a rest.
    for (int half = 0; half < 2 * trial_.steps && !isEndAsked_; ++half) {
        const double value = half % 2 != 0 ? 0 : (half % 4 == 0 ? trial_.amount : -trial_.amount);
        if (isCyclic(trial_.mode)) {
            CO_TRY(streamAt(value, durationS));
            continue;
        }
        CO_TRY(drive_.write(setpoint, std::llround(value)));
        if (half == 0) {
            CO_TRY(control(0));
        }
        CO_TRY(watchFor(durationS));
    }
    co_return Result<>{};
}

Task<Result<>> TrialRun::home() {
    CO_TRY(control(0));
    CO_TRY(control(control::kStart));
    // Until then the bits may be those of an earlier run.
    CO_TRY(drive_.pause(kBitDelay));
    isGuarded_ = findHomingMethod(trial_.homingMethod)->moves();
    const Nanoseconds startDueAt = drive_.now() + 1s;
    while (!isEndAsked_) {
        CO_TRY(look());
        const HomingProgress progress = homingProgressOf(statusword_);
        if (progress == HomingProgress::Done) {
            hasArrived_ = true;
            co_return Result<>{};
        }
        if (progress == HomingProgress::Failed) {
            co_return fail(Cause::Rejected,
                           Text::tr("The drive reports a homing error. Check that the switch "
                                    "is wired, and assigned to its input in the drive."));
        }
        if (progress == HomingProgress::Idle && drive_.now() > startDueAt) {
            co_return fail(Cause::Rejected, Text::tr("The drive is not homing, and has not found home."));
        }
        CO_TRY(drive_.pause(kLookPause));
    }
    co_return fail(Cause::Refused, Text::tr("Homing was ended before home was found."));
}

Task<Result<bool>> TrialRun::bringToRest() {
    isGuarded_ = false;
    const Quantity quantity = quantityOf(trial_.mode);
    // A controlword with the halt bit would enable a drive that is only switched on. The quick stop takes
    // back our enable, on which it could start again when its hardware enable returns.
    CO_TRY_VALUE(state, drive_.readState());
    if (state != State::OperationEnabled) {
        co_return false;
    }
    const bool halts = quantity == Quantity::Position && !isCyclic(trial_.mode) && !hasArrived_;
    if (isCyclic(trial_.mode)) {
        CO_TRY(streamToRest());
    } else if (quantity == Quantity::Position) {
        CO_TRY(control(halts ? control::kHalt : 0));
    } else {
        CO_TRY(
            drive_.write(quantity == Quantity::Speed ? object::kTargetVelocity : object::kTargetTorque, 0));
    }
    const double top = quantity == Quantity::Speed ? std::abs(trial_.amount) : trial_.speed;
    const double brakingS = trial_.ramp > 0 ? std::min(30.0, 1.2 * top / trial_.ramp) : 0;
    const Nanoseconds patience = quantity == Quantity::Torque ? 0s : fromSeconds(brakingS + 1);
    CO_TRY_VALUE(rests, awaitRest(drive_, restToleranceOf(scales_), patience));
    if (rests && halts) {
        CO_TRY(look());
        if (trial_.mode == Mode::Pp) {
            // The old target would be taken up again with the end of the halt.
            CO_TRY(aimAt(position_, control::kHalt));
        }
        CO_TRY(control(0));
    }
    co_return rests;
}

}  // namespace servodesk::cia402
