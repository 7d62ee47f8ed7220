#pragma once

#include "app/backup/restore.h"

namespace servodesk {

/// Takes a restore through its stages, and keeps its record on disk in step. While one exists, the drive is
/// being worked on. An error of a step leaves the record at the last stage that was reached.
class RestoreRun {
public:
    RestoreRun(Device& device, RestoreRecord record, Progress progress);

    /// Refuses unless the drive is ours to write, at rest, and not being restored already.
    static Task<Result<>> checkMayBegin(Device& device);

    RestoreRecord& record() { return record_; }
    /// What the drive held when it was last read.
    const Values& present() const { return present_; }
    void notePresent(Values values) { present_ = std::move(values); }
    Task<Result<>> read();

    /// Writes what differs from present(), and reads all back: to Written or Refused.
    Task<Result<>> write();
    /// Stores, restarts and compares, as far as the link can: from Written to any later stage.
    Task<Result<>> storeAndVerify();
    /// After a store by anybody: from Written to Stored.
    Task<Result<>> awaitRestart();
    /// Restarts the drive if that is still to do and is safe, and compares: to Restored or Forgotten.
    Task<Result<>> verify();
    /// Notes the settings of the target that present() lacks. True if there is none.
    bool compareWithTarget();

    Result<> enter(RestoreStage stage);
    /// Gives each Planned row its outcome.
    RestoreReport report(std::vector<RestoreRow> rows, const Result<>& outcome);

private:
    Task<Result<>> checkPowerOff();
    Task<Result<>> writePass();
    Task<Result<>> setMark();
    bool showsMark() const;
    Task<Result<>> reloadAndCompare();
    Task<Result<>> restart();
    Result<> conclude();

    Device& device_;
    RestoreRecord record_;
    Progress progress_;
    Values present_;
    /// By name: why the last write of a setting failed.
    std::map<std::string, std::string> failures_;
    /// The EEPROM was read without a restart, and holds the target.
    bool hasSeenEeprom_ = false;
    Subscription running_;
    Subscription reminder_;
};

}  // namespace servodesk
