// Device's writes: read-back, journal, undo, and what it remembers of RAM and EEPROM.
#include <algorithm>

#include "app/backup/drive_traits.h"
#include "app/backup/restore_guard.h"
#include "app/device/device.h"
#include "app/device/journal.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// What an unfinished restore has against this write.
Result<> checkAgainstRestore(const Device& device, const Parameter& parameter, const Value& value) {
    constexpr std::uint32_t kStoreObject = 0x1010;
    const bool isRestoring = !device.reminder(Device::Reminder::HalfWritten).empty();
    // A restore itself may release the setting that starts a drive after a reset.
    const bool startsByItself = !isRestoring && selfStartIn(device.dictionary(), {{parameter.name, value}});
    if (startsByItself || switchesPowerOn(device.dictionary(), parameter, value)) {
        return device.checkFitToEnable();
    }
    if (parameter.subIndex && parameter.address == kStoreObject) {
        return device.restoreGuard().checkFitToStore();
    }
    return parameter.kind == ParameterKind::Setting && !isRestoring ? device.restoreGuard().checkFitToChange()
                                                                    : Result<>();
}

}  // namespace

Task<Result<>> Device::write(std::string name, Value value) {
    if (const Result<> writable = checkWritable(name); !writable) {
        co_return writable;
    }
    const ParameterRef parameter = *resolve(name);
    const auto* key = std::get_if<std::string>(&value);
    const Result<> valid =
        parameter->check(value).and_then([&] { return checkAvailable(name, key != nullptr ? *key : ""); });
    if (!valid) {
        co_return valid;
    }
    if (const Result<> fit = checkAgainstRestore(*this, *parameter, value); !fit) {
        co_return fit;
    }
    if (parameter->kind != ParameterKind::Setting) {
        const Result<> written = co_await writeGuarded(parameter, value);
        co_return written;
    }
    const Result<Value> current = co_await read(name);
    if (!current && state_ != State::Offline) {
        co_return fail(current.error());
    }
    const auto displaced = displaced_.find(parameter->name);
    const Result<Value> before =
        displaced == displaced_.end() ? current : Result<Value>(displaced->second.own);
    const Result<> written = co_await writeGuarded(parameter, value);
    if (written && before && !parameter->storesAlike(*before, value)) {
        undoStack_.push_back({parameter->name, *before, value});
        changed.notify();
    }
    co_return written;
}

Task<Result<>> Device::writeGuarded(ParameterRef parameter, Value value) {
    // The first axis also guards what belongs to the whole drive, and to an axis that the model lacks.
    if (const std::vector<Axis*> all = axes();
        !all.empty() && parameter->kind != ParameterKind::Surroundings) {
        Axis* guard =
            parameter->axis >= 1 && parameter->axis <= all.size() ? all[parameter->axis - 1] : all[0];
        return guard->guardedWrite(std::move(parameter), std::move(value));
    }
    return writeParameter(std::move(parameter), std::move(value), {});
}

Task<Result<>> Device::writeParameter(ParameterRef parameter, Value value, Dispatch dispatch) {
    const std::string name = parameter->name;
    // The project keeps the settings of the motion core's devices, which have no EEPROM.
    if (const Reading before = reading(name); parameter->kind == ParameterKind::Setting &&
                                              !parameter->isRegister && before.quality != Quality::Unknown) {
        const auto displaced = displaced_.find(name);
        beforeChanges_.try_emplace(name,
                                   displaced == displaced_.end() ? before.value : displaced->second.own);
    }
    // If Stop displaces the setting while this write is under way, that newer entry must stay.
    const std::uint64_t displacementsBefore = displacements_;
    const Result<> written = co_await writeAndVerify(parameter, value, dispatch);
    if (parameter->kind == ParameterKind::Setting) {
        if (written && displacements_ == displacementsBefore) {
            displaced_.erase(name);
        }
        changed.notify();
    }
    co_return written;
}

Task<Result<>> Device::writeTemporarily(ParameterRef parameter, Value value, Dispatch dispatch) {
    Reading own = reading(parameter->name);
    // No reading of a raw address is remembered.
    if (parameter->isRaw && !displaced_.contains(parameter->name)) {
        const Result<Reading> read = co_await readParameter(parameter, dispatch);
        if (!read) {
            co_return fail(read.error());
        }
        own = *read;
    }
    auto entry = displaced_.find(parameter->name);
    if (entry == displaced_.end() && own.quality != Quality::Unknown &&
        !parameter->storesAlike(own.value, value)) {
        entry = displaced_.emplace(parameter->name, Displaced{own.value}).first;
    }
    if (entry != displaced_.end()) {
        // As it will read back.
        entry->second.temporaries.push_back(
            parameter->toRaw(value)
                .map([&](std::int64_t raw) { return parameter->fromRaw(raw); })
                .value_or(value));
        ++displacements_;
    }
    Task<Result<>> writing = writeAndVerify(parameter, value, dispatch);
    changed.notify();
    const Result<> written = co_await writing;
    co_return written;
}

