#include "app/tga/sequences.h"

#include <cmath>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

constexpr std::chrono::milliseconds kRestPollPause{10};
constexpr double kRestingRpm = 1;

bool takesDistances(const Value& mode) {
    return sameValue(mode, "relative_position") || sameValue(mode, "incremental_position");
}

bool ignoresPositionTarget(const Value& mode) {
    const auto* key = std::get_if<std::string>(&mode);
    return key != nullptr && (key->ends_with("_speed") || key->ends_with("_torque"));
}

}  // namespace

bool enablesATask(const Parameter& parameter) {
    return parameter.isRepeated && parameter.switchStartsMotion;
}

DriveStatus decodeStatus(const Dictionary& dictionary, const Value& word) {
    const ParameterRef status = dictionary.find("status");
    return {.enabled = status->hasBit(word, "enabled"),
            .fault = status->hasBit(word, "fault"),
            .inPosition = status->hasBit(word, "in_position"),
            .standing = status->hasBit(word, "speed_zero")};
}

Result<> Sequences::checkNotCancelled() const {
    return dispatch_.isCancelled() ? fail(Cause::Cancelled, Text::tr("Stopped.")) : Result<>();
}

Task<Result<Value>> Sequences::read(std::string name) const {
    const Result<Reading> reading = co_await device_.readParameter(find(name), dispatch_);
    CO_CHECK(checkNotCancelled());
    CO_CHECK(reading);
    co_return reading->value;
}

Task<Result<double>> Sequences::readNumber(std::string name) const {
    CO_TRY_VALUE(value, read(name));
    co_return toNumber(value).value_or(0);
}

Task<Result<DriveStatus>> Sequences::readStatus() const {
    CO_TRY_VALUE(word, read("status"));
    CO_TRY_VALUE(faults, readNumber("faults"));
    DriveStatus status = decodeStatus(device_.dictionary(), word);
    status.fault = status.fault || faults != 0;
    co_return status;
}

Task<Result<>> Sequences::write(const std::string& name, Value value) const {
    return device_.writeParameter(find(name), std::move(value), repeatable());
}

Task<Result<>> Sequences::renew(const std::string& name, Value value) const {
    return device_.link().write(find(name), std::move(value), repeatable());
}

Task<Result<>> Sequences::writeOnce(const std::string& name, Value value) const {
    return device_.writeParameter(find(name), std::move(value), dispatch_);
}

Task<Result<>> Sequences::displace(std::string name, Value value) const {
    CO_TRY_VALUE(present, read(name));
    if (!find(name)->storesAlike(present, value)) {
        CO_TRY(device_.writeTemporarily(find(name), value, dispatch_));
    }
    co_return Result<>{};
}

Task<Result<bool>> Sequences::suspendTasks() const {
    bool anyWasOn = false;
    const std::vector<ParameterRef> parameters = device_.dictionary().parameters();
    for (const ParameterRef& parameter : parameters) {
        if (!enablesATask(*parameter) || !device_.checkAvailable(parameter->name, "off")) {
            continue;
        }
        CO_TRY_VALUE(present, read(parameter->name));
        if (parameter->startsMotion(present)) {
            anyWasOn = true;
            CO_TRY(device_.writeTemporarily(parameter, "off", dispatch_));
        }
    }
    co_return anyWasOn;
}

Task<Result<>> Sequences::halt() const {
    const Task<Result<>> speed = write("desired_speed", 0.0);
    const Task<Result<>> mode = device_.writeTemporarily(find("mode"), kSpeedMode, dispatch_);
    const Result<> speedWritten = co_await speed;
    const Result<> modeWritten = co_await mode;
    CO_CHECK(speedWritten);
    CO_CHECK(modeWritten);
    // Again, in case the position loop that was running until now writes to the same word.
    CO_TRY(write("desired_speed", 0.0));
    co_return Result<>{};
}

Task<Result<>> Sequences::stopOwnProgram() const {
    if (device_.checkAvailable("timer_running", "off")) {
        CO_TRY(write("timer_running", "off"));
    }
    CO_TRY_VALUE(hadTasks, suspendTasks());
    if (hadTasks) {
        CO_TRY(halt());
    }
    co_return Result<>{};
}

Nanoseconds Sequences::restDueAt(double rpm) const {
    const double decelerationRevS2 = toNumber(device_.reading("deceleration").value).value_or(0);
    const double brakingS = std::abs(rpm) / 60 / std::max(decelerationRevS2, 0.1);
    return device_.scheduler().now() + fromSeconds(1.5 * brakingS + 3);
}

Task<Result<>> Sequences::awaitRest() const {
    CO_TRY(read("deceleration"));
    CO_TRY_VALUE(firstRpm, readNumber("actual_speed"));
    const Nanoseconds giveUpAt = restDueAt(firstRpm);
    const double patienceS = toSeconds(giveUpAt - device_.scheduler().now());
    // Twice in a row, since an axis that swings passes through zero speed.
    int restingReads = 0;
    while (device_.scheduler().now() < giveUpAt || restingReads > 0) {
        CO_TRY_VALUE(word, read("status"));
        CO_TRY_VALUE(rpm, readNumber("actual_speed"));
        const DriveStatus status = decodeStatus(device_.dictionary(), word);
        restingReads = status.standing || std::abs(rpm) < kRestingRpm ? restingReads + 1 : 0;
        if (restingReads == 2 || !status.enabled) {
            co_return Result<>{};
        }
        co_await sleepFor(device_.scheduler(), kRestPollPause);
    }
    co_return fail(Cause::Refused, Text::tr("The axis did not come to rest within %1 s. Its gains may be too "
                                            "high, or a task may be driving it. "
                                            "Disabling ends both.")
                                       .arg(formatRounded(patienceS, 0)));
}

Task<Result<>> Sequences::dropPendingEnable(DriveStatus status) const {
    if (status.fault && !status.enabled) {
        CO_TRY(write("command", "disable"));
    }
    co_return Result<>{};
}

Task<Result<>> Sequences::zero(std::string name) const {
    CO_TRY_VALUE(present, readNumber(name));
    if (present != 0) {
        CO_TRY(write(name, 0.0));
    }
    co_return Result<>{};
}

Task<Result<>> Sequences::neutralise(Value mode) const {
    CO_TRY(zero("desired_speed"));
    CO_TRY(zero("desired_current"));
    if (takesDistances(mode)) {
        CO_TRY(write("desired_position", std::int64_t{0}));
    } else if (!ignoresPositionTarget(mode)) {
        CO_TRY_VALUE(actual, read("actual_position"));
        CO_TRY(write("desired_position", actual));
    }
    co_return Result<>{};
}

Task<Result<>> Sequences::prepareFor(Value mode, bool isEnabled) const {
    // One word is a target in one position mode and a distance in the next, so it changes in neither.
    if (isEnabled) {
        CO_TRY(read("mode"));
        CO_TRY(halt());
        CO_TRY(awaitRest());
    }
    // A shaft without torque coasts past the target, and would run back to it when the fault goes away.
    CO_TRY_VALUE(status, readStatus());
    CO_TRY(dropPendingEnable(status));
    CO_TRY(neutralise(mode));
    co_return Result<>{};
}

}  // namespace servodesk::tga
