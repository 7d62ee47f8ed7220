#include "app/scope/feed/measure.h"

#include <algorithm>
#include <cmath>

#include "app/device/device.h"
#include "app/files/numbers.h"
#include "app/motion/core_axis.h"
#include "app/motion/registers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// What a servo's drive reports, and what stands still in the core's memory once the drive is gone.
constexpr std::array kFeedbackRegisters{"Position",      "RefPosition", "ExtPosition", "Speed",   "Current",
                                        "PositionError", "StatusWord",  "DigitalIn",   "AnalogIn"};
constexpr int kCia402FaultBit = 3;
constexpr int kTgzNoFaultBit = 4;

void fitToCoreAxis(Measure& measure, const motion::CoreAxis& axis) {
    const Parameter& word = *measure.words.front();
    const std::optional<std::size_t> servo = motion::registerOf(word).servo();
    if (std::ranges::find(kFeedbackRegisters, word.name) != kFeedbackRegisters.end()) {
        measure.words.push_back(axis.device().dictionary().find("Status"));
    }
    const motion::CoreAxis* owner = servo ? axis.service().axis(*servo) : nullptr;
    // Some of a gear's positions count its master's increments, so they all stay in increments.
    const bool isOwnTravel =
        (word.isPosition || word.unit.starts_with("inc/s")) && word.name.find("GEAR.") == std::string::npos;
    if (owner == nullptr || !isOwnTravel || owner->incrementsPerTurn() <= 0) {
        return;
    }
    const PositionUnit& unit = owner->device().positionUnit();
    if (unit.name != PositionUnit().name || unit.perTurn != PositionUnit().perTurn) {
        measure.factor = unit.perTurn / owner->incrementsPerTurn();
        measure.unit = replaced(word.unit, "inc", unit.name);
    }
}

/// A double holds every bit of these.
bool hasBits(const Parameter& word) {
    return word.encoding == Encoding::Number && !word.holdsDoubles && word.scale.value_or(1) == 1 &&
           word.type.bits <= 32;
}

Measure bitOf(Measure word, int bit) {
    const Parameter& parameter = *word.words.front();
    const auto named = std::ranges::find(parameter.choices, std::optional<std::int64_t>(bit), &Choice::code);
    word.label = parameter.isBitSet && named != parameter.choices.end()
                     ? word.label + ": " + named->label
                     : Text::tr("%1, bit %2").arg(word.label, bit);
    word.name += "." + std::to_string(bit);
    word.form = Measure::Form::Bit;
    word.bit = bit;
    word.unit.clear();
    return word;
}

Result<Measure> bitNamed(const Measure& word, const std::string& name) {
    const Parameter& parameter = *word.words.front();
    if (!hasBits(parameter)) {
        return fail(Cause::Invalid,
                    Text::tr("%1 has no bits to show: only a plain integer of up to 32 bits has.")
                        .arg(parameter.name));
    }
    for (const Choice& choice : parameter.choices) {
        if (parameter.isBitSet &&
            (lowered(choice.key) == lowered(name) || lowered(choice.label) == lowered(name))) {
            return word.device->checkAvailable(parameter.name, choice.key).map([&] {
                return bitOf(word, static_cast<int>(*choice.code));
            });
        }
    }
    const std::int64_t bit = parseInteger(name).value_or(-1);
    if (bit < 0 || bit >= parameter.type.bits) {
        return fail(Cause::Invalid, Text::tr("%1 has no bit \"%2\". Its bits are 0 to %3.")
                                        .arg(parameter.name, name, parameter.type.bits - 1));
    }
    return bitOf(word, static_cast<int>(bit));
}

Result<Measure> wordNamed(Device& device, const std::string& name) {
    if (const Result<> available = device.checkAvailable(name); !available) {
        return fail(available.error());
    }
    const ParameterRef parameter = *device.resolve(name);
    if (parameter->encoding == Encoding::Text || parameter->encoding == Encoding::Octets) {
        return fail(Cause::Invalid,
                    Text::tr("%1 is no number, so it cannot be plotted.").arg(parameter->name));
    }
    if (parameter->isWriteOnly) {
        return fail(Cause::Invalid, Text::tr("%1 can only be written.").arg(parameter->name));
    }
    return measureOf(device, parameter);
}

bool showsCoreFault(double status, double guardState, double guardCause) {
    motion::ServoState state;
    state.guardState = static_cast<std::uint32_t>(guardState);
    state.guardCause = static_cast<core::Problem>(static_cast<std::uint32_t>(guardCause));
    return status < static_cast<int>(core::ServoBlock::Ready) || state.isTripped();
}

}  // namespace

void Measure::addProbesTo(Probes& probes) const {
    for (const ParameterRef& word : words) {
        if (const Probe probe{device, word}; std::ranges::find(probes, probe) == probes.end()) {
            probes.push_back(probe);
        }
    }
}

std::optional<Measure::Columns> Measure::columnsIn(const Probes& probes) const {
    Columns columns{};
    for (std::size_t index = 0; index < words.size(); ++index) {
        const auto found = std::ranges::find(probes, Probe{device, words[index]});
        if (found == probes.end()) {
            return std::nullopt;
        }
        columns[index] = static_cast<std::size_t>(found - probes.begin());
    }
    return columns;
}

