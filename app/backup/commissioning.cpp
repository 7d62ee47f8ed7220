#include "app/backup/commissioning.h"

#include <algorithm>

#include "app/backup/compare.h"
#include "app/backup/drive_traits.h"
#include "app/backup/matching.h"
#include "app/backup/recovery.h"
#include "app/backup/reference_move.h"
#include "app/backup/restore_run.h"
#include "app/backup/restore_words.h"
#include "app/device/eeprom.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using Weight = SpareFinding::Weight;

std::string checkKey(std::size_t axis, const std::string& key) {
    return std::to_string(axis) + "." + key;
}

Result<> changeReplacement(Device& device, const std::function<Result<>(RestoreRecord&)>& change) {
    return replacementOf(device).and_then([&](const RecordRef& found) {
        RestoreRecord record = *found;
        return change(record).and_then([&record] { return saveRecord(record); }).map([&device] {
            device.changed.notify();
        });
    });
}

Result<> tick(Device& device, std::size_t axis, const std::string& key, const std::string& words,
              bool isDone) {
    return changeReplacement(device, [&](RestoreRecord& record) -> Result<> {
        if (axis < 1 || axis > record.axisCount) {
            return fail(Cause::Invalid, Text::tr("The drive has no axis %1.").arg(axis));
        }
        record.checks.erase(checkKey(axis, key));
        if (isDone) {
            record.checks.insert(checkKey(axis, key));
        }
        record.note((isDone ? Text::tr("Axis %1, confirmed: %2") : Text::tr("Axis %1, taken back: %2"))
                        .arg(axis, words));
        return {};
    });
}

void addIdentityFindings(std::vector<SpareFinding>& findings, const Device& spare,
                         const ParameterSet& backup) {
    const Identity& identity = spare.identity();
    for (const std::string& doubt : doubtsAbout(backup, spare)) {
        findings.push_back({Weight::Doubt, doubt});
    }
    if (backup.model == identity.model && backup.firmware == identity.firmware) {
        findings.push_back(
            {Weight::Note, Text::tr("The model, %1, and the firmware, %2, are those of the backup.")
                               .arg(identity.model, identity.firmware)});
    }
    if (spare.dictionary().family() != "tgz" || backup.model.empty()) {
        findings.push_back(
            {Weight::Note, Text::tr("The rating cannot be compared from here. Compare the voltage "
                                    "and the current on the two nameplates.")});
    }
    if (!backup.serial.empty() && backup.serial == identity.serial) {
        findings.push_back(
            {Weight::Note,
             Text::tr("This drive has the serial number of the backup, %1.").arg(backup.serial)});
    }
}

void addGapFindings(std::vector<SpareFinding>& findings, const Device& spare, const ParameterSet& backup,
                    const ParameterSet& present, const RestorePlan& plan) {
    std::vector<std::string> unwritable;
    for (const RestoreRow& row : plan.rows) {
        if (row.outcome == RestoreRow::Outcome::NotWritten) {
            unwritable.push_back(row.label);
        }
    }
    if (!unwritable.empty()) {
        findings.push_back({Weight::Doubt, Text::tr("These cannot be written: %1.").arg(someOf(unwritable))});
    }
    if (backup.isPartial()) {
        findings.push_back(
            {Weight::Note, Text::tr("The backup lacks %1 settings, which stay as the spare has them. "
                                    "Set them with the maker's program.")
                               .arg(backup.missing.size())});
    }
    std::vector<std::string> unseen;
    for (const auto& entry : present.missing) {
        const ParameterRef parameter = spare.dictionary().find(entry.first);
        if (parameter && (parameter->switchStartsMotion ||
                          std::ranges::any_of(parameter->choices, &Choice::startsMotion))) {
            unseen.push_back(parameter->fullLabel());
        }
    }
    if (!unseen.empty()) {
        findings.push_back(
            {Weight::Note, Text::tr("These can start motion and cannot be read, so check that they "
                                    "are off in the spare: %1.")
                               .arg(someOf(unseen))});
    }
    if (!canSend(spare, StorageCommand::Store)) {
        findings.push_back(
            {Weight::Note, Text::tr("This link cannot store: you will need the maker's program.")});
    }
    if (!canSend(spare, StorageCommand::Restart)) {
        findings.push_back(
            {Weight::Note, Text::tr("This link cannot restart the drive: you will be asked to switch "
                                    "its power off and on.")});
    }
}

