#include "app/backup/restore_run.h"

#include <algorithm>

#include "app/backup/drive_traits.h"
#include "app/backup/matching.h"
#include "app/backup/restore_guard.h"
#include "app/backup/restore_words.h"
#include "app/backup/write_order.h"
#include "app/device/eeprom.h"
#include "app/objects/fieldbus_link.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

Task<Result<>> requireRest(Device& device) {
    return device.requirePowerOff(Text::tr("Restoring parameters"));
}

/// A PDO may not change while the node is operational.
Task<Result<>> leaveOperational(Device& device, const std::vector<PlannedWrite>& writes) {
    auto* link = dynamic_cast<FieldbusLink*>(&device.link());
    if (link != nullptr && link->isOnCan() &&
        std::ranges::any_of(writes, [](const PlannedWrite& write) { return write.sequence != 0; })) {
        CO_TRY(link->setOperational(false));
    }
    co_return Result<>{};
}

/// A replacement ends only with its service record.
bool hasReachedGoal(const RestoreRecord& record) {
    if (record.isRollingBack) {
        return record.stage >= RestoreStage::Written;
    }
    return record.goal == RestoreGoal::Ram
               ? record.stage != RestoreStage::Writing
               : record.goal == RestoreGoal::Eeprom && record.stage == RestoreStage::Restored;
}

}  // namespace

RestoreRun::RestoreRun(Device& device, RestoreRecord record, Progress progress)
    : device_(device),
      record_(std::move(record)),
      progress_(std::move(progress)),
      running_(markRunning(record_)),
      reminder_(device.remind(Device::Reminder::HalfWritten,
                              Text::tr("A restore was cut short, so the drive may hold only part of it. "
                                       "The settings from before are in %1")
                                  .arg(record_.snapshotPath))) {}

Task<Result<>> RestoreRun::checkMayBegin(Device& device) {
    CO_CHECK(device.checkReady());
    CO_CHECK(device.checkControlled());
    if (const auto* link = dynamic_cast<const FieldbusLink*>(&device.link())) {
        CO_CHECK(link->checkFreeToCommand());
    }
    CO_TRY(requireRest(device));
    co_return device.reminder(Device::Reminder::HalfWritten).empty()
        ? Result<>()
        : fail(Cause::Refused, Text::tr("Another restore of this drive is still running."));
}

Task<Result<>> RestoreRun::checkPowerOff() {
    CO_CHECK(progress_.checkNotCancelled());
    CO_TRY(requireRest(device_));
    co_return Result<>{};
}

Task<Result<>> RestoreRun::read() {
    progress_.begin(Text::tr("Reading the settings back"));
    CO_TRY_VALUE(set, backUp(device_, progress_));
    present_ = set.values;
    co_return Result<>{};
}

Result<> RestoreRun::enter(RestoreStage stage) {
    record_.stage = stage;
    return device_.link().isOffline() ? Result<>() : saveRecord(record_);
}

bool RestoreRun::compareWithTarget() {
    record_.differing.clear();
    for (const auto& [name, value] : record_.target) {
        const ParameterRef parameter = device_.dictionary().find(name);
        if (!parameter || !present_.contains(name)) {
            record_.differing[name] = Text::tr("It cannot be read over this connection.");
        } else if (!holds(present_, *parameter, value)) {
            record_.differing[name] = failures_.contains(name)
                                          ? failures_.at(name)
                                          : Text::tr("The drive holds %1, not %2.")
                                                .arg(parameter->displayWithUnit(present_.at(name)),
                                                     parameter->displayWithUnit(value));
        }
    }
    return record_.differing.empty();
}

