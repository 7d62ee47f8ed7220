#include "app/cia402/profile/sequences.h"

#include <array>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

using namespace std::chrono_literals;

constexpr Nanoseconds kStatePause = 10ms;

std::vector<Object> traitsOf(const Objects& drive) {
    using namespace object;
    std::vector<Object> traits{kMode,         kSupportedModes, kLowestPosition,        kHighestPosition,
                               kAcceleration, kDeceleration,   kQuickStopDeceleration, kHomeOffset,
                               kAbortReaction};
    std::vector<Object> ratios{kEncoderResolution, kVelocityFactor};
    if (drive.isTgz()) {
        traits.insert(traits.end(),
                      {kTgzMode, kTgzRatedCurrent, kTgzPeakCurrent, kTgzMaxSpeed, kTgzWatchdog});
    } else {
        traits.insert(traits.end(), {kRatedCurrent, kMaxTorque, kMaxMotorSpeed});
        ratios.insert(ratios.end(), {kGearRatio, kFeedConstant, kPositionFactor});
    }
    for (const Object ratio : ratios) {
        traits.insert(traits.end(), {ratio.at(1), ratio.at(2)});
    }
    for (int place = 1; drive.link().isOnCan() && place <= kMostHeartbeatConsumers; ++place) {
        traits.push_back(kHeartbeatConsumers.at(place));
    }
    return traits;
}

Task<Result<>> writeIfOther(Objects drive, Object object, std::int64_t raw) {
    CO_TRY_VALUE(present, drive.readIfThere(object));
    if (present.value_or(raw) != raw) {
        CO_TRY(drive.write(object, raw));
    }
    co_return Result<>{};
}

}  // namespace

Task<Result<>> readTraits(Objects drive, bool isFirst) {
    for (const Object trait : traitsOf(drive)) {
        if (isFirst || drive.last(trait)) {
            CO_TRY(drive.readIfThere(trait));
        }
    }
    co_return Result<>{};
}

std::vector<std::string> traitNames(const Objects& drive) {
    std::vector<std::string> names;
    for (const Object trait : traitsOf(drive)) {
        if (drive.last(trait) && drive.find(trait)->kind == ParameterKind::Setting) {
            names.push_back(drive.nameOf(trait));
        }
    }
    return names;
}

Mode modeOf(const Objects& drive) {
    return static_cast<Mode>(drive.last(object::kMode).value_or(0));
}

bool offers(const Objects& drive, Mode mode) {
    return isListed(mode, drive.last(object::kSupportedModes).value_or(-1));
}

std::optional<ModeMismatch> modeMismatchOf(const Objects& drive) {
    const std::optional<std::int64_t> present = drive.last(object::kTgzMode);
    // The motion core has its own check, and its native PDOs need no 0x6060.
    if (!present || !drive.last(object::kMode) || !drive.link().checkFreeToCommand()) {
        return std::nullopt;
    }
    const Mode mode = modeOf(drive);
    const tgz::Firmware firmware = *drive.link().tgzFirmware();
    const std::optional<std::int64_t> needed = tgzModeFor(mode, firmware);
    if (!needed) {
        return ModeMismatch{
            Text::tr("No mode of operation is chosen, so the drive ignores the bus. Choose "
                     "one on the CiA 402 page.")};
    }
    if (needed == present) {
        return std::nullopt;
    }
    std::string text = Text::tr("D-Mode is %1, but %2 needs %3, so the drive ignores the bus.")
                           .arg(*present, shortNameOf(mode), *needed);
    if (firmware == tgz::Firmware::Newer && tgzModeFor(mode, tgz::Firmware::Older) == present) {
        text += " " + Text::tr("It would suit older firmware: check that setting first.").arg();
    } else if (tgzModeFor(mode, tgz::Firmware::Newer) == present) {
        text += " " + Text::tr("It would suit newer firmware: check that setting first.").arg();
    }
    return ModeMismatch{text, needed};
}

bool canSwitchTo(const Objects& drive, Mode mode) {
    const std::optional<tgz::Firmware> firmware = drive.link().tgzFirmware();
    return !firmware || tgzModeFor(mode, *firmware) == drive.last(object::kTgzMode);
}

Task<Result<State>> awaitState(Objects drive, std::function<bool(State)> isReached, Nanoseconds patience) {
    const Nanoseconds giveUpAt = drive.now() + patience;
    while (true) {
        const bool isLastLook = drive.now() > giveUpAt;
        CO_TRY_VALUE(state, drive.readState());
        if (isReached(state) || isLastLook) {
            co_return state;
        }
        CO_TRY(drive.pause(kStatePause));
    }
}

Task<Result<bool>> readIsPowered(Objects drive) {
    CO_TRY_VALUE(service, drive.readIfThere(object::kTgzStatus));
    // A TGZ with the standard firmware has no statusword.
    const Result<State> state = co_await drive.readState();
    if (!state && (!service || state.error().cause != Cause::Rejected)) {
        co_return fail(state.error());
    }
    co_return (state && isPowered(*state)) || (service.value_or(0) & 1) != 0;
}

