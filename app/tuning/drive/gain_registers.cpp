#include "app/tuning/drive/gain_registers.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

struct BuiltInBinding {
    Role role;
    const char* name;
    std::optional<double> physicalPerUnit;
};

/// A drive has the names of its own family only. The scales of C-K and of a TGA's gains are not published.
constexpr std::array<BuiltInBinding, 13> kBuiltInBindings{{
    {Role::CurrentGain, "C-K", {}},
    {Role::CurrentIntegralTime, "C-Ti", 1e-6},
    {Role::SpeedGain, "V-K", 1e-6 * 60 / tuning::kRadPerCycle},
    {Role::SpeedIntegralTime, "V-Ti", 1e-6},
    {Role::PositionGain, "P-K", 1e-3},
    {Role::SpeedFeedForward, "P-SFF", 1e-3},
    {Role::FilterTime, "V-Tv", 1e-6},
    {Role::FilterShare, "V-FiFact", 1e-3},
    {Role::CurrentGain, "q_current_kp", {}},
    {Role::CurrentIntegralGain, "q_current_ki", {}},
    {Role::SpeedGain, "speed_kp", {}},
    {Role::SpeedIntegralGain, "speed_ki", {}},
    {Role::PositionGain, "position_kp", {}},
}};

/// A loop has an integral gain or an integral time, never both.
Role placeOf(Role role) {
    if (role == Role::SpeedIntegralTime) {
        return Role::SpeedIntegralGain;
    }
    return role == Role::CurrentIntegralTime ? Role::CurrentIntegralGain : role;
}

/// Backups and the hand-back of control know a value on trial by its name.
Result<ParameterRef> listedOrRaw(const Device& drive, const ParameterRef& parameter) {
    if (!parameter->isRaw) {
        return parameter;
    }
    if (!parameter->subIndex || drive.address().protocol == "tgz") {
        return fail(
            Cause::Invalid,
            Text::tr("%1 is a raw address. Bind a name from the drive's address map or register list.")
                .arg(parameter->name));
    }
    const ParameterRef listed = drive.dictionary().findAt(*parameter->address, *parameter->subIndex);
    if (listed && listed->scale.value_or(1) != 1) {
        return fail(
            Cause::Invalid,
            Text::tr("%1 is %2, which has a unit. Bind that name.").arg(parameter->name, listed->name));
    }
    return listed ? listed : parameter;
}

bool isLowPass(Role role) {
    return role == Role::FilterTime || role == Role::FilterShare;
}

Result<ParameterRef> boundParameter(const Device& drive, const Binding& binding) {
    const Result<ParameterRef> found = drive.resolve(binding.name).and_then([&](const ParameterRef& named) {
        return listedOrRaw(drive, named);
    });
    return found.and_then([&](const ParameterRef& parameter) -> Result<ParameterRef> {
        const bool isNumber = parameter->encoding <= Encoding::Float32 && parameter->choices.empty();
        if (parameter->kind != ParameterKind::Setting || !isNumber || parameter->isWriteOnly ||
            parameter->needsPowerOff || parameter->isLinkSetting || parameter->mayBeCommand) {
            return fail(Cause::Invalid, Text::tr("%1 cannot be a gain: that needs a numeric setting that may "
                                                 "change while the power is on.")
                                            .arg(parameter->fullLabel()));
        }
        return parameter;
    });
}

double stepOf(const Parameter& parameter) {
    return parameter.holdsDoubles ? 0 : parameter.multipleOf / parameter.scale.value_or(1);
}

}  // namespace

double GainRegister::highest() const {
    const double held = parameter->holdsDoubles
                            ? std::numeric_limits<float>::max()
                            : static_cast<double>(parameter->type.highest()) / parameter->scale.value_or(1);
    return std::min(held, parameter->max.value_or(held));
}

double GainRegister::rounded(double value) const {
    const double step = stepOf(*parameter);
    const double within = std::clamp(value, std::max(parameter->min.value_or(0), 0.0), highest());
    if (step == 0) {
        return within;
    }
    const double nearest = std::min(std::round(within / step) * step, highest());
    return parameter->toRaw(nearest)
        .map([&](std::int64_t raw) { return toNumber(parameter->fromRaw(raw)).value_or(nearest); })
        .value_or(nearest);
}

Value valueFor(const Parameter& parameter, double number) {
    const bool isCount = !parameter.holdsDoubles && parameter.scale.value_or(1) == 1;
    return isCount && number == std::round(number) && std::abs(number) < 0x1p62
               ? Value(static_cast<std::int64_t>(number))
               : Value(number);
}

Loop loopOf(Role role) {
    if (role <= Role::CurrentIntegralTime) {
        return Loop::Current;
    }
    return role == Role::PositionGain || role == Role::SpeedFeedForward ? Loop::Position : Loop::Speed;
}

