// DriveAxis's safeguards on the user's own writes.
#include <algorithm>

#include "app/cia402/drive_axis.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

bool isOneOf(const Objects& drive, const Parameter& parameter, std::initializer_list<Object> objects) {
    return std::ranges::any_of(objects, [&](Object object) { return drive.is(parameter, object); });
}

/// A change of these would move an enabled axis, or change what its set-points mean.
bool rescales(const Objects& drive, const Parameter& parameter) {
    const std::uint32_t index = parameter.address.value_or(0);
    const bool isFactor =
        index >= drive.indexOf(object::kEncoderResolution) && index < drive.indexOf(object::kHomingMethod);
    const bool isPdo = index >= 0x1400 && index < 0x1C14;
    return isFactor || isPdo || index == object::kRestoreDefaults.index ||
           isOneOf(drive, parameter, {object::kPolarity, object::kTgzMode});
}

bool canMove(const Objects& drive, const Parameter& parameter) {
    constexpr std::uint32_t kTgzPins = 0x4001;
    const std::uint32_t index = parameter.address.value_or(0);
    const bool isPin = index == drive.indexOf(object::kOutputs) || (drive.isTgz() && index == kTgzPins);
    const bool isHarmless =
        isPin || isOneOf(drive, parameter, {object::kProbeFunction, object::kTgzFeed, object::kTgzOutputs});
    return parameter.kind != ParameterKind::Setting && index >= 0x2000 && !isHarmless;
}

/// The number of the axis whose object this is. A raw address does not say.
std::size_t ownerOf(const Objects& drive, const Parameter& parameter) {
    const std::uint32_t index = parameter.address.value_or(0);
    if (index >= 0x6000 && index < 0xA000) {
        return (index - 0x6000) / 0x800 + 1;
    }
    const bool isTgzRegister = drive.isTgz() && index >= 0x2100 && index < 0x3B00;
    return isTgzRegister ? 2 - (index >> 8U & 1U) : drive.axis();
}

}  // namespace

Task<Result<>> DriveAxis::guardedWrite(ParameterRef parameter, Value value) {
    const std::vector<Axis*> axes = device_.axes();
    if (const std::size_t owner = ownerOf(objects_, *parameter);
        owner != objects_.axis() && owner <= axes.size()) {
        return axes[owner - 1]->guardedWrite(std::move(parameter), std::move(value));
    }
    if (objects_.is(*parameter, object::kControlword)) {
        return writeControlword(std::move(parameter), std::move(value));
    }
    if (objects_.is(*parameter, object::kMode)) {
        return exclusively([this, parameter, value](Objects drive) {
            return writeMode(std::move(drive), parameter, value);
        });
    }
    return canMove(objects_, *parameter) ? writeSetpoint(std::move(parameter), std::move(value))
                                         : writeSetting(std::move(parameter), std::move(value));
}

Task<Result<>> DriveAxis::writeMode(Objects drive, ParameterRef parameter, Value value) {
    CO_TRY(prepareForMode(drive, static_cast<Mode>(rawOf(*parameter, value))));
    CO_TRY(device_.writeParameter(parameter, value, drive.dispatch()));
    co_return Result<>{};
}

Task<Result<>> DriveAxis::writeControlword(ParameterRef parameter, Value value) {
    CO_CHECK(checkCommandable());
    const std::int64_t word = rawOf(*parameter, value);
    const Objects drive = objects_.with(untilStop());
    if ((word & control::kCommandBits) != controlwordOf(Command::EnableOperation)) {
        cancelProcedures();
        CO_TRY(device_.writeParameter(parameter, value, {}));
        co_return Result<>{};
    }
    CO_CHECK(checkMayEnable());
    CO_CHECK(checkIdle());
    CO_TRY_VALUE(present, drive.readState());
    if (present != State::OperationEnabled) {
        if (isFaulty(present) || (word & control::kStart) != 0) {
            co_return fail(Cause::Refused, Text::tr("This controlword would enable the drive together with a "
                                                    "reset or a start. Send each on its own."));
        }
        CO_TRY(survey(drive));
        // It would wait in the drive until the modes match.
        CO_CHECK(checkObeyed());
        CO_TRY(dropServiceSetpoints(drive));
        CO_TRY(neutralise(drive));
    }
    hasSetInMotion_ = hasSetInMotion_ || (word & control::kStart) != 0;
    CO_TRY(device_.writeParameter(parameter, value, drive.dispatch()));
    co_return Result<>{};
}

Task<Result<>> DriveAxis::writeSetpoint(ParameterRef parameter, Value value) {
    CO_CHECK(checkCommandable());
    const Objects drive = objects_.with(untilStop());
    if (drive.is(*parameter, object::kTgzCommand)) {
        if ((rawOf(*parameter, value) & 1) == 0) {
            CO_TRY(device_.writeParameter(parameter, value, {}));
            co_return Result<>{};
        }
        CO_CHECK(checkMayEnable());
        if (!parameter->isRaw) {
            co_return fail(Cause::Refused,
                           Text::tr("K-Command would run the set-points that are pending. Use Enable."));
        }
        hasSetInMotion_ = true;
    }
    CO_CHECK(checkNotLatched());
    CO_CHECK(checkIdle());
    CO_TRY_VALUE(hasPower, readIsPowered(drive));
    if (hasPower &&
        isOneOf(drive, *parameter,
                {object::kTargetPosition, object::kInterpolationTarget, object::kPositionOffset})) {
        CO_TRY_VALUE(code, drive.read(object::kMode));
        if (const auto mode = static_cast<Mode>(code); mode == Mode::Csp || mode == Mode::Ip) {
            co_return fail(
                Cause::Refused,
                Text::tr("In %1 the axis would jump there with no ramp. Move it on the CiA 402 page.")
                    .arg(shortNameOf(mode)));
        }
    }
    hasSetInMotion_ = hasSetInMotion_ || hasPower;
    CO_TRY(device_.writeParameter(parameter, value, drive.dispatch()));
    co_return Result<>{};
}

Task<Result<>> DriveAxis::writeSetting(ParameterRef parameter, Value value) {
    const std::string label = parameter->fullLabel();
    if (parameter->address == object::kStore.index && !device_.displacedSettings().empty()) {
        co_return fail(Cause::Refused, Text::tr("A test's settings would be stored. Put yours back first."));
    }
    const bool shapesTests = device_.displacedSettings().contains(parameter->name) ||
                             isOneOf(objects_, *parameter,
                                     {object::kProfileVelocity, object::kAcceleration, object::kDeceleration,
                                      object::kTgzWatchdog});
    if (isTesting_ && shapesTests) {
        co_return fail(Cause::Refused, Text::tr("%1 cannot change while a test is running.").arg(label));
    }
    if (parameter->mayBeCommand) {
        CO_CHECK(checkNotLatched());
    } else if (parameter->needsPowerOff || rescales(objects_, *parameter) ||
               (parameter->kind == ParameterKind::Setting && parameter->startsMotion(value))) {
        const std::string action = Text::tr("Changing %1").arg(label);
        const bool isOwn =
            parameter->axis != 0 || parameter->address >= 0x6000 || objects_.is(*parameter, object::kTgzMode);
        CO_TRY(isOwn ? requirePowerOff(action) : device_.requirePowerOff(action));
    }
    CO_TRY(device_.writeParameter(parameter, value, {}));
    co_return Result<>{};
}

}  // namespace servodesk::cia402