Task<Result<>> Device::writeAndVerify(ParameterRef parameter, Value value, Dispatch dispatch) {
    const bool isSurroundings = parameter->kind == ParameterKind::Surroundings;
    const bool isStored = parameter->kind == ParameterKind::Setting || isSurroundings;
    // Stop is sent even over a link that seems dead: perhaps only the replies are lost.
    Result<> result = dispatch.priority == Priority::Stop ? Result<>() : checkReady();
    if (result && !isSurroundings) {
        result = checkControlled();
    }
    if (!result) {
        co_return result;
    }
    const bool wasReady = isReady();
    const Reading before = reading(parameter->name);
    dispatch.repeatable = dispatch.repeatable || isStored;
    result = co_await link_->write(parameter, value, dispatch);
    if (!result && result.error().cause == Cause::Cancelled) {
        co_return result;
    }
    if (!result) {
        noteFailure(result.error());
    } else if (isStored && !parameter->isWriteOnly) {
        dispatch.cancellation.reset();
        const Result<Reading> back = co_await readParameter(parameter, dispatch);
        if (!back) {
            result = fail(back.error().cause, Text::tr("%1 was sent but could not be read back. %2")
                                                  .arg(parameter->fullLabel(), back.error().message));
        } else if (!parameter->storesAlike(back->value, value)) {
            result = fail(Cause::Rejected,
                          Text::tr("%1 did not take the value: %2 was written, but %3 reads back.")
                              .arg(parameter->fullLabel(), parameter->displayWithUnit(value),
                                   parameter->displayWithUnit(back->value)));
        }
    }
    if (result || wasReady) {
        const bool showsBefore = isStored && before.quality != Quality::Unknown;
        journal_.add({wallClockText(), address_.text(), parameter->fullLabel(),
                      showsBefore ? parameter->displayWithUnit(before.value) : std::string(),
                      parameter->displayWithUnit(value), result ? std::string() : result.error().message});
    }
    co_return result;
}

std::string Device::undoText() const {
    const ParameterRef parameter = undoStack_.empty() ? nullptr : dictionary().find(undoStack_.back().name);
    if (!parameter) {
        return {};
    }
    const Change& change = undoStack_.back();
    return Text::tr("%1: %2 to %3")
        .arg(parameter->fullLabel(), parameter->displayWithUnit(change.after),
             parameter->displayWithUnit(change.before));
}

Task<Result<>> Device::undo() {
    if (undoText().empty()) {
        co_return fail(Cause::Refused, Text::tr("There is nothing to undo."));
    }
    const Change change = undoStack_.back();
    const ParameterRef parameter = dictionary().find(change.name);
    Result<> result = checkWritable(change.name);
    if (!result) {
        co_return result;
    }
    undoStack_.pop_back();
    if (!parameter->isTuning) {
        const std::string action = Text::tr("Undoing %1").arg(parameter->fullLabel());
        result = co_await requirePowerOff(action);
    }
    if (result) {
        result = co_await writeGuarded(parameter, change.before);
    }
    // A value that can never be written again would otherwise block all older ones.
    if (!result && result.error().cause != Cause::Invalid) {
        undoStack_.push_back(change);
    }
    changed.notify();
    co_return result;
}

bool Device::Displaced::isOverruledBy(const Reading& reading) const {
    return !sameValue(reading.value, own) &&
           std::none_of(temporaries.begin(), temporaries.end(),
                        [&](const Value& ours) { return sameValue(ours, reading.value); });
}

std::map<std::string, Value> Device::displacedSettings() const {
    std::map<std::string, Value> own;
    for (const auto& [name, entry] : displaced_) {
        own.emplace(name, entry.own);
    }
    return own;
}

std::optional<Value> Device::eepromValue(const std::string& name) const {
    const auto found = eeprom_.find(name);
    return found == eeprom_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string> Device::unstoredSettings() const {
    std::vector<std::string> names;
    for (const auto& [name, before] : beforeChanges_) {
        const auto displaced = displaced_.find(name);
        const Value now = displaced == displaced_.end() ? reading(name).value : displaced->second.own;
        if (state_ != State::Offline && !sameValue(now, eepromValue(name).value_or(before))) {
            names.push_back(name);
        }
    }
    return names;
}

Task<Done> Device::reportLostChanges() {
    // Taken first, as reading one setting lets the pages read others.
    std::map<std::string, Value> expected;
    for (const std::string& name : unstoredSettings()) {
        if (!displaced_.contains(name)) {
            expected[name] = reading(name).value;
        }
    }
    std::vector<std::string> lost;
    for (const auto& [name, value] : expected) {
        const Result<Value> now = co_await read(name);
        if (const ParameterRef parameter = dictionary().find(name); now && !sameValue(*now, value)) {
            lost.push_back(Text::tr("%1 was %2 and is %3")
                               .arg(parameter->fullLabel(), parameter->displayWithUnit(value),
                                    parameter->displayWithUnit(*now)));
        }
    }
    if (!lost.empty()) {
        notice.notify(
            Severity::Warning,
            Text::tr("The drive has lost changes that were not in EEPROM, perhaps by a restart: %1.")
                .arg(join(lost, "; ")));
    }
    co_return Done{};
}

void Device::noteEeprom(std::map<std::string, Value> values) {
    eeprom_ = std::move(values);
    beforeChanges_.clear();
    changed.notify();
}

void Device::forgetRam() {
    displaced_.clear();
    beforeChanges_.clear();
    undoStack_.clear();
    markAllStale();
    changed.notify();
}

}  // namespace servodesk
