#pragma once

#include "app/backup/backup.h"
#include "app/backup/restore_record.h"

namespace servodesk {

struct RestoreOptions {
    /// Also write the values that can start motion: enable after reset, tasks, analogue modes.
    bool releaseHeldBack = false;
    Progress progress;
    RestoreGoal goal = RestoreGoal::Ram;
    /// The chosen rows; absent means all. What may be a command is written only if it is named here.
    std::optional<std::set<std::string>> only;
    /// The motor is another one, so the alignment and the home offset of the backup are not its own.
    bool isNewMotor = false;
    /// For the service record, such as what the old drive showed.
    std::vector<std::string> notes;
};

struct RestoreRow {
    enum class Outcome {
        Written,
        Unchanged,
        HeldBack,
        NotWritten,
        Kept,     ///< the drive's own calibration or motor data stays
        Planned,  ///< only in a plan
    };

    std::string name;
    std::string label;
    std::string valueText;  ///< the file's value, with its unit
    Outcome outcome = Outcome::NotWritten;
    std::string reason;
    Value value;
};

struct RestoreReport {
    std::vector<RestoreRow> rows;  ///< one for each value of the set
    std::string snapshotPath;      ///< the drive as it was; empty if nothing had to be written
    /// What ended it before its goal, or empty.
    std::string problem;
    /// How far it got. Null if it needed no record.
    RecordRef record;

    int count(RestoreRow::Outcome outcome) const;
    /// The drive's RAM was read back and holds every value of the set.
    bool isComplete() const;
    /// One sentence with the counts.
    std::string summary() const;
};

/// What a restore would do, before anything is written.
struct RestorePlan {
    std::vector<RestoreRow> rows;
    /// What the drive is to hold, whether it does already or not.
    Values target;
    Values held;
};

/// Why the set's value of `name` cannot be written to this device.
Result<> checkRestorable(const Device& device, const ParameterSet& set, const std::string& name);

/// Reasons to doubt that the set suits this drive, as sentences.
std::vector<std::string> doubtsAbout(const ParameterSet& set, const Device& device);

/// Refuses a file of another family.
Result<> checkFamily(const ParameterSet& set, const Device& device);

/// `present` is what the drive holds. A spare keeps its calibration, and in a replacement whatever in it can
/// start motion is made harmless.
RestorePlan planRestore(const Device& device, const ParameterSet& set, const ParameterSet& present,
                        const RestoreOptions& options);

/// Writes a set to RAM, and goes on towards the goal as far as the link can. Needs the power stage off
/// throughout, saves a snapshot and a record first, writes link settings last and reads everything back. An
/// error means that nothing was written; a link cut or Cancel half-way gives a report of what was and was
/// not, and the drive cannot be enabled until the restore is finished.
Task<Result<RestoreReport>> restore(Device& device, ParameterSet set, RestoreOptions options);

}  // namespace servodesk
