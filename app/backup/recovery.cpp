#include "app/backup/recovery.h"

#include "app/backup/compare.h"
#include "app/backup/drive_traits.h"
#include "app/backup/matching.h"
#include "app/backup/restore_guard.h"
#include "app/backup/restore_run.h"
#include "app/backup/restore_words.h"
#include "app/device/eeprom.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

struct Reopened {
    RestoreRecord record;
    Values present;
};

std::string doubtAbout(const RestoreRecord& record, const Device& device, const ParameterSet& present) {
    if (!device.restoreGuard().isSure(record)) {
        return Text::tr("The restore was begun at %1. Only the settings suggest that this is the same drive.")
            .arg(record.before.device);
    }
    // After a restart, settings that the drive does not store are as its firmware likes.
    const bool isKnown = !present.serial.empty() && !record.before.serial.empty();
    const std::vector<std::string> foreign = foreignSettings(record, device.dictionary(), present);
    return isKnown || foreign.empty()
               ? std::string()
               : Text::tr("This may be another drive: these are neither as before nor as restored: %1.")
                     .arg(someOf(foreign));
}

/// A row for each setting that the restore changes: Unchanged if the drive holds it already.
std::vector<RestoreRow> rowsFor(const RestoreRecord& record, const Dictionary& dictionary,
                                const Values& present) {
    const ParameterSet target{.values = record.target};
    std::vector<RestoreRow> rows;
    for (const ParameterRef& parameter : parametersOf(dictionary, {&target})) {
        const Value& value = record.target.at(parameter->name);
        const bool isThere = holds(present, *parameter, value);
        if (!isThere || record.touched.contains(parameter->name)) {
            rows.push_back({parameter->name,
                            parameter->fullLabel(),
                            parameter->displayWithUnit(value),
                            isThere ? RestoreRow::Outcome::Unchanged : RestoreRow::Outcome::Planned,
                            {},
                            value});
        }
    }
    return rows;
}

Task<Result<Reopened>> reopen(Device& device, Progress progress, bool isThatDrive) {
    const Result<RecordRef> found = unfinishedRestoreOf(device);
    CO_CHECK(found);
    CO_TRY(RestoreRun::checkMayBegin(device));
    progress.begin(Text::tr("Reading the settings"));
    CO_TRY_VALUE(present, backUp(device, progress));
    RestoreRecord record = **found;
    if (const std::string doubt = doubtAbout(record, device, present); !doubt.empty() && !isThatDrive) {
        co_return fail(Cause::Refused, doubt);
    }
    if (isRunning(record)) {
        co_return fail(Cause::Refused, Text::tr("Another restore of this drive is still running."));
    }
    record.endpoints.insert(endpointOf(device.address()));
    co_return Reopened{record, present.values};
}

Result<> checkStage(const RestoreRecord& record, bool isRight) {
    return isRight && !record.isRollingBack
               ? Result<>()
               : fail(Cause::Refused, Text::tr("That is not the next step. %1").arg(stateOf(record)));
}

/// Empty if the EEPROM was left alone, or is seen to be as before.
std::string eepromAfterRollback(const RestoreRecord& record, const Device& device) {
    if (!record.mayBeStored || record.stage == RestoreStage::Restored) {
        return {};
    }
    if (!canSend(device, StorageCommand::Store)) {
        return Text::tr(
            "RAM is as before, but the EEPROM may hold the restore. Store again with the maker's "
            "program.");
    }
    return record.stage == RestoreStage::Forgotten
               ? Text::tr("The EEPROM did not take the settings from before, and RAM now holds what it has.")
               : Text::tr("RAM is as before. The drive acknowledged the store, which was not verified.");
}

}  // namespace

Result<RecordRef> unfinishedRestoreOf(const Device& device) {
    const RecordRef record = device.restoreGuard().record();
    if (!record) {
        return fail(Cause::Refused, Text::tr("No unfinished restore of this drive is known."));
    }
    return record->damage.empty() ? Result<RecordRef>(record) : fail(Cause::File, stateOf(*record));
}

Task<Result<RecoveryView>> inspectRestore(Device& device, Progress progress) {
    const Result<RecordRef> record = unfinishedRestoreOf(device);
    CO_CHECK(record);
    CO_TRY_VALUE(present, backUp(device, progress));
    RecoveryView view{rowsFor(**record, device.dictionary(), present.values),
                      doubtAbout(**record, device, present)};
    for (RestoreRow& row : view.rows) {
        const bool isThere =
            row.outcome == RestoreRow::Outcome::Unchanged || (*record)->mark.contains(row.name);
        row.outcome = isThere ? RestoreRow::Outcome::Written : RestoreRow::Outcome::NotWritten;
        if (const auto reason = (*record)->differing.find(row.name);
            !isThere && reason != (*record)->differing.end()) {
            row.reason = reason->second;
        }
    }
    co_return view;
}

