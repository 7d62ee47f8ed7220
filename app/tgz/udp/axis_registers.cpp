#include "app/tgz/udp/axis_registers.h"

#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/device/journal.h"
#include "app/tgz/udp/tgz_link.h"
#include "app/wall_clock.h"
#include "protocols/base/co_try.h"

namespace servodesk::tgz {
namespace {

constexpr std::chrono::milliseconds kStatePollPause{10};
/// How far the generator may be from the shaft when the position loop is closed on it.
constexpr double kLargestJumpTurns = 0.005;

const std::vector<std::string>& stateNames() {
    static const std::vector<std::string> names{"aDriveStatus", "D-Mode",    "aSpeed", "aPosition",
                                                "APos",         "PG-ASpeed", "Rdy",    "Mode",
                                                "Speed",        "K-V",       "K-I",    "aDriveError"};
    return names;
}

}  // namespace

double turnsBetween(std::int64_t from, std::int64_t to) {
    const auto counts =
        static_cast<std::int64_t>(static_cast<std::uint64_t>(to) - static_cast<std::uint64_t>(from));
    return static_cast<double>(counts) / kCountsPerTurn;
}

Result<ParameterRef> AxisRegisters::find(const std::string& name) const {
    if (ParameterRef parameter = device_.dictionary().find(nameOf(name))) {
        return parameter;
    }
    return fail(Cause::Refused, Text::tr("This drive has no axis %1.").arg(number_));
}

std::optional<std::int64_t> AxisRegisters::last(const std::string& name) const {
    const Reading reading = device_.reading(nameOf(name));
    const auto* value = std::get_if<std::int64_t>(&reading.value);
    return reading.quality == Quality::Unknown || value == nullptr ? std::nullopt : std::optional(*value);
}

std::optional<double> AxisRegisters::own(const std::string& name) const {
    return ownNumber(device_, nameOf(name));
}

std::optional<double> AxisRegisters::generatorIncPerTurn() const {
    const std::int64_t bits = last("BitsPerRevol").value_or(0);
    return bits >= 1 && bits <= 32 ? std::optional(std::ldexp(1.0, static_cast<int>(bits))) : std::nullopt;
}

Result<> AxisRegisters::checkNotCancelled() const {
    return dispatch_.isCancelled() ? fail(Cause::Cancelled, Text::tr("Stopped.")) : Result<>();
}

Task<Result<std::vector<std::int64_t>>> AxisRegisters::read(std::vector<std::string> names) const {
    std::vector<ParameterRef> parameters;
    for (const std::string& name : names) {
        const Result<ParameterRef> parameter = find(name);
        CO_CHECK(parameter);
        parameters.push_back(*parameter);
    }
    const std::vector<Result<Reading>> readings = co_await device_.readParameters(parameters, dispatch_);
    CO_CHECK(checkNotCancelled());
    std::vector<std::int64_t> values;
    for (std::size_t at = 0; at < readings.size(); ++at) {
        CO_CHECK(readings[at]);
        const Value& value = readings[at]->value;
        const Result<std::int64_t> raw =
            parameters[at]->joinsRegisters ? parameters[at]->toRaw(value) : std::get<std::int64_t>(value);
        CO_CHECK(raw);
        values.push_back(*raw);
    }
    co_return values;
}

Task<Result<AxisState>> AxisRegisters::readState() const {
    CO_TRY_VALUE(values, read(stateNames()));
    const auto valueOf = [&values](const char* name) {
        return values[static_cast<std::size_t>(std::ranges::find(stateNames(), name) - stateNames().begin())];
    };
    const bool hasGeneratorWork = valueOf("Mode") == 0 ? valueOf("Speed") != 0 : valueOf("Rdy") == 0;
    co_return AxisState{.status = {valueOf("aDriveStatus")},
                        .mode = valueOf("D-Mode"),
                        .rpm = static_cast<double>(valueOf("aSpeed")),
                        .position = valueOf("aPosition"),
                        .generatorPosition = valueOf("APos"),
                        .isGeneratorMoving = valueOf("PG-ASpeed") != 0,
                        .isGeneratorReady = valueOf("Rdy") != 0,
                        .hasSetPoint = hasGeneratorWork || valueOf("K-V") != 0 || valueOf("K-I") != 0,
                        .time = device_.scheduler().now()};
}

Task<Result<AxisState>> AxisRegisters::awaitState(bool (*isReached)(const AxisState&),
                                                  Nanoseconds patience) const {
    const Nanoseconds giveUpAt = device_.scheduler().now() + patience;
    while (true) {
        const bool isLastLook = device_.scheduler().now() > giveUpAt;
        CO_TRY_VALUE(state, readState());
        if (isReached(state) || isLastLook) {
            co_return state;
        }
        co_await sleepFor(device_.scheduler(), kStatePollPause);
    }
}

Nanoseconds AxisRegisters::restDueAt(const AxisState& state) const {
    const double rampRevS2 = static_cast<double>(last("Acc").value_or(0)) / generatorIncPerTurn().value_or(1);
    return state.time + fromSeconds(1.5 * std::abs(state.rpm) / 60 / std::max(rampRevS2, 0.1) + 3);
}

Task<Result<AxisState>> AxisRegisters::awaitRest() const {
    CO_TRY_VALUE(first, readState());
    const Nanoseconds giveUpAt = restDueAt(first);
    // Several looks in a row, since an axis that swings passes through zero speed.
    constexpr int kRestingLooks = 3;
    for (int resting = 0; resting > 0 || device_.scheduler().now() < giveUpAt;) {
        CO_TRY_VALUE(state, readState());
        resting = state.stands() && !state.status.isOnStopRamp() ? resting + 1 : 0;
        if (resting == kRestingLooks || !state.status.isPowered()) {
            co_return state;
        }
        co_await sleepFor(device_.scheduler(), kStatePollPause);
    }
    co_return fail(Cause::Refused,
                   Text::tr("The axis did not come to rest within %1 s. Its gains may be too high, or "
                            "the drive's user program may be moving it.")
                       .arg(formatRounded(toSeconds(giveUpAt - first.time), 0)));
}

Task<Result<>> AxisRegisters::write(Writes writes) const {
    return send(std::move(writes), true);
}

Task<Result<>> AxisRegisters::writeOnce(Writes writes) const {
    return send(std::move(writes), false);
}

Task<Result<>> AxisRegisters::send(Writes writes, bool isRepeatable) const {
    // Stop is sent even over a link that seems dead: perhaps only the replies are lost.
    const bool wasReady = device_.isReady();
    if (dispatch_.priority != Priority::Stop) {
        CO_CHECK(device_.checkReady());
    }
    CO_CHECK(device_.checkControlled());
    std::vector<Assignment> assignments;
    for (const auto& [name, raw] : writes) {
        const Result<ParameterRef> parameter = find(name);
        CO_CHECK(parameter);
        assignments.push_back({*parameter, (*parameter)->fromRaw(raw)});
    }
    Dispatch dispatch = dispatch_;
    dispatch.repeatable = isRepeatable;
    const Result<> written = co_await link_.writeTogether(assignments, dispatch);
    if (!written) {
        device_.noteFailure(written.error());
    }
    if (written || (wasReady && written.error().cause != Cause::Cancelled)) {
        for (const auto& [parameter, value] : assignments) {
            device_.journal().add({wallClockText(), device_.address().text(), parameter->fullLabel(), "",
                                   parameter->displayWithUnit(value),
                                   written ? "" : written.error().message});
        }
    }
    co_return written;
}

Task<Result<>> AxisRegisters::displace(std::string name, std::int64_t value) const {
    const Result<ParameterRef> parameter = find(name);
    CO_CHECK(parameter);
    // One that is displaced already may have a write under way that the last reading does not show.
    if (last(name) != value || device_.displacedSettings().contains(nameOf(name))) {
        CO_TRY(device_.writeTemporarily(*parameter, value, dispatch_));
    }
    co_return Result<>{};
}

Task<Result<>> AxisRegisters::putBack(std::string name) const {
    if (device_.displacedSettings().contains(nameOf(name))) {
        // Reading it drops the entry if somebody else has set the value since.
        const std::vector<std::string> names(1, name);
        CO_TRY(read(names));
    }
    const std::map<std::string, Value> displaced = device_.displacedSettings();
    if (const auto own = displaced.find(nameOf(name)); own != displaced.end()) {
        CO_TRY(device_.writeParameter(*find(name), own->second, dispatch_));
    }
    co_return Result<>{};
}

Task<Result<>> AxisRegisters::steepenRamp(double leastRevS2) const {
    const std::optional<std::int64_t> present = last("Acc");
    const double least = std::max(leastRevS2 * generatorIncPerTurn().value_or(0),
                                  static_cast<double>(last("Dec").value_or(0)));
    const auto wanted =
        static_cast<std::int64_t>(std::min<double>(least, std::numeric_limits<std::int32_t>::max()));
    if (present && *present < wanted) {
        CO_TRY(displace("Acc", wanted));
    }
    co_return Result<>{};
}

Task<Result<>> AxisRegisters::prepareFor(std::int64_t mode) const {
    CO_TRY_VALUE(state, readState());
    const bool isPowered = state.status.isPowered();
    const double gapTurns = std::abs(turnsBetween(state.position, state.generatorPosition));
    if (isPowered && mode == PgPosition && state.mode != PgPosition && gapTurns > kLargestJumpTurns) {
        co_return fail(Cause::Refused,
                       Text::tr("The profile generator is %1 rev from the shaft, which would jump there "
                                "in D-Mode 7. Change the mode while the axis is disabled.")
                           .arg(formatRounded(gapTurns, 3)));
    }
    Writes writes = halting();
    writes.emplace_back("DPos",
                        isPowered && state.mode == PgPosition ? state.generatorPosition : state.position);
    // An axis that is holding K-P would give way by its following error.
    if (!isPowered || state.mode != Position) {
        writes.emplace_back("K-P", state.position);
    }
    CO_TRY(write(writes));
    co_return Result<>{};
}

}  // namespace servodesk::tgz
