#pragma once

#include "app/cia402/profile/scales.h"

/// The short, safe sequences that an axis's procedures are made of.
namespace servodesk::cia402 {

/// Reads the mode, the factors and the limits. With `isFirst` also those that the drive has never given.
Task<Result<>> readTraits(Objects drive, bool isFirst);
/// Of those, the settings that the drive has.
std::vector<std::string> traitNames(const Objects& drive);

/// As last read.
Mode modeOf(const Objects& drive);
bool offers(const Objects& drive, Mode mode);

/// A TGZ ignores the bus while its D-Mode does not suit 0x6060.
struct ModeMismatch {
    std::string text;
    /// The D-Mode that mends it. Absent if a mode of operation must be chosen first.
    std::optional<std::int64_t> needed;
};
std::optional<ModeMismatch> modeMismatchOf(const Objects& drive);
/// False if a TGZ would need another D-Mode.
bool canSwitchTo(const Objects& drive, Mode mode);

/// Gives the last state, whether or not `isReached` came to hold.
Task<Result<State>> awaitState(Objects drive, std::function<bool(State)> isReached,
                               Nanoseconds patience = std::chrono::seconds(1));
/// By the state machine or, on a TGZ, by its service registers.
Task<Result<bool>> readIsPowered(Objects drive);
/// Takes back a TGZ's software enable, which acts beside the state machine.
Task<Result<>> dropServiceEnable(Objects drive);
/// Sends a command that takes the torque away, and drops that enable even if a TGZ refuses the command.
Task<Result<>> withdrawEnable(Objects drive, Command command);
/// Before enabling: a TGZ's own set-points feed the same generator and loops as the profile's.
Task<Result<>> dropServiceSetpoints(Objects drive);

/// The speeds, the torques and the offsets.
Task<Result<>> zeroSetpoints(Objects drive);
/// Also makes the targets the actual position, and clears the controlword's start bit. A halt stays.
Task<Result<>> neutralise(Objects drive);
/// Neutralises, changes the mode for now, and waits until the drive shows it.
Task<Result<>> borrowMode(Objects drive, Mode mode);

/// How far a resting shaft seems to wander, in position units.
double restToleranceOf(const Scales& scales);
/// True once the position has stood for a moment, and false if it has not within `patience`.
Task<Result<bool>> awaitRest(Objects drive, double tolerance, Nanoseconds patience);

}  // namespace servodesk::cia402
