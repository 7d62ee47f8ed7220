#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "protocols/base/result.h"
#include "protocols/base/task.h"

namespace servodesk {

class Device;
class Journal;
struct ParameterSet;
struct RestoreRecord;

/// Keeps a half-restored drive from being enabled. It knows the drive of a record by its serial number;
/// where there is none, by its address; and at another address, by its holding part of that restore.
class RestoreGuard {
public:
    explicit RestoreGuard(Device& device) : device_(device) {}

    /// Those of this drive: first the ones that block enabling, newest first.
    std::vector<std::shared_ptr<const RestoreRecord>> records() const;
    /// The first of records(), or null.
    std::shared_ptr<const RestoreRecord> record() const;
    /// False if only its settings say that this is the record's drive.
    bool isSure(const RestoreRecord& record) const;

    Result<> checkFitToEnable() const;
    /// For any store but a restore's own: it would put a mix, or the restart mark, into EEPROM, and a
    /// rollback would not know.
    Result<> checkFitToStore() const;
    /// Between a restore's store and its comparison, a written setting would pass for one from EEPROM.
    Result<> checkFitToChange() const;
    /// `present` as a file should keep it: with the setting's own value in the place of a restart mark.
    ParameterSet withoutMark(ParameterSet present) const;
    /// What the user must know of an unfinished restore or replacement of this drive, or empty.
    std::string notice() const;

    /// Reads the drive if a record may be of it, and only its settings can tell. Device::changed follows
    /// if the notice is a new one.
    Task<Done> examine();
    /// After connecting, when it may be another drive.
    void forgetFindings() { findings_.clear(); }

private:
    enum class Match { No, Unexamined, BySettings, Sure };

    std::vector<std::shared_ptr<const RestoreRecord>> candidates() const;
    Match match(const RestoreRecord& record) const;

    Device& device_;
    /// By the record's path: whether the drive's settings are those of that restore.
    std::map<std::string, bool> findings_;
    std::string lastNotice_;
};

/// Device::checkFitToEnable() for a slave that the motion core is about to enable. `port` is the adapter or
/// "sim", and `serial` 0 if it is unknown. It reads a folder, so keep it out of the cycle.
Result<> checkSlaveFitToEnable(Journal& journal, const std::string& port, std::size_t position,
                               std::uint32_t vendor, std::uint32_t serial);

}  // namespace servodesk