Task<Result<>> RestoreRun::writePass() {
    std::set<std::string> forced;
    for (const auto& entry : device_.displacedSettings()) {
        forced.insert(entry.first);
    }
    const std::vector<PlannedWrite> writes =
        orderWrites(device_.dictionary(), present_, record_.target, forced);
    if (writes.empty()) {
        co_return Result<>{};
    }
    for (const PlannedWrite& write : writes) {
        const std::string& name = write.parameter->name;
        record_.touched.insert(name);
        record_.written.erase(name);
        // A PDO that is only opened must be closed again, by a resumed restore too.
        if (!write.isPassing) {
            record_.target.try_emplace(name, write.value);
        }
    }
    CO_CHECK(enter(RestoreStage::Writing));
    CO_TRY(leaveOperational(device_, writes));
    progress_.begin(Text::tr("Writing the settings"));
    std::set<std::uint32_t> broken;
    int done = 0;
    for (const PlannedWrite& write : writes) {
        const std::string name = write.parameter->name;
        if (broken.contains(write.sequence)) {
            failures_.try_emplace(name, Text::tr("Another part of its PDO was refused."));
            continue;
        }
        CO_TRY(checkPowerOff());
        const Result<> written = co_await device_.write(name, write.value);
        if (!written) {
            failures_[name] = written.error().message;
            if (written.error().isLinkFailure() || written.error().cause == Cause::Cancelled) {
                co_return written;
            }
            if (write.sequence != 0 && !write.isUnused) {
                broken.insert(write.sequence);
            }
        } else if (!write.isPassing) {
            failures_.erase(name);
            record_.written.insert(name);
        }
        if (progress_.report) {
            progress_.report(++done, static_cast<int>(writes.size()));
        }
    }
    // One write may have changed another setting, so all are read once more.
    CO_TRY(read());
    CO_TRY(checkPowerOff());
    co_return Result<>{};
}

Task<Result<>> RestoreRun::write() {
    record_.differing.clear();
    const Values atFirst = present_;
    CO_TRY(writePass());
    // A limit may be refused until its partner has moved, and a write may undo an earlier one.
    if (!compareWithTarget() && present_ != atFirst) {
        CO_TRY(writePass());
    }
    const bool isRight = compareWithTarget();
    record_.mark.clear();
    record_.endpoints.insert(endpointOf(addressAfterRestart(device_, record_.target)));
    record_.note(isRight
                     ? Text::tr("RAM was read back, and holds all %1 settings.").arg(record_.target.size())
                     : Text::tr("Settings that the drive did not take: %1.").arg(record_.differing.size()));
    co_return enter(isRight ? RestoreStage::Written : RestoreStage::Refused);
}

Task<Result<>> RestoreRun::setMark() {
    record_.mark = restartMarkFor(device_.dictionary(), present_);
    for (const auto& entry : record_.mark) {
        record_.target.try_emplace(entry.first, present_.at(entry.first));
        record_.touched.insert(entry.first);
    }
    // The stage stays until the mark is there: a mark that never came would pass for a restart.
    CO_CHECK(enter(record_.stage));
    for (const auto& [name, value] : record_.mark) {
        const Dispatch normal;
        CO_TRY(checkPowerOff());
        CO_TRY(device_.writeParameter(device_.dictionary().find(name), value, normal));
        present_[name] = value;
    }
    co_return Result<>{};
}

bool RestoreRun::showsMark() const {
    return std::ranges::any_of(record_.mark, [this](const auto& entry) {
        const ParameterRef parameter = device_.dictionary().find(entry.first);
        return parameter && holds(present_, *parameter, entry.second);
    });
}

Task<Result<>> RestoreRun::awaitRestart() {
    record_.mayBeStored = true;
    CO_TRY(setMark());
    co_return enter(RestoreStage::Stored);
}

Task<Result<>> RestoreRun::reloadAndCompare() {
    CO_TRY(setMark());
    progress_.begin(Text::tr("Reading the EEPROM"));
    CO_TRY(sendReload(device_));
    CO_TRY(read());
    if (showsMark()) {
        co_return fail(Cause::Rejected, Text::tr("The drive did not read its EEPROM when it was told to."));
    }
    failures_.clear();
    hasSeenEeprom_ = compareWithTarget();
    co_return Result<>{};
}

Task<Result<>> RestoreRun::storeAndVerify() {
    if (record_.stage != RestoreStage::Written || !canSend(device_, StorageCommand::Store)) {
        co_return Result<>{};
    }
    record_.mayBeStored = true;
    CO_CHECK(enter(record_.stage));
    CO_TRY(checkPowerOff());
    progress_.begin(Text::tr("Storing"));
    CO_TRY(sendStore(device_));
    record_.note(Text::tr("The drive acknowledged the store."));
    // If the EEPROM has kept the spare's own settings, a restart could enable it. A reload cannot.
    if (canSend(device_, StorageCommand::Reload)) {
        CO_TRY(reloadAndCompare());
        // A restart would lose the home, and may start what was just released.
        if (!hasSeenEeprom_ || record_.isReleasing || record_.isRollingBack) {
            co_return conclude();
        }
    }
    if (record_.isRollingBack) {
        co_return Result<>{};
    }
    CO_TRY(awaitRestart());
    if (canSend(device_, StorageCommand::Restart)) {
        CO_TRY(verify());
    }
    co_return Result<>{};
}

