#include "app/tgz/udp/test_motion.h"

#include <cmath>

#include "app/axes/travel_guard.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

constexpr Nanoseconds kLookPause = std::chrono::milliseconds(5);
constexpr std::int64_t kLinearRamp = 3;
constexpr double kOnTargetTurns = 0.0005;
/// An axis that settles further from its target than this has not arrived.
constexpr double kMissedTurns = 0.01;
constexpr Nanoseconds kLongestSettling = std::chrono::seconds(1);

std::int64_t movedBy(std::int64_t position, double counts) {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(position) +
                                     static_cast<std::uint64_t>(std::llround(counts)));
}

}  // namespace

bool TestMotion::isMove() const {
    using Kind = Motion::Kind;
    return motion_.kind == Kind::Absolute || motion_.kind == Kind::Relative ||
           motion_.kind == Kind::Incremental;
}

std::int64_t TestMotion::generatorUnits(double turns) const {
    return std::llround(turns * drive_.generatorIncPerTurn().value_or(0));
}

Task<Result<>> TestMotion::run(std::function<Task<Result<>>()> starting) {
    CO_TRY(setUp());
    if (starting) {
        CO_TRY(starting());
    }
    CO_TRY_VALUE(state, look(now()));
    start_ = state;
    if (isMove()) {
        CO_TRY(moves());
    } else if (motion_.kind == Motion::Kind::Jog) {
        CO_TRY(jog());
    } else {
        CO_TRY(steps());
    }
    co_return Result<>{};
}

Task<Result<>> TestMotion::setUp() {
    std::int64_t mode = PgSpeed;
    if (motion_.kind == Motion::Kind::Torque) {
        // It holds the shaft before and between the steps.
        mode = Speed;
    } else if (isMove() || (motion_.kind == Motion::Kind::Jog && drive_.last("D-Mode") == PgPosition)) {
        mode = PgPosition;
    }
    CO_TRY(drive_.prepareFor(mode));

    if (mode != Speed) {
        CO_TRY(drive_.displace("Acc", generatorUnits(envelope_.accelerationRevS2)));
    }
    if (isMove()) {
        CO_TRY(drive_.displace("Dec", generatorUnits(envelope_.decelerationRevS2)));
        CO_TRY(drive_.displace("PosSpeed", std::max<std::int64_t>(1, generatorUnits(motion_.speedRpm / 60))));
    }
    // The plan's distances are those of straight ramps. A move on the drive's own ramps keeps their shape.
    if (mode != Speed && (!isMove() || motion_.rampRevS2)) {
        CO_TRY(drive_.displace("Type", kLinearRamp));
    }
    CO_TRY(drive_.displace("D-Mode", mode));
    co_return Result<>{};
}

Task<Result<AxisState>> TestMotion::look(Nanoseconds latest) {
    if (latest > now()) {
        co_await sleepFor(drive_.device().scheduler(), std::min(kLookPause, latest - now()));
    }
    CO_TRY_VALUE(state, drive_.readState());
    if (!state.status.isRunning()) {
        co_return fail(Cause::Refused, Text::tr("The test ended because the drive faulted or was disabled."));
    }
    co_return state;
}

Task<Result<>> TestMotion::jog() {
    const AxisRegisters::Writes setPoint(1, {"Speed", generatorUnits(motion_.value / 60)});
    if (!isEndRequested_) {
        CO_TRY(drive_.writeOnce(setPoint));
    }
    while (!isEndRequested_) {
        CO_TRY(look());
    }
    co_return Result<>{};
}

Task<Result<>> TestMotion::steps() {
    for (int count = 0; count < motion_.steps && !isEndRequested_; ++count) {
        CO_TRY(step(count % 2 == 0 ? motion_.value : -motion_.value));
    }
    co_return Result<>{};
}

