#include "app/tga/motion_run.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "app/axes/travel_guard.h"
#include "app/tga/motion_plan.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

using namespace std::chrono_literals;

/// Leaves the link some room for the oscilloscope.
constexpr Nanoseconds kLookPeriod = 10ms;
constexpr Nanoseconds kStatusPeriod = 100ms;
constexpr double kOnTargetInc = 2;
/// How long an axis may stand off its target before the move is judged.
constexpr Nanoseconds kSettlingTime = 500ms;

Value increments(double value) {
    return static_cast<std::int64_t>(std::llround(value));
}

}  // namespace

const char* MotionRun::mode() const {
    switch (motion_.kind) {
        case Motion::Kind::Torque: return "digital_torque";
        case Motion::Kind::Speed: return kSpeedMode;
        case Motion::Kind::Relative: return "relative_position";
        case Motion::Kind::Incremental: return "incremental_position";
        default: return "absolute_position";
    }
}

Task<Result<>> MotionRun::run(std::function<Task<Result<>>()> starting) {
    CO_TRY(setUp());
    if (starting) {
        CO_TRY(starting());
    }
    if (motion_.kind == Motion::Kind::Jog) {
        CO_TRY(jog());
    } else if (motion_.kind == Motion::Kind::Speed || motion_.kind == Motion::Kind::Torque) {
        CO_TRY(steps());
    } else {
        CO_TRY(moves());
    }
    co_return Result<>{};
}

Task<Result<>> MotionRun::setUp() {
    const Device& device = drive_.device();
    const double ownDecelerationRevS2 = ownNumber(device, "deceleration").value();
    accelerationRevS2_ = motion_.rampRevS2.value_or(ownNumber(device, "acceleration").value());
    decelerationRevS2_ = motion_.rampRevS2.value_or(ownDecelerationRevS2);
    sureDecelerationRevS2_ = std::min(decelerationRevS2_, ownDecelerationRevS2);
    const bool isJog = motion_.kind == Motion::Kind::Jog;
    const bool isStep = motion_.kind == Motion::Kind::Speed || motion_.kind == Motion::Kind::Torque;
    const double topSpeedRpm = isStep  ? ownNumber(device, "max_speed").value()
                               : isJog ? std::abs(motion_.value)
                                       : motion_.speedRpm;

    CO_TRY(drive_.suspendTasks());
    // An axis that already holds a target in this mode keeps it, as an incremental move counts from there.
    CO_TRY_VALUE(presentMode, drive_.read("mode"));
    CO_TRY_VALUE(status, drive_.readStatus());
    if (isStep || !sameValue(presentMode, mode()) || !status.inPosition || !status.standing) {
        CO_TRY(drive_.prepareFor(mode(), true));
    }
    CO_TRY(drive_.displace("acceleration", accelerationRevS2_));
    CO_TRY(drive_.displace("deceleration", decelerationRevS2_));
    CO_TRY(drive_.displace("max_speed", topSpeedRpm));
    if (!isStep) {
        CO_TRY(enterMode());
    }
    CO_TRY_VALUE(startInc, drive_.readNumber("actual_position"));
    startInc_ = startInc;
    co_return Result<>{};
}

Task<Result<>> MotionRun::enterMode() {
    return drive_.displace("mode", mode());
}

Task<Result<>> MotionRun::pause(Nanoseconds until) {
    if (now() - statusReadAt_ >= kStatusPeriod) {
        statusReadAt_ = now();
        CO_TRY_VALUE(word, drive_.read("status"));
        const DriveStatus status = decodeStatus(drive_.device().dictionary(), word);
        if (!status.enabled || status.fault) {
            co_return fail(Cause::Refused,
                           Text::tr("The test ended because the drive faulted or was disabled."));
        }
    }
    if (until > now()) {
        co_await sleepFor(drive_.device().scheduler(), until - now());
    }
    co_return drive_.checkNotCancelled();
}

Task<Result<>> MotionRun::jog() {
    const double direction = std::copysign(1.0, motion_.value);
    const double speedIncS = std::abs(motion_.value) / 60 * kIncrementsPerTurn;
    const double brakingInc = speedIncS * speedIncS / (2 * decelerationRevS2_ * kIncrementsPerTurn);
    std::optional<double> lastTargetInc;
    double roundTripS = toSeconds(kLookPeriod);
    while (!endRequested_) {
        const Nanoseconds began = now();
        CO_TRY_VALUE(actualInc, drive_.readNumber("actual_position"));
        const double targetInc =
            std::round(actualInc + direction * std::max(1.0, brakingInc + 2 * roundTripS * speedIncS));
        if (std::abs(targetInc) > std::numeric_limits<std::int32_t>::max()) {
            co_return fail(Cause::Refused,
                           Text::tr("The jog ended at the end of the drive's position range."));
        }
        // The target never retreats, so a late reading cannot turn the axis round.
        if (!endRequested_ && (!lastTargetInc || (targetInc - *lastTargetInc) * direction > 0)) {
            CO_TRY(lastTargetInc ? drive_.renew("desired_position", increments(targetInc))
                                 : drive_.write("desired_position", increments(targetInc)));
            lastTargetInc = targetInc;
        }
        CO_TRY(pause(began + kLookPeriod));
        roundTripS = std::min(kLongestRoundTripS, std::max(toSeconds(now() - began), 0.98 * roundTripS));
    }
    co_return Result<>{};
}

