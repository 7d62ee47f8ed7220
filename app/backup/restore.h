#pragma once

#include "app/backup/backup.h"

namespace servodesk {

struct RestoreOptions {
    /// Also write the values that can start motion: enable after reset, tasks, analogue modes.
    bool releaseHeldBack = false;
    Progress progress;
};

struct RestoreRow {
    enum class Outcome { Written, Unchanged, HeldBack, NotWritten };

    std::string name;
    std::string label;
    std::string valueText;  ///< the file's value, with its unit
    Outcome outcome = Outcome::NotWritten;
    std::string reason;
};

struct RestoreReport {
    std::vector<RestoreRow> rows;  ///< one for each value of the set
    std::string snapshotPath;      ///< the drive as it was; empty if nothing had to be written

    int count(RestoreRow::Outcome outcome) const;
    /// The drive's RAM was read back and holds every value of the set.
    bool isComplete() const;
    /// One sentence with the counts.
    std::string summary() const;
};

/// Why the set's value of `name` cannot be written to this device.
Result<> checkRestorable(const Device& device, const ParameterSet& set, const std::string& name);

/// Reasons to doubt that the set suits this drive, as sentences.
std::vector<std::string> doubtsAbout(const ParameterSet& set, const Device& device);

/// Writes a set to RAM. Needs the power stage off throughout, saves a snapshot first, writes link
/// settings last and reads everything back. An error means that nothing was written; a link cut or
/// Cancel half-way gives a report of what was and was not.
Task<Result<RestoreReport>> restore(Device& device, ParameterSet set, RestoreOptions options);

}  // namespace servodesk