Task<Result<RestoreReport>> resumeRestore(Device& device, Progress progress, bool isThatDrive) {
    CO_TRY_VALUE(found, reopen(device, progress, isThatDrive));
    CO_CHECK(checkStage(found.record, found.record.blocksEnabling()));
    if (found.record.isReleasing) {
        CO_TRY(requireHardwareEnableOff(device, found.record.target));
    }
    RestoreRun run(device, found.record, progress);
    run.notePresent(found.present);
    run.record().note(Text::tr("Resumed at %1.").arg(device.address().text()));
    Result<> outcome = co_await run.write();
    if (outcome && found.record.goal != RestoreGoal::Ram) {
        outcome = co_await run.storeAndVerify();
    }
    co_return run.report(rowsFor(found.record, device.dictionary(), found.present), outcome);
}

Task<Result<RestoreReport>> rollBackRestore(Device& device, Progress progress, bool isThatDrive) {
    CO_TRY_VALUE(found, reopen(device, progress, isThatDrive));
    RestoreRecord record = found.record;
    record.isRollingBack = true;
    record.stage = RestoreStage::Writing;
    record.target.clear();
    record.written.clear();
    // Not only what was written: a new node, for one, takes the identifiers of the PDOs with it.
    for (const auto& [name, value] : record.before.values) {
        const ParameterRef parameter = device.dictionary().find(name);
        if (record.touched.contains(name) || (found.present.contains(name) && !parameter->mayBeCommand)) {
            record.target[name] = value;
        }
    }
    const std::vector<RestoreRow> rows = rowsFor(record, device.dictionary(), found.present);
    RestoreRun run(device, record, progress);
    run.notePresent(found.present);
    Result<> outcome = co_await run.write();
    if (outcome && record.mayBeStored) {
        outcome = co_await run.storeAndVerify();
    }
    RestoreReport report = run.report(rows, outcome);
    if (outcome && report.record->stage != RestoreStage::Refused) {
        report.problem = eepromAfterRollback(*report.record, device);
    }
    co_return report;
}

Task<Result<RestoreReport>> noteStoredByHand(Device& device, Progress progress) {
    CO_TRY_VALUE(found, reopen(device, progress, true));
    CO_CHECK(checkStage(found.record, found.record.stage == RestoreStage::Written));
    RestoreRun run(device, found.record, progress);
    run.notePresent(found.present);
    run.record().mayBeStored = true;
    Result<> outcome;
    if (run.compareWithTarget()) {
        run.record().note(Text::tr("The user stored the settings by other means."));
        outcome = co_await run.awaitRestart();
    } else {
        run.record().stage = RestoreStage::Writing;
        run.record().written.clear();
        outcome =
            fail(Cause::Rejected, Text::tr("RAM no longer holds the restore. Was the power off too early?"));
    }
    co_return run.report(rowsFor(found.record, device.dictionary(), found.present), outcome);
}

Task<Result<RestoreReport>> verifyRestore(Device& device, Progress progress) {
    CO_TRY_VALUE(found, reopen(device, progress, true));
    CO_CHECK(checkStage(found.record, found.record.stage == RestoreStage::Stored));
    RestoreRun run(device, found.record, progress);
    run.notePresent(found.present);
    const Result<> outcome = co_await run.verify();
    co_return run.report(rowsFor(found.record, device.dictionary(), found.record.target), outcome);
}

Task<Result<RestoreReport>> acceptDifferences(Device& device, Progress progress) {
    CO_TRY_VALUE(found, reopen(device, progress, true));
    const RestoreStage stage = found.record.stage;
    CO_CHECK(checkStage(found.record, stage == RestoreStage::Refused || stage == RestoreStage::Forgotten));
    RestoreRecord record = found.record;
    for (const auto& [name, reason] : found.record.differing) {
        const ParameterRef parameter = device.dictionary().find(name);
        if (parameter && !parameter->mayBeCommand && found.present.contains(name) &&
            parameter->startsMotion(found.present.at(name))) {
            co_return fail(Cause::Refused,
                           Text::tr("%1 cannot be left as it is: \"%2\" can start motion.")
                               .arg(parameter->fullLabel(), parameter->display(found.present.at(name))));
        }
        record.gaps[name] = reason;
        record.target.erase(name);
    }
    record.note(
        Text::tr("Settings that the user accepted as not restored: %1.").arg(record.differing.size()));
    RestoreRun run(device, record, progress);
    run.notePresent(found.present);
    Result<> outcome;
    if (!run.compareWithTarget()) {
        run.record().stage = RestoreStage::Writing;
        outcome = fail(Cause::Rejected, Text::tr("Further settings have changed meanwhile."));
    } else {
        // What is left must pass the whole proof, which a reload may have cut short before the restart.
        outcome = run.enter(RestoreStage::Written);
    }
    if (outcome) {
        outcome = co_await run.storeAndVerify();
    }
    co_return run.report(rowsFor(record, device.dictionary(), found.present), outcome);
}

Result<> claimRecord(Device& device, const RestoreRecord& record) {
    const std::string& serial = device.identity().serial;
    if (!record.damage.empty() || record.before.family != device.dictionary().family() ||
        !record.path.starts_with(recordFolder(device.journal(), device.address().port) + "/" + record.id()) ||
        (!serial.empty() && !record.before.serial.empty() && serial != record.before.serial)) {
        return fail(Cause::Refused, Text::tr("The record %1 cannot be of this drive.").arg(record.id()));
    }
    RestoreRecord claimed = record;
    claimed.endpoints.insert(endpointOf(device.address()));
    return saveRecord(claimed).map([&device] { device.changed.notify(); });
}

}  // namespace servodesk