Task<Result<>> dropServiceEnable(Objects drive) {
    CO_TRY_VALUE(command, drive.readIfThere(object::kTgzCommand));
    if ((command.value_or(0) & 1) != 0) {
        CO_TRY(drive.write(object::kTgzCommand, 0));
    }
    co_return Result<>{};
}

Task<Result<>> withdrawEnable(Objects drive, Command command) {
    const Result<> sent = co_await drive.send(command);
    if (!sent && (!drive.isTgz() || sent.error().cause != Cause::Rejected)) {
        co_return sent;
    }
    CO_TRY(dropServiceEnable(drive));
    co_return Result<>{};
}

Task<Result<>> dropServiceSetpoints(Objects drive) {
    using namespace object;
    static constexpr std::array zeroed{kTgzTargetCurrent, kTgzTargetSpeed, kTgzGeneratorSpeed};
    for (const Object setpoint : zeroed) {
        CO_TRY(writeIfOther(drive, setpoint, 0));
    }
    CO_TRY_VALUE(followsTargets, drive.readIfThere(kTgzGeneratorMode));
    const ParameterRef shaft = drive.device().dictionary().find(nameOnAxis("aPosition", drive.axis()));
    if (followsTargets.value_or(0) == 0 || !shaft) {
        co_return Result<>{};
    }
    // With torque it would head for the half-written target.
    CO_TRY_VALUE(hasPower, readIsPowered(drive));
    if (!hasPower) {
        CO_TRY_VALUE(reading, drive.device().readParameter(shaft, drive.dispatch()));
        const std::int64_t position = rawOf(*shaft, reading.value);
        CO_TRY(writeIfOther(drive, kTgzGeneratorAngle, position & 0xFFFF'FFFF));
        CO_TRY(writeIfOther(drive, kTgzGeneratorTurns, position >> 32));
    }
    co_return Result<>{};
}

Task<Result<>> zeroSetpoints(Objects drive) {
    using namespace object;
    static constexpr std::array zeroed{kTargetVelocity, kTargetTorque,   kVlTarget,
                                       kPositionOffset, kVelocityOffset, kTorqueOffset};
    for (const Object setpoint : zeroed) {
        CO_TRY(writeIfOther(drive, setpoint, 0));
    }
    co_return Result<>{};
}

Task<Result<>> neutralise(Objects drive) {
    using namespace object;
    CO_TRY(zeroSetpoints(drive));
    static constexpr std::array targets{kTargetPosition, kInterpolationTarget};
    CO_TRY_VALUE(position, drive.readIfThere(kPosition));
    for (const Object target : targets) {
        CO_TRY_VALUE(value, drive.readIfThere(target));
        // In IP some drives keep a queue behind 0x60C1, and refuse it in other modes.
        const bool isInUse = target == kTargetPosition || modeOf(drive) == Mode::Ip;
        if (position && value && value != position && isInUse) {
            CO_TRY(drive.write(target, *position));
        }
    }
    // It would start a move or homing in another mode.
    CO_TRY_VALUE(word, drive.readIfThere(kControlword));
    if ((word.value_or(0) & control::kStart) != 0) {
        CO_TRY(drive.write(kControlword, *word & ~control::kStart));
    }
    if (drive.link().isOnCan() && isCyclic(modeOf(drive))) {
        CO_TRY(drive.link().sendSync(drive.dispatch()));
    }
    co_return Result<>{};
}

Task<Result<>> borrowMode(Objects drive, Mode mode) {
    const auto code = static_cast<std::int64_t>(mode);
    CO_TRY_VALUE(present, drive.read(object::kMode));
    if (present == code) {
        co_return Result<>{};
    }
    CO_TRY(neutralise(drive));
    CO_TRY(drive.borrow(object::kMode, code));
    CO_TRY_VALUE(state, drive.readState());
    const Nanoseconds giveUpAt = drive.now() + 500ms;
    while (isPowered(state)) {
        CO_TRY_VALUE(shown, drive.readIfThere(object::kModeDisplay));
        if (shown.value_or(code) == code) {
            break;
        }
        if (drive.now() > giveUpAt) {
            co_return fail(Cause::Rejected,
                           Text::tr("The drive stays in %1, and does not change to %2.")
                               .arg(shortNameOf(static_cast<Mode>(*shown)), shortNameOf(mode)));
        }
        CO_TRY(drive.pause(kStatePause));
    }
    co_return Result<>{};
}

double restToleranceOf(const Scales& scales) {
    return std::max(4.0, scales.perTurn.value_or(0) / 1000);
}

Task<Result<bool>> awaitRest(Objects drive, double tolerance, Nanoseconds patience) {
    const Nanoseconds giveUpAt = drive.now() + patience;
    CO_TRY_VALUE(first, drive.read(object::kPosition));
    std::int64_t anchor = first;
    for (int stillLooks = 0; stillLooks < 3;) {
        CO_TRY(drive.pause(20ms));
        CO_TRY_VALUE(position, drive.read(object::kPosition));
        ++stillLooks;
        if (static_cast<double>(std::abs(distanceBetween(anchor, position))) > tolerance) {
            if (drive.now() > giveUpAt) {
                co_return false;
            }
            anchor = position;
            stillLooks = 0;
        }
    }
    co_return true;
}

}  // namespace servodesk::cia402