bool isFilter(Role role) {
    return role >= Role::FilterTime;
}

std::string labelOf(Role role) {
    switch (role) {
        case Role::CurrentGain: return Text::tr("Current gain");
        case Role::CurrentIntegralGain: return Text::tr("Current integral gain");
        case Role::CurrentIntegralTime: return Text::tr("Current integral time");
        case Role::SpeedGain: return Text::tr("Speed gain");
        case Role::SpeedIntegralGain: return Text::tr("Speed integral gain");
        case Role::SpeedIntegralTime: return Text::tr("Speed integral time");
        case Role::PositionGain: return Text::tr("Position gain");
        case Role::SpeedFeedForward: return Text::tr("Speed feed-forward");
        case Role::FilterTime: return Text::tr("Filter time");
        case Role::FilterShare: return Text::tr("Filter share");
        case Role::NotchFrequency: return Text::tr("Notch frequency");
        case Role::NotchPoleDamping: return Text::tr("Notch pole damping");
        case Role::NotchZeroDamping: return Text::tr("Notch zero damping");
    }
    return {};
}

std::string physicalUnitOf(Role role) {
    switch (role) {
        case Role::CurrentGain: return "V/A";
        case Role::CurrentIntegralGain: return "V/(A·s)";
        case Role::SpeedGain: return "A·s/rad";
        case Role::SpeedIntegralGain: return "A/rad";
        case Role::CurrentIntegralTime:
        case Role::SpeedIntegralTime:
        case Role::FilterTime: return "s";
        case Role::PositionGain: return "1/s";
        case Role::NotchFrequency: return "Hz";
        default: return {};
    }
}

std::string labelOf(Loop loop) {
    if (loop == Loop::Current) {
        return Text::tr("Current");
    }
    return loop == Loop::Speed ? Text::tr("Speed") : Text::tr("Position");
}

GainRegisters::GainRegisters(const Device& drive, std::size_t axis, const std::vector<Binding>& bindings) {
    const auto add = [this](GainRegister added) {
        const bool isTaken = std::ranges::any_of(registers_, [&](const GainRegister& each) {
            return placeOf(each.role) == placeOf(added.role) || each.parameter->name == added.parameter->name;
        });
        if (!isTaken) {
            registers_.push_back(std::move(added));
        }
    };
    for (const Binding& binding : bindings) {
        if (const Result<ParameterRef> parameter = boundParameter(drive, binding)) {
            add({binding.role, *parameter, binding.physicalPerUnit});
        }
    }
    const std::string& family = drive.dictionary().family();
    for (const BuiltInBinding& binding : kBuiltInBindings) {
        const ParameterRef parameter = drive.dictionary().find(nameOnAxis(binding.name, axis));
        // Another maker's file may use the same names for something else.
        const bool isKnown = parameter && (family == "tga" || parameter->isTuning);
        if (isKnown && drive.checkAvailable(parameter->name)) {
            add({binding.role, parameter, binding.physicalPerUnit});
        }
    }
    // A filter test proves one filter, and must not vouch for another.
    if (find(Role::NotchFrequency) != nullptr) {
        std::erase_if(registers_, [](const GainRegister& each) { return isLowPass(each.role); });
    }
    std::ranges::sort(registers_, {}, &GainRegister::role);
}

const GainRegister* GainRegisters::find(Role role) const {
    const auto found = std::ranges::find(registers_, role, &GainRegister::role);
    return found == registers_.end() ? nullptr : &*found;
}

const GainRegister* GainRegisters::find(const std::string& name) const {
    const auto found = std::ranges::find_if(
        registers_, [&](const GainRegister& each) { return each.parameter->name == name; });
    return found == registers_.end() ? nullptr : &*found;
}

const GainRegister* GainRegisters::speedIntegral() const {
    const GainRegister* time = find(Role::SpeedIntegralTime);
    return time != nullptr ? time : find(Role::SpeedIntegralGain);
}

std::optional<double> GainRegisters::valueOf(const Gains& gains, Role role) const {
    const GainRegister* held = find(role);
    const auto found = held != nullptr ? gains.find(held->parameter->name) : gains.end();
    return found == gains.end() ? std::nullopt : std::optional(found->second);
}

Result<> GainRegisters::check(const Gains& gains) const {
    for (const auto& [name, value] : gains) {
        const GainRegister* held = find(name);
        if (held == nullptr) {
            return fail(Cause::Invalid, Text::tr("%1 is not among this axis's gains.").arg(name));
        }
        if (!(value >= 0)) {
            return fail(Cause::Invalid, Text::tr("%1 must be a number, and not below zero.").arg(name));
        }
        if (Result<> valid = held->parameter->check(valueFor(*held->parameter, value)); !valid) {
            return valid;
        }
    }
    return {};
}