Task<Result<>> MotionRun::steps() {
    const bool isTorque = motion_.kind == Motion::Kind::Torque;
    const std::string setPoint = isTorque ? "desired_current" : "desired_speed";
    const std::optional<double> durationS =
        motion_.durationS > 0 ? std::optional(motion_.durationS) : std::nullopt;
    for (int step = 0; step < motion_.steps && !endRequested_; ++step) {
        CO_TRY(enterMode());
        if (endRequested_) {
            break;
        }
        // Never resent: nobody watches the travel while a lost answer is waited for.
        CO_TRY(drive_.writeOnce(setPoint, step % 2 == 0 ? motion_.value : -motion_.value));
        CO_TRY(guardFor(durationS));
        const Nanoseconds restUntil = now() + fromSeconds(motion_.durationS);
        CO_TRY(isTorque ? drive_.prepareFor(mode(), true) : drive_.write(setPoint, 0.0));
        CO_TRY(guardFor(toSeconds(restUntil - now())));
        CO_TRY(drive_.awaitRest());
    }
    co_return Result<>{};
}

Task<Result<>> MotionRun::guardFor(std::optional<double> durationS) {
    const Nanoseconds end = durationS ? now() + fromSeconds(*durationS) : Nanoseconds::max();
    TravelGuard guard(motion_, sureDecelerationRevS2_, kLookPeriod, now());
    while (!endRequested_ && now() < end) {
        const Nanoseconds began = now();
        CO_TRY_VALUE(rpm, drive_.readNumber("actual_speed"));
        const Nanoseconds speedReadAt = now();
        CO_TRY_VALUE(positionInc, drive_.readNumber("actual_position"));
        CO_CHECK(
            guard.check({rpm, (positionInc - startInc_) / kIncrementsPerTurn, speedReadAt, now() - began}));
        CO_TRY(pause(std::min(end, began + kLookPeriod)));
    }
    co_return Result<>{};
}

Task<Result<>> MotionRun::moves() {
    const bool isAbsolute = motion_.kind == Motion::Kind::Absolute;
    for (int step = 0; step < motion_.steps && !endRequested_; ++step) {
        endedOnTarget_ = false;
        CO_TRY_VALUE(fromInc, drive_.readNumber("actual_position"));
        const double wayBack = isAbsolute ? startInc_ : -motion_.value;
        const double value = step % 2 == 0 ? motion_.value : wayBack;
        // A distance that arrived twice would be travelled twice.
        CO_TRY(isAbsolute ? drive_.write("desired_position", increments(value))
                          : drive_.writeOnce("desired_position", increments(value)));
        CO_TRY(awaitArrival(fromInc, isAbsolute ? value : fromInc + value));
        endedOnTarget_ = !endRequested_;
        const Nanoseconds restUntil = now() + fromSeconds(motion_.durationS);
        while (!endRequested_ && now() < restUntil) {
            CO_TRY(pause(std::min(restUntil, now() + kLookPeriod)));
        }
    }
    // A distance left in the word could be travelled again when the torque next comes back.
    if (endedOnTarget_ && !isAbsolute) {
        CO_TRY(drive_.write("desired_position", increments(0)));
    }
    co_return Result<>{};
}

Task<Result<>> MotionRun::awaitArrival(double fromInc, double targetInc) {
    const double turns = (targetInc - fromInc) / kIncrementsPerTurn;
    const double timeS = moveTimeS(turns, motion_.speedRpm / 60, accelerationRevS2_, decelerationRevS2_);
    const Nanoseconds dueAt = now() + fromSeconds(timeS);
    const Nanoseconds giveUpAt = dueAt + fromSeconds(timeS / 2) + 3s;
    // The speed-zero bit also shows in a very slow move, so standing is judged by the position too.
    double standingAtInc = fromInc;
    Nanoseconds standingSince = now();
    while (!endRequested_) {
        const Nanoseconds began = now();
        CO_TRY_VALUE(positionInc, drive_.readNumber("actual_position"));
        CO_TRY_VALUE(word, drive_.read("status"));
        const DriveStatus status = decodeStatus(drive_.device().dictionary(), word);
        if (std::abs(positionInc - standingAtInc) > kOnTargetInc) {
            standingAtInc = positionInc;
            standingSince = now();
        }
        const bool hasSettled = now() - standingSince > kSettlingTime;
        // For a while, since a shaft that overshoots is on its target too, in passing.
        const bool isExact =
            std::abs(targetInc - positionInc) <= kOnTargetInc && now() - standingSince > kSettlingTime / 5;
        if (now() >= dueAt && (isExact || (status.inPosition && (hasSettled || now() > giveUpAt)))) {
            break;
        }
        if (now() > giveUpAt || (!status.inPosition && now() - standingSince > 4 * kSettlingTime)) {
            co_return fail(
                Cause::Refused,
                Text::tr("The axis stopped %1 inc from its target. A limit switch may be active, or the "
                         "axis blocked.")
                    .arg(std::abs(targetInc - positionInc)));
        }
        CO_TRY(pause(began + 2 * kLookPeriod));
    }
    co_return Result<>{};
}

}  // namespace servodesk::tga
