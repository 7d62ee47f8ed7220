#pragma once

#include <memory>
#include <set>

#include "app/backup/parameter_set.h"
#include "app/device/device_address.h"
#include "protocols/base/signal.h"

namespace servodesk {

class Journal;

enum class RestoreGoal {
    Ram,
    Eeprom,       ///< store, restart and compare again
    Replacement,  ///< that onto a spare, then the checks, the release and the service record
};

enum class RestoreStage {
    Writing,
    Refused,    ///< all was sent, and the drive did not take some of it
    Written,    ///< RAM was read back
    Stored,     ///< as far as anybody has said; the restart is to come
    Forgotten,  ///< what came back from EEPROM differs
    Restored,   ///< it was compared after a restart; the drive may be enabled
};

/// A restore that is not finished. It is on disk from before the first write, so it outlives the program.
struct RestoreRecord {
    std::string path;
    /// Why the file cannot be read, if so. Only its family is known then.
    std::string damage;

    RestoreGoal goal = RestoreGoal::Ram;
    RestoreStage stage = RestoreStage::Writing;
    bool isRollingBack = false;
    /// What was held back is now part of the target.
    bool isReleasing = false;
    bool mayBeStored = false;
    std::string begun;
    /// Where the drive was, and will be after a restart: see endpointOf().
    std::set<std::string> endpoints;

    std::string snapshotPath;
    /// The drive as it was found, which tells its family, model and serial number. Like `backup`, it is fixed
    /// once the record has been saved.
    ParameterSet before;
    ParameterSet backup;
    /// What the drive is to hold.
    Values target;
    Values held;
    /// See restartMarkFor(). It is noted before it is written.
    Values mark;
    /// The settings that may have been written, and those that were read back.
    std::set<std::string> touched;
    std::set<std::string> written;
    /// By name, with the reason: what stays the spare's own, what cannot be restored, and what differs now.
    std::map<std::string, std::string> kept;
    std::map<std::string, std::string> gaps;
    std::map<std::string, std::string> differing;

    std::size_t axisCount = 0;
    std::set<std::string> checks;
    /// Dated lines for the service record.
    std::vector<std::string> log;

    /// The file's name, by which a user refers to it.
    std::string id() const;
    bool blocksEnabling() const { return stage != RestoreStage::Restored; }
    void note(const std::string& event);
};
using RecordRef = std::shared_ptr<const RestoreRecord>;

/// The address without what does not tell one drive from another: "tga-can:can0?node=3".
std::string endpointOf(const DeviceAddress& address);

/// The user's folder of records. Built-in simulators have one that ends with them.
std::string recordFolder(Journal& journal, const std::string& port);

/// Newest first.
std::vector<RecordRef> listRecords(const std::string& folder);
/// Those of real ports, and then those of built-in simulators.
std::vector<RecordRef> listAllRecords(Journal& journal);
Result<> saveRecord(const RestoreRecord& record);
Result<> removeRecord(const RestoreRecord& record);

/// While it is held, this program is working on the record.
[[nodiscard]] Subscription markRunning(const RestoreRecord& record);
bool isRunning(const RestoreRecord& record);

}  // namespace servodesk
