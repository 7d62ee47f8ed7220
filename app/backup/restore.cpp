#include "app/backup/restore.h"

#include <algorithm>

#include "app/backup/compare.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using Outcome = RestoreRow::Outcome;

struct PlannedWrite {
    ParameterRef parameter;
    Value value;
    std::size_t row = 0;
};

/// Fills the report's rows, and returns what is to be written, in order.
std::vector<PlannedWrite> planWrites(const Device& device, const ParameterSet& set,
                                     const ParameterSet& present, bool releaseHeldBack,
                                     RestoreReport& report) {
    std::vector<PlannedWrite> writes;
    const std::map<std::string, Value> displaced = device.displacedSettings();
    for (const ParameterRef& parameter : parametersOf(device.dictionary(), {&set})) {
        const Value& value = set.values.at(parameter->name);
        RestoreRow row{parameter->name, parameter->fullLabel(), parameter->displayWithUnit(value)};
        const auto held = present.values.find(parameter->name);
        const bool isAlike = held != present.values.end() && parameter->storesAlike(held->second, value) &&
                             set.unitOf(parameter->name, parameter->unit) == parameter->unit;
        if (isAlike && !displaced.contains(parameter->name)) {
            row.outcome = Outcome::Unchanged;
        } else if (const Result<> possible = checkRestorable(device, set, parameter->name); !possible) {
            row.reason = possible.error().message;
        } else if (parameter->startsMotion(value) && !isAlike && !releaseHeldBack &&
                   device.axis() != nullptr) {
            row.outcome = Outcome::HeldBack;
            row.reason = Text::tr("This value can start motion.");
        } else {
            writes.push_back({parameter, value, report.rows.size()});
        }
        report.rows.push_back(std::move(row));
    }
    // What can start motion goes in once all that shapes the motion is there; what can cut the link, last.
    const auto stage = [](const PlannedWrite& write) {
        return 2 * static_cast<int>(write.parameter->isLinkSetting) +
               static_cast<int>(write.parameter->startsMotion(write.value));
    };
    std::stable_sort(
        writes.begin(), writes.end(),
        [&stage](const PlannedWrite& left, const PlannedWrite& right) { return stage(left) < stage(right); });
    return writes;
}

Task<Result<>> checkPowerOff(Device& device) {
    const std::string action = Text::tr("Restoring parameters");
    return device.axis() != nullptr ? device.axis()->requirePowerOff(action)
                                    : device.link().requirePowerOff(action);
}

/// Returns what ended the writing early, if anything did.
Task<Result<>> writeAll(Device& device, const std::vector<PlannedWrite>& writes, Progress progress,
                        RestoreReport& report) {
    Result<> going;
    int done = 0;
    for (const PlannedWrite& write : writes) {
        if (going && progress.cancellation.isCancelled()) {
            going = fail(Cause::Cancelled, Text::tr("Cancelled."));
        }
        if (going) {
            going = co_await checkPowerOff(device);
        }
        Result<> written = going;
        if (going) {
            written = co_await device.write(write.parameter->name, write.value);
        }
        RestoreRow& row = report.rows[write.row];
        row.outcome = written ? Outcome::Written : Outcome::NotWritten;
        row.reason = written ? std::string() : written.error().message;
        if (going && !written && written.error().isLinkFailure()) {
            going = fail(written.error().cause, Text::tr("The link was lost before its turn."));
        }
        if (going && progress.report) {
            progress.report(++done, static_cast<int>(writes.size()));
        }
    }
    co_return going;
}