/// What was set while checking, such as a new alignment or home offset, is meant to stay. It gets a row, as
/// it may also be what a test left behind when its link was cut.
std::vector<RestoreRow> adoptLateChanges(RestoreRecord& record, const Dictionary& dictionary,
                                         const ParameterSet& present) {
    std::vector<RestoreRow> rows;
    for (const ParameterRef& parameter : parametersOf(dictionary, {&present})) {
        const std::string& name = parameter->name;
        const Value& value = present.values.at(name);
        const bool isWatched = record.target.contains(name) || record.kept.contains(name);
        if (isWatched &&
            !holds(record.target.contains(name) ? record.target : record.before.values, *parameter, value)) {
            const std::string shown = parameter->displayWithUnit(value);
            const std::string note =
                Text::tr("%1 was set to %2 after the restore.").arg(parameter->fullLabel(), shown);
            record.note(note);
            record.target[name] = value;
            rows.push_back({name, parameter->fullLabel(), shown, RestoreRow::Outcome::Planned, note, value});
        }
    }
    return rows;
}

}  // namespace

std::string factoryAddressLike(const ParameterSet& backup) {
    Result<DeviceAddress> address = DeviceAddress::parse(backup.device);
    if (!address) {
        return {};
    }
    // Without a rate, a serial line is searched for it, and CAN has the usual one.
    address->options.erase("baud");
    address->options.erase("bitrate");
    if (address->options.contains("node")) {
        address->options["node"] = "1";
    }
    if (address->protocol == "tgz" && !backup.simulated) {
        address->port = "192.168.1.200";
    }
    return address->text();
}

DeviceAddress addressOfRestored(const Device& spare, const ParameterSet& backup) {
    const ParameterSet adapted = adaptedTo(spare.dictionary(), backup, spare.identity().firmware);
    Values written;
    for (const auto& [name, value] : adapted.values) {
        if (checkRestorable(spare, adapted, name)) {
            written[name] = value;
        }
    }
    return addressAfterRestart(spare, written);
}

Task<std::vector<SpareFinding>> checkSpare(Device& spare, ParameterSet backup, ParameterSet present) {
    std::vector<SpareFinding> findings;
    if (const Result<> suits = checkFamily(backup, spare); !suits) {
        findings.push_back({Weight::Obstacle, suits.error().message});
        co_return findings;
    }
    addIdentityFindings(findings, spare, backup);
    const RestorePlan plan = planRestore(spare, backup, present, {.goal = RestoreGoal::Replacement});
    const DeviceAddress next = addressOfRestored(spare, backup);
    if (endpointOf(next) != endpointOf(spare.address())) {
        const std::optional<bool> isTaken = co_await spare.link().answersAt(next);
        const std::string where = endpointOf(next);
        if (isTaken.value_or(false)) {
            findings.push_back(
                {Weight::Obstacle, Text::tr("Another drive answers at %1, which the spare is to "
                                            "take. Disconnect the old drive first.")
                                       .arg(where)});
        } else {
            findings.push_back(
                {Weight::Note, (isTaken ? Text::tr("The spare will move to %1, where nothing answers now.")
                                        : Text::tr("The spare will move to %1. Make sure that nothing "
                                                   "else has that address, the old drive included."))
                                   .arg(where)});
        }
    } else if (next.text() != spare.address().text()) {
        findings.push_back({Weight::Note, Text::tr("The spare will move to %1.").arg(next.text())});
    }
    addGapFindings(findings, spare, backup, present, plan);
    std::ranges::stable_sort(findings, std::greater(), &SpareFinding::weight);
    co_return findings;
}

std::vector<std::string> notesOnOldDrive(const Dictionary& dictionary, const ParameterSet& backup,
                                         const ParameterSet& oldDrive) {
    std::vector<std::string> notes{
        oldDrive.faults.empty()
            ? Text::tr("The old drive at %1 showed no fault.").arg(oldDrive.device)
            : Text::tr("The old drive at %1 showed: %2.").arg(oldDrive.device, join(oldDrive.faults, "; "))};
    for (const Difference& drift : withBothSides(compare(dictionary, backup, oldDrive))) {
        notes.push_back(Text::tr("In the old drive, %1 had drifted from %2 to %3.")
                            .arg(drift.label, drift.leftText, drift.rightText));
    }
    return notes;
}

std::string keyOf(AxisCheck check) {
    return std::array{"inputs", "direction", "jog", "home"}.at(static_cast<std::size_t>(check));
}

std::string describe(AxisCheck check) {
    switch (check) {
        case AxisCheck::Inputs: return Text::tr("Each switch and sensor shows on its input.");
        case AxisCheck::Direction:
            return Text::tr("Moved by hand or slowly, the position counts the right way.");
        case AxisCheck::Jog: return Text::tr("A slow jog runs smoothly both ways.");
        case AxisCheck::Home: return Text::tr("The axis is homed.");
    }
    return {};
}

bool isChecked(const RestoreRecord& record, std::size_t axis, AxisCheck check) {
    return record.checks.contains(checkKey(axis, keyOf(check)));
}

bool isUnused(const RestoreRecord& record, std::size_t axis) {
    return record.checks.contains(checkKey(axis, "unused"));
}