bool GainRegisters::hasScales() const {
    return std::ranges::all_of(std::array{find(Role::SpeedGain), speedIntegral(), find(Role::PositionGain)},
                               [](const GainRegister* each) { return each && each->physicalPerUnit; });
}

tuning::LoopGains GainRegisters::toPhysical(const Gains& gains) const {
    const auto physical = [&](Role role, double otherwise) {
        const std::optional<double> value = valueOf(gains, role);
        return value && find(role)->physicalPerUnit ? *value * *find(role)->physicalPerUnit : otherwise;
    };
    tuning::LoopGains loop{.speedAPerRadS = physical(Role::SpeedGain, 0),
                           .integralTimeS = physical(Role::SpeedIntegralTime, 0),
                           .positionGainPerS = physical(Role::PositionGain, 0),
                           .speedFeedForward = physical(Role::SpeedFeedForward, 1),
                           .filterS = physical(Role::FilterTime, 0)};
    loop.filterShare = loop.filterS > 0 ? std::clamp(physical(Role::FilterShare, 1), 0.0, 1.0) : 0;
    if (const double integralGain = physical(Role::SpeedIntegralGain, 0); integralGain > 0) {
        loop.integralTimeS = loop.speedAPerRadS / integralGain;
    }
    if (const double hertz = physical(Role::NotchFrequency, 0); hertz > 0) {
        const tuning::Notch usual;
        loop.notch = {hertz, physical(Role::NotchPoleDamping, usual.poleDamping),
                      physical(Role::NotchZeroDamping, usual.zeroDamping)};
    }
    return loop;
}

Gains GainRegisters::fromPhysical(const tuning::LoopGains& physical, Gains rest) const {
    const auto put = [&](Role role, double value) {
        if (const GainRegister* held = find(role); held != nullptr && held->physicalPerUnit) {
            rest[held->parameter->name] = held->rounded(value / *held->physicalPerUnit);
        }
    };
    put(Role::SpeedGain, physical.speedAPerRadS);
    put(Role::SpeedIntegralTime, physical.integralTimeS);
    put(Role::SpeedIntegralGain,
        physical.integralTimeS > 0 ? physical.speedAPerRadS / physical.integralTimeS : 0);
    put(Role::PositionGain, physical.positionGainPerS);
    if (physical.filterShare > 0) {
        put(Role::FilterTime, physical.filterS);
        put(Role::FilterShare, physical.filterShare);
    }
    if (physical.notch) {
        put(Role::NotchFrequency, physical.notch->hertz);
        put(Role::NotchPoleDamping, physical.notch->poleDamping);
        put(Role::NotchZeroDamping, physical.notch->zeroDamping);
    }
    return rest;
}

tuning::SearchOptions GainRegisters::searchOptions(const tuning::LoopGains& base) const {
    const auto rangeOf = [this](Role role) {
        const GainRegister* held = find(role);
        return held == nullptr ? tuning::GainRange{}
                               : tuning::GainRange{stepOf(*held->parameter) * *held->physicalPerUnit,
                                                   held->highest() * *held->physicalPerUnit};
    };
    return {base, rangeOf(Role::SpeedGain), rangeOf(Role::SpeedIntegralTime), rangeOf(Role::PositionGain)};
}

std::string GainRegisters::describe(const Gains& gains, std::optional<Loop> loop) const {
    std::vector<std::string> parts;
    for (const GainRegister& each : registers_) {
        const std::optional<double> value = valueOf(gains, each.role);
        if (value && loop.value_or(loopOf(each.role)) == loopOf(each.role)) {
            parts.push_back(each.parameter->label + " " + each.parameter->displayWithUnit(*value));
        }
    }
    return join(parts, ", ");
}

Result<> checkBindings(const Device& drive, const std::vector<Binding>& bindings) {
    std::set<Role> roles;
    std::set<std::string> names;
    for (const Binding& binding : bindings) {
        const Result<ParameterRef> parameter =
            drive.checkAvailable(binding.name).and_then([&] { return boundParameter(drive, binding); });
        if (!parameter) {
            return fail(parameter.error());
        }
        if (!roles.insert(placeOf(binding.role)).second || !names.insert((*parameter)->name).second) {
            return fail(Cause::Invalid, Text::tr("%1 or \"%2\" is bound twice.")
                                            .arg((*parameter)->fullLabel(), labelOf(binding.role)));
        }
        const double scale = binding.physicalPerUnit.value_or(1);
        if (!(scale > 0) || !std::isfinite(scale)) {
            return fail(Cause::Invalid,
                        Text::tr("The scale of %1 must be above zero.").arg((*parameter)->fullLabel()));
        }
    }
    if (roles.contains(Role::NotchFrequency) && std::ranges::any_of(roles, isLowPass)) {
        return fail(Cause::Invalid, Text::tr("Bind either a notch or a low-pass filter, not both."));
    }
    return {};
}

}  // namespace servodesk::tuner
