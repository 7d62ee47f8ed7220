#pragma once

#include "app/backup/restore.h"

/// Going on with the unfinished restore of a drive: that of Device::restoreGuard(). Each needs control and
/// the power stage off. An error means that nothing was written.
namespace servodesk {

/// The drive's first record, if it has one that can be read.
Result<RecordRef> unfinishedRestoreOf(const Device& device);

struct RecoveryView {
    /// What was to be written, and whether the drive holds it now: Written or NotWritten.
    std::vector<RestoreRow> rows;
    /// Why this may not be the drive of the record, or empty.
    std::string doubt;
};
/// Only reads, so it needs no control.
Task<Result<RecoveryView>> inspectRestore(Device& device, Progress progress);

/// Writes what is still to write, and goes on towards the goal. It refuses a drive that inspectRestore()
/// doubts, unless `isThatDrive`.
Task<Result<RestoreReport>> resumeRestore(Device& device, Progress progress, bool isThatDrive = false);

/// Puts back what the drive held before, in EEPROM too if that may have been written, and ends the restore.
Task<Result<RestoreReport>> rollBackRestore(Device& device, Progress progress, bool isThatDrive = false);

/// The user has stored the settings by other means.
Task<Result<RestoreReport>> noteStoredByHand(Device& device, Progress progress);

/// Compares once the drive has restarted, which it brings about if the link can.
Task<Result<RestoreReport>> verifyRestore(Device& device, Progress progress);

/// Goes on without the settings that the drive refused or forgot. They are then listed as not restored.
Task<Result<RestoreReport>> acceptDifferences(Device& device, Progress progress);

/// The user says that `record` is of this drive, which has another address now.
Result<> claimRecord(Device& device, const RestoreRecord& record);

}  // namespace servodesk