void Measure::derive(const Samples& samples, const Columns& columns, std::vector<double>& values) const {
    const std::span<const double> word = samples.valuesOf(columns[0]);
    const std::span<const double> second = samples.valuesOf(columns[1]);
    const std::span<const double> third = samples.valuesOf(columns[2]);
    const bool needsDrive = words.size() == 2;
    const auto fill = [&](const auto& valueAt) {
        values.resize(samples.count);
        for (std::size_t row = 0; row < samples.count; ++row) {
            const bool isLost = !std::isfinite(word[row]) ||
                                (needsDrive && second[row] <= static_cast<int>(core::ServoBlock::Absent));
            values[row] = isLost ? std::nan("") : static_cast<double>(valueAt(row));
        }
    };
    const auto isSet = [&](std::size_t row) {
        return (static_cast<std::int64_t>(word[row]) >> bit & 1) != 0;
    };
    switch (form) {
        case Form::Number: return fill([&](std::size_t row) { return word[row] * factor; });
        case Form::Bit: return fill(isSet);
        case Form::ClearBit: return fill(std::not_fn(isSet));
        case Form::NotZero: return fill([&](std::size_t row) { return word[row] != 0; });
        case Form::CoreFault:
            return fill([&](std::size_t row) { return showsCoreFault(word[row], second[row], third[row]); });
    }
}

Measure measureOf(Device& device, const ParameterRef& parameter) {
    Measure measure{.device = &device,
                    .words = {parameter},
                    .name = parameter->name,
                    .label = parameter->fullLabel(),
                    .unit = parameter->unit};
    if (const motion::CoreAxis* axis = motion::CoreAxis::of(&device)) {
        fitToCoreAxis(measure, *axis);
    }
    return measure;
}

Result<Measure> measureOf(Device& device, const std::string& name) {
    if (device.link().sampler() == nullptr) {
        return fail(Cause::Refused, Text::tr("The oscilloscope needs a drive."));
    }
    if (!device.resolve(name)) {
        // Both a word's name and a bit's label may hold dots.
        for (std::size_t dot = name.rfind('.'); dot != std::string::npos && dot > 0;
             dot = name.rfind('.', dot - 1)) {
            if (device.resolve(name.substr(0, dot))) {
                return wordNamed(device, name.substr(0, dot)).and_then([&](const Measure& word) {
                    return bitNamed(word, name.substr(dot + 1));
                });
            }
        }
    }
    return wordNamed(device, name);
}

std::vector<Measure> bitsOf(const Measure& word) {
    const Parameter& parameter = *word.words.front();
    std::vector<Measure> named;
    std::vector<Measure> all;
    for (int bit = 0; !word.isDigital() && hasBits(parameter) && bit < parameter.type.bits; ++bit) {
        all.push_back(bitOf(word, bit));
        if (parameter.isBitSet &&
            std::ranges::count(parameter.choices, std::optional<std::int64_t>(bit), &Choice::code) > 0) {
            named.push_back(all.back());
        }
    }
    return named.empty() ? all : named;
}

std::optional<Measure> faultOf(Device& device, std::size_t axis) {
    Measure measure{.device = &device, .form = Measure::Form::Bit, .bit = kCia402FaultBit};
    std::vector<std::string> names{nameOnAxis("statusword", axis)};
    if (motion::CoreAxis::of(&device) != nullptr) {
        names = {"Status", "Guard.State", "Guard.Cause"};
        measure.form = Measure::Form::CoreFault;
    } else if (device.dictionary().family() == "camming4") {
        names = {"st_error"};
        measure.form = Measure::Form::NotZero;
    } else if (device.dictionary().family() == "tga") {
        names = {"faults"};
        measure.form = Measure::Form::NotZero;
    } else if (device.address().protocol == "tgz") {
        names = {nameOnAxis("aDriveStatus", axis)};
        measure.form = Measure::Form::ClearBit;
        measure.bit = kTgzNoFaultBit;
    } else if (axis <= device.axes().size()) {
        names = {device.axes()[axis - 1]->signalNames().state};
    }
    for (const std::string& name : names) {
        if (device.link().sampler() == nullptr || !device.checkAvailable(name)) {
            return std::nullopt;
        }
        measure.words.push_back(*device.resolve(name));
    }
    measure.name = nameOnAxis("fault", axis);
    measure.label = device.axes().size() > 1 ? Text::tr("Fault of axis %1").arg(axis) : Text::tr("Fault");
    return measure;
}

double recentRateHz(const Trace& trace) {
    constexpr std::size_t window = 400;
    std::size_t end = trace.size();
    while (end > 0 && trace.size() - end < window && std::isnan(trace.value(end - 1))) {
        --end;
    }
    std::size_t first = end;
    while (first > 0 && end - first < window && !std::isnan(trace.value(first - 1))) {
        --first;
    }
    const double spanS = end - first < 2 ? 0 : toSeconds(trace.time(end - 1) - trace.time(first));
    return spanS > 0 ? static_cast<double>(end - first - 1) / spanS : 0;
}

}  // namespace servodesk
