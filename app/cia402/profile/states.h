#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

/// CiA 402's power state machine, its modes of operation, and the bits of its two words.
namespace servodesk::cia402 {

enum class State {
    NotReady,
    SwitchOnDisabled,
    ReadyToSwitchOn,
    SwitchedOn,
    OperationEnabled,
    QuickStopActive,
    FaultReaction,
    Fault,
};

enum class Command {
    Shutdown,
    SwitchOn,
    EnableOperation,
    DisableOperation,
    DisableVoltage,
    QuickStop,
    FaultReset,
};

/// With their values in 0x6060. A drive may hold others.
enum class Mode : std::int8_t { Pp = 1, Pv = 3, Pt = 4, Homing = 6, Ip = 7, Csp = 8, Csv = 9, Cst = 10 };

/// What a mode's set-point is.
enum class Quantity { Position, Speed, Torque };

namespace control {
constexpr std::int64_t kCommandBits = 0x0F;
/// A new set-point in PP, the start of homing, and interpolation in IP.
constexpr std::int64_t kStart = 0x10;
constexpr std::int64_t kAtOnce = 0x20;
constexpr std::int64_t kFaultReset = 0x80;
constexpr std::int64_t kHalt = 0x100;
}  // namespace control

namespace status {
constexpr std::int64_t kTargetReached = 0x0400;
/// The set-point is acknowledged in PP, and home is attained in homing.
constexpr std::int64_t kAcknowledged = 0x1000;
constexpr std::int64_t kModeError = 0x2000;
}  // namespace status

State stateOf(std::int64_t statusword);
/// The motor has torque in it.
bool isPowered(State state);
bool isFaulty(State state);
std::int64_t controlwordOf(Command command);
/// Absent if the standard has no such transition.
std::optional<State> stateAfter(State state, Command command);

std::string nameOf(State state);
std::string nameOf(Command command);
/// "Profile position"
std::string nameOf(Mode mode);
/// "PP", or "mode 5".
std::string shortNameOf(Mode mode);

/// Those that ServoDesk can run.
const std::vector<Mode>& allModes();
Quantity quantityOf(Mode mode);
/// The master makes the trajectory.
bool isCyclic(Mode mode);
/// By the value of 0x6502.
bool isListed(Mode mode, std::int64_t supportedModes);

/// Empty for a bit that has no standard meaning in this mode.
std::string controlBitName(int bit, Mode mode);
std::string statusBitName(int bit, Mode mode);

}  // namespace servodesk::cia402