/// One write may have changed another setting, so the whole set is read once more.
void verify(const Device& device, const ParameterSet& set, const Result<ParameterSet>& after,
            RestoreReport& report) {
    for (RestoreRow& row : report.rows) {
        if (row.outcome != Outcome::Written && row.outcome != Outcome::Unchanged) {
            continue;
        }
        if (!after) {
            row.outcome = Outcome::NotWritten;
            row.reason = Text::tr("It could not be verified. %1").arg(after.error().message);
            continue;
        }
        const ParameterRef parameter = device.dictionary().find(row.name);
        const auto held = after->values.find(row.name);
        if (!parameter || held == after->values.end() ||
            !parameter->storesAlike(held->second, set.values.at(row.name))) {
            row.outcome = Outcome::NotWritten;
            row.reason = Text::tr("The drive no longer held it when all was written.");
        }
    }
}

}  // namespace

Result<> checkRestorable(const Device& device, const ParameterSet& set, const std::string& name) {
    const Value& value = set.values.at(name);
    const ParameterRef parameter = device.dictionary().find(name);
    if (!parameter || parameter->kind != ParameterKind::Setting) {
        return fail(Cause::Refused, Text::tr("This drive has no such setting."));
    }
    if (const std::string unit = set.unitOf(parameter->name, parameter->unit); unit != parameter->unit) {
        return fail(Cause::Refused,
                    Text::tr("The file gives it in %1, not in %2.").arg(unit, parameter->unit));
    }
    return parameter->check(value).and_then([&] { return device.checkAvailable(name, toText(value)); });
}

std::vector<std::string> doubtsAbout(const ParameterSet& set, const Device& device) {
    std::vector<std::string> doubts;
    if (device.state() == Device::State::Offline) {
        return doubts;
    }
    const Identity& identity = device.identity();
    if (set.simulated && !identity.simulated) {
        doubts.push_back(Text::tr("These values come from a simulated drive."));
    }
    if (!set.firmware.empty() && set.firmware != identity.firmware) {
        doubts.push_back(Text::tr("The values were saved from firmware %1, and this drive has %2.")
                             .arg(set.firmware, identity.firmware));
    }
    return doubts;
}

int RestoreReport::count(RestoreRow::Outcome outcome) const {
    return static_cast<int>(std::count_if(
        rows.begin(), rows.end(), [outcome](const RestoreRow& row) { return row.outcome == outcome; }));
}

bool RestoreReport::isComplete() const {
    return count(Outcome::HeldBack) + count(Outcome::NotWritten) == 0;
}

std::string RestoreReport::summary() const {
    return Text::tr("%1 written and verified, %2 already right, %3 held back, %4 not written.")
        .arg(count(Outcome::Written), count(Outcome::Unchanged), count(Outcome::HeldBack),
             count(Outcome::NotWritten));
}

Task<Result<RestoreReport>> restore(Device& device, ParameterSet set, RestoreOptions options) {
    if (set.family != device.dictionary().family()) {
        co_return fail(Cause::Refused,
                       Text::tr("The file is for the family \"%1\", but the drive is of \"%2\".")
                           .arg(set.family, device.dictionary().family()));
    }
    Result<> going = co_await checkPowerOff(device);
    if (!going) {
        co_return fail(going.error());
    }
    const Result<ParameterSet> present = co_await backUp(device, options.progress);
    if (!present) {
        co_return fail(present.error());
    }
    RestoreReport report;
    const std::vector<PlannedWrite> writes =
        planWrites(device, set, *present, options.releaseHeldBack, report);
    if (writes.empty()) {
        co_return report;
    }
    const Result<std::string> snapshot = saveSnapshot(*present);
    if (!snapshot) {
        co_return fail(snapshot.error());
    }
    report.snapshotPath = *snapshot;

    const Subscription unfinished =
        device.remind(Device::Reminder::HalfWritten,
                      Text::tr("A restore was cut short, so the drive may hold only part of it. "
                               "The settings from before are in %1")
                          .arg(*snapshot));
    going = co_await writeAll(device, writes, options.progress, report);
    if (going) {
        const Progress toTheEnd{options.progress.report};
        const Result<ParameterSet> after = co_await backUp(device, toTheEnd);
        verify(device, set, after, report);
    }
    co_return report;
}

}  // namespace servodesk