bool isUnhomed(const RestoreRecord& record) {
    for (std::size_t axis = 1; axis <= record.axisCount; ++axis) {
        if (!isUnused(record, axis) && !isChecked(record, axis, AxisCheck::Home)) {
            return true;
        }
    }
    return false;
}

Result<> checkCommissioned(const RestoreRecord& record) {
    for (std::size_t axis = 1; axis <= record.axisCount; ++axis) {
        for (const AxisCheck check : kAxisChecks) {
            if (!isUnused(record, axis) && !isChecked(record, axis, check)) {
                return fail(Cause::Refused,
                            Text::tr("A check of axis %1 is open: %2").arg(axis, describe(check)));
            }
        }
    }
    return {};
}

Result<> checkMayRepeatMove(const RestoreRecord& record) {
    const std::optional<ReferenceMove>& move = record.backup.referenceMove;
    if (!move) {
        return fail(Cause::Refused, Text::tr("The backup has no reference move."));
    }
    const auto isDone = [&](AxisCheck check) { return isChecked(record, move->axis, check); };
    return std::ranges::all_of(kAxisChecks, isDone)
               ? Result<>()
               : fail(Cause::Refused,
                      Text::tr("Do all checks of axis %1 before the reference move.").arg(move->axis));
}

Result<RecordRef> replacementOf(const Device& device) {
    return unfinishedRestoreOf(device).and_then([](const RecordRef& record) {
        return record->blocksEnabling() || isRunning(*record)
                   ? fail(Cause::Refused, Text::tr("That is not the next step. %1").arg(stateOf(*record)))
                   : Result<RecordRef>(record);
    });
}

Result<> noteCheck(Device& device, std::size_t axis, AxisCheck check, bool isDone) {
    return tick(device, axis, keyOf(check), describe(check), isDone);
}

Result<> noteUnused(Device& device, std::size_t axis, bool isOutOfUse) {
    return tick(device, axis, "unused", Text::tr("It is not in use."), isOutOfUse);
}

Result<> noteRepeatedMove(Device& device, const ReferenceMove& made) {
    return changeReplacement(device, [&made](RestoreRecord& record) {
        return checkMayRepeatMove(record).map([&] {
            record.note(Text::tr("The reference move was repeated. %1")
                            .arg(join(compareMoves(*record.backup.referenceMove, made), " ")));
        });
    });
}

std::set<std::string> usualRelease(const RestoreRecord& record, const Dictionary& dictionary) {
    std::set<std::string> names;
    for (const auto& entry : record.held) {
        if (const ParameterRef parameter = dictionary.find(entry.first);
            parameter && !parameter->mayBeCommand) {
            names.insert(entry.first);
        }
    }
    return names;
}

Task<Result<RestoreReport>> releaseHeldBack(Device& device, std::set<std::string> names, Progress progress) {
    const Result<RecordRef> found = replacementOf(device);
    CO_CHECK(found);
    RestoreRecord record = **found;
    CO_CHECK(checkCommissioned(record));
    CO_TRY(RestoreRun::checkMayBegin(device));
    CO_TRY_VALUE(isEnableOn, readHardwareEnable(device));
    progress.begin(Text::tr("Reading the settings"));
    CO_TRY_VALUE(present, backUp(device, progress));

    std::vector<RestoreRow> rows = adoptLateChanges(record, device.dictionary(), present);
    std::erase_if(rows, [&names](const RestoreRow& row) { return names.contains(row.name); });
    const std::size_t releasedCount = names.size();
    for (const auto& [name, value] : std::exchange(record.held, {})) {
        const ParameterRef parameter = device.dictionary().find(name);
        if (parameter && names.erase(name) != 0) {
            record.target[name] = value;
            rows.push_back({name,
                            parameter->fullLabel(),
                            parameter->displayWithUnit(value),
                            RestoreRow::Outcome::Planned,
                            {},
                            value});
        } else {
            record.gaps[name] = Text::tr("It was held back, and not released.");
        }
    }
    if (!names.empty()) {
        co_return fail(Cause::Invalid, Text::tr("\"%1\" was not held back.").arg(*names.begin()));
    }
    CO_TRY(requireHardwareEnableOff(device, record.target));
    record.isReleasing = true;
    record.note((releasedCount == 0 ? Text::tr("Settings released: %1.")
                 : isEnableOn
                     ? Text::tr("Settings released: %1. The drive shows its hardware enable off.")
                     : Text::tr("Settings released: %1. The user says that the hardware enable is off."))
                    .arg(releasedCount));
    RestoreRun run(device, record, progress);
    run.notePresent(present.values);
    Result<> outcome = co_await run.write();
    if (outcome) {
        outcome = co_await run.storeAndVerify();
    }
    co_return run.report(rows, outcome);
}

}  // namespace servodesk
