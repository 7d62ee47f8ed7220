#pragma once

#include <array>

#include "app/backup/restore.h"

/// The steps of a replacement before and after its restore.
namespace servodesk {

struct SpareFinding {
    enum class Weight {
        Note,
        Doubt,     ///< the user must accept it
        Obstacle,  ///< the replacement cannot begin
    };

    Weight weight = Weight::Note;
    std::string text;
};

/// Where a new drive on the backup's port is likely to answer.
std::string factoryAddressLike(const ParameterSet& backup);

/// Where the spare will answer once it has restarted with the backup's settings.
DeviceAddress addressOfRestored(const Device& spare, const ParameterSet& backup);

/// Model, rating, firmware, the address that the spare will take, and what cannot be restored. It only reads.
Task<std::vector<SpareFinding>> checkSpare(Device& spare, ParameterSet backup, ParameterSet present);

/// For the service record: what the old drive shows, and how it has drifted from the backup.
std::vector<std::string> notesOnOldDrive(const Dictionary& dictionary, const ParameterSet& backup,
                                         const ParameterSet& oldDrive);

/// What the user checks on each axis, in this order.
enum class AxisCheck { Inputs, Direction, Jog, Home };
inline constexpr std::array kAxisChecks{AxisCheck::Inputs, AxisCheck::Direction, AxisCheck::Jog,
                                        AxisCheck::Home};

/// "inputs", "direction", "jog" or "home".
std::string keyOf(AxisCheck check);
std::string describe(AxisCheck check);

bool isChecked(const RestoreRecord& record, std::size_t axis, AxisCheck check);
/// Such an axis needs no checks.
bool isUnused(const RestoreRecord& record, std::size_t axis);
/// Of any axis in use.
bool isUnhomed(const RestoreRecord& record);
/// Refuses while a check is open.
Result<> checkCommissioned(const RestoreRecord& record);
/// The backup must have a reference move, and its axis must be homed, as it goes the whole way at speed.
Result<> checkMayRepeatMove(const RestoreRecord& record);

// These need a replacement that has reached RestoreStage::Restored.

Result<RecordRef> replacementOf(const Device& device);
Result<> noteCheck(Device& device, std::size_t axis, AxisCheck check, bool isDone);
Result<> noteUnused(Device& device, std::size_t axis, bool isOutOfUse);
/// Adds to the service record how the move compares with the backup's.
Result<> noteRepeatedMove(Device& device, const ReferenceMove& made);

/// The held-back settings but for those that may be commands.
std::set<std::string> usualRelease(const RestoreRecord& record, const Dictionary& dictionary);

/// Writes these of the held-back settings, stores and verifies; the others are listed as not restored. It
/// needs all checks done. The caller has the user's word that the hardware enable is off, and it refuses if
/// the drive shows otherwise.
Task<Result<RestoreReport>> releaseHeldBack(Device& device, std::set<std::string> names, Progress progress);

}  // namespace servodesk