Task<Result<>> TestMotion::step(double value) {
    const bool isTorque = motion_.kind == Motion::Kind::Torque;
    AxisRegisters::Writes setPoint;
    if (isTorque) {
        CO_TRY(drive_.displace("D-Mode", Current));
        setPoint.emplace_back("K-I", std::llround(value * 1000));
    } else {
        setPoint.emplace_back("Speed", generatorUnits(value / 60));
    }
    CO_TRY(drive_.writeOnce(setPoint));
    const Nanoseconds duration = fromSeconds(motion_.durationS);
    CO_TRY(guardUntil(motion_.durationS > 0 ? now() + duration : Nanoseconds::max()));

    const Nanoseconds restUntil = now() + duration;
    CO_TRY(drive_.write(AxisRegisters::halting()));
    if (isTorque) {
        CO_TRY(drive_.displace("D-Mode", Speed));
    }
    while (!isEndRequested_ && now() < restUntil) {
        CO_TRY(look(restUntil));
    }
    CO_TRY(drive_.awaitRest());
    co_return Result<>{};
}

Task<Result<>> TestMotion::guardUntil(Nanoseconds end) {
    const bool isTorque = motion_.kind == Motion::Kind::Torque;
    TravelGuard guard(motion_, isTorque ? stopRampRevS2(drive_) : envelope_.decelerationRevS2, kLookPause,
                      now());
    while (!isEndRequested_ && now() < end) {
        const Nanoseconds began = now();
        CO_TRY_VALUE(state, look(end));
        const Nanoseconds readingTime = std::max(Nanoseconds(0), now() - began - kLookPause);
        CO_CHECK(
            guard.check({state.rpm, turnsBetween(start_.position, state.position), state.time, readingTime}));
    }
    co_return Result<>{};
}

Task<Result<>> TestMotion::moves() {
    for (int count = 0; count < motion_.steps && !isEndRequested_; ++count) {
        CO_TRY_VALUE(state, look(now()));
        const bool goesBack = count % 2 != 0;
        // A generator at rest is on its last target.
        const std::int64_t from =
            motion_.kind == Motion::Kind::Relative ? state.position : state.generatorPosition;
        std::int64_t target = movedBy(from, goesBack ? -motion_.value : motion_.value);
        if (motion_.kind == Motion::Kind::Absolute) {
            target = goesBack ? start_.position : std::llround(motion_.value);
        }
        CO_TRY(moveTo(state.position, target));
        const Nanoseconds restUntil = now() + fromSeconds(motion_.durationS);
        while (!isEndRequested_ && now() < restUntil) {
            CO_TRY(look(restUntil));
        }
    }
    co_return Result<>{};
}

Task<Result<>> TestMotion::moveTo(std::int64_t from, std::int64_t target) {
    AxisRegisters::Writes start;
    start.emplace_back("DPos", target);
    start.emplace_back("Mode", 1);
    if (!isEndRequested_) {
        CO_TRY(drive_.writeOnce(start));
    }
    const double timeS = moveTimeS(turnsBetween(from, target), motion_.speedRpm / 60,
                                   envelope_.accelerationRevS2, envelope_.decelerationRevS2);
    Nanoseconds giveUpAt = now() + fromSeconds(1.5 * timeS + 3);
    while (!isEndRequested_) {
        CO_TRY_VALUE(state, look());
        const double missTurns = std::abs(turnsBetween(state.position, target));
        // Rdy may still be that of the move before, so the generator's position must agree.
        const bool isGeneratorThere =
            state.isGeneratorReady &&
            std::abs(turnsBetween(state.generatorPosition, target)) <= kOnTargetTurns;
        giveUpAt = isGeneratorThere ? std::min(giveUpAt, now() + kLongestSettling) : giveUpAt;
        const bool isLate = now() >= giveUpAt;
        if (isGeneratorThere && state.stands() && missTurns <= (isLate ? kMissedTurns : kOnTargetTurns)) {
            break;
        }
        if (isLate) {
            co_return fail(Cause::Refused,
                           Text::tr("The axis is %1 rev from its target and has not settled. It may be "
                                    "blocked, or at a travel limit.")
                               .arg(formatRounded(missTurns, 4)));
        }
    }
    co_return Result<>{};
}

}  // namespace servodesk::tgz