Task<Result<>> RestoreRun::restart() {
    ParameterRef selfStart = selfStartIn(device_.dictionary(), present_);
    if (!selfStart && !hasSeenEeprom_) {
        selfStart = selfStartIn(device_.dictionary(), record_.before.values);
    }
    if (selfStart) {
        CO_TRY_VALUE(isEnableOn, readHardwareEnable(device_));
        if (isEnableOn.value_or(true)) {
            co_return fail(
                Cause::Refused,
                Text::tr("The drive was not restarted: its EEPROM may have \"%1\" on, and the hardware "
                         "enable is not seen to be off.")
                    .arg(selfStart->fullLabel()));
        }
    }
    const DeviceAddress next = addressAfterRestart(device_, record_.target);
    CO_TRY(checkPowerOff());
    progress_.begin(Text::tr("Restarting the drive"));
    CO_TRY(sendRestart(device_, next));
    record_.note(Text::tr("The drive was restarted, and answers at %1.").arg(device_.address().text()));
    CO_TRY(read());
    co_return Result<>{};
}

Task<Result<>> RestoreRun::verify() {
    const bool canRestart = canSend(device_, StorageCommand::Restart);
    if (canRestart && (showsMark() || record_.mark.empty())) {
        CO_TRY(restart());
    }
    if (showsMark()) {
        co_return fail(
            Cause::Refused,
            Text::tr("The drive has not restarted since the store: it still holds the mark. If the mark "
                     "was stored too, resume the restore."));
    }
    if (record_.mark.empty()) {
        record_.note(Text::tr("This drive has no setting for a mark, so the restart itself was not proved."));
    }
    failures_.clear();
    co_return conclude();
}

Result<> RestoreRun::conclude() {
    const bool isRight = compareWithTarget();
    record_.mark.clear();
    device_.noteEeprom(present_);
    if (isRight) {
        record_.endpoints = {endpointOf(device_.address())};
    }
    record_.note(isRight
                     ? Text::tr("All %1 settings came back from EEPROM.").arg(record_.target.size())
                     : Text::tr("Settings that the EEPROM did not keep: %1.").arg(record_.differing.size()));
    return enter(isRight ? RestoreStage::Restored : RestoreStage::Forgotten);
}

RestoreReport RestoreRun::report(std::vector<RestoreRow> rows, const Result<>& outcome) {
    using Outcome = RestoreRow::Outcome;
    RestoreReport report{std::move(rows), record_.snapshotPath, outcome ? "" : outcome.error().message};
    const std::string unsent = !outcome && outcome.error().isLinkFailure()
                                   ? Text::tr("The link was lost before its turn.").arg()
                                   : report.problem;
    for (RestoreRow& row : report.rows) {
        const bool isPlanned = row.outcome == Outcome::Planned;
        if (!isPlanned && row.outcome != Outcome::Unchanged) {
            continue;
        }
        // A cut in the second pass leaves the findings of the first, which it may have mended.
        const bool differs = record_.differing.contains(row.name) && record_.stage != RestoreStage::Writing;
        if (differs ||
            (isPlanned && record_.stage == RestoreStage::Writing && !record_.written.contains(row.name))) {
            row.outcome = Outcome::NotWritten;
            row.reason = differs                        ? record_.differing.at(row.name)
                         : failures_.contains(row.name) ? failures_.at(row.name)
                                                        : unsent;
        } else if (isPlanned) {
            row.outcome = Outcome::Written;
        }
    }
    if (!outcome) {
        record_.note(Text::tr("Interrupted: %1").arg(report.problem));
    }
    const bool isDone = hasReachedGoal(record_) && (outcome || !record_.isRollingBack);
    const Result<> noted = isDone ? removeRecord(record_) : enter(record_.stage);
    if (!noted && report.problem.empty()) {
        report.problem = noted.error().message;
    }
    report.record = std::make_shared<const RestoreRecord>(record_);
    running_.reset();
    reminder_.reset();
    device_.changed.notify();
    return report;
}

}  // namespace servodesk
