#pragma once

#include <optional>

#include "motion_core/camming/table.h"

namespace servodesk::camming {

/// What a code does, whatever the shape of its ramps. The rows that take master travel come first.
enum class Kind : std::uint8_t {
    Accelerate,          ///< 131, 231: from rest to the ratio that the travels give
    AccelerateToMaster,  ///< 132, 232: from rest to ratio 1
    ChangeSpeed,         ///< 133, 233
    Compensate,          ///< 134, 234: leaves at the ratio that it came in with
    Brake,               ///< 135, 235
    RampThenRun,         ///< 150
    RunThenBrake,        ///< 151
    RampFromRest,        ///< 152, 252
    RampToRatio,         ///< 153, 253
    Line,                ///< 154, 254: also softening and gearing
    ArcX,                ///< 170, 171
    ArcY,                ///< 172, 173
    ArcTangent,          ///< 174, 175
    Nothing,             ///< 130
    End,                 ///< 136
    Jump,                ///< 137
    Loop,                ///< 138
    Subtract,            ///< 139, 143
    SetCounters,         ///< 140-142, 144-146
    WaitForMaster,       ///< 160
    StepSlave,           ///< 180
    Repeat,              ///< 190
};

enum class Shape : std::uint8_t { Linear, Cycloidal };

/// What a cell holds.
enum class Meaning : std::uint8_t {
    Unused,
    Code,
    MasterTravel,
    SlaveTravel,
    RampMasterTravel,
    RampSlaveCounts,
    MasterCoefficient,
    SlaveCoefficient,
    Softening,     ///< 0 for none, or 1 to 4 for a half to a fifth of the shorter row
    Continuation,  ///< see kLineGoesOn and the two after it
    TargetRow,
    Repeats,
    JumpsMade,  ///< written by the device
    MasterShift,
    SlaveShift,
    MasterShiftCounts,
    SlaveShiftCounts,
    MasterValue,
    SlaveValue,
    MasterValueCounts,
    SlaveValueCounts,
    StartPosition,
    Radius,  ///< negative for the long arc
    DeltaX,
    DeltaY,
    ArcLength,  ///< written by the device
    SlaveStep,
    UserCode,
};

inline constexpr std::int32_t kLineGoesOn = 0;
inline constexpr std::int32_t kLineStops = 1;
inline constexpr std::int32_t kLineGears = 2;
inline constexpr std::int32_t kMostSoftening = 4;

enum class Quantity : std::uint8_t { Number, MasterUm, SlaveUm, MasterCounts, SlaveCounts };

struct CodeInfo {
    std::int32_t code = 0;
    const char* mnemonic = "";  ///< the manual's, such as "AZL"; empty where it gives none
    Kind kind = Kind::Nothing;
    Shape shape = Shape::Linear;
    std::array<Meaning, 4> cells{};  ///< Qm, Qs, Qma, Qsa
    int turn = 0;                    ///< of an arc: +1 counterclockwise, -1 clockwise

    bool takesMasterTravel() const { return kind <= Kind::ArcTangent; }
    bool isArc() const { return turn != 0; }
    bool startsFromRest() const {
        return kind == Kind::Accelerate || kind == Kind::AccelerateToMaster || kind == Kind::RampThenRun ||
               kind == Kind::RampFromRest;
    }
    bool updatesCounters() const { return kind == Kind::Subtract || kind == Kind::SetCounters; }
    /// Qm is a row's number.
    bool hasTarget() const { return cells[0] == Meaning::TargetRow; }
};

/// By rising code.
std::span<const CodeInfo> allCodes();
/// Null for a code that the device does not know.
const CodeInfo* findCode(std::int32_t code);
/// The same law with the other shape of ramp: 231 for 131, and 131 for 231.
std::optional<std::int32_t> twinOf(std::int32_t code);

/// An unknown code uses no cell but its own.
Meaning meaningOf(std::int32_t code, Column column);
Quantity quantityOf(Meaning meaning);
constexpr bool isWrittenByDevice(Meaning meaning) {
    return meaning == Meaning::JumpsMade || meaning == Meaning::ArcLength;
}

struct Range {
    std::int32_t lowest = 0;
    std::int32_t highest = 0;

    bool contains(std::int64_t value) const { return value >= lowest && value <= highest; }
};
/// What the cell can hold. A value within it may still be an error, as a jump to row 200 is.
Range rangeOf(std::int32_t code, Column column);

/// 130, and what acts as it: 133, 134, 233 and 234 with no travel, and an arc that is all zeros.
bool doesNothing(const Row& row);
/// Whether the row has a law: its code takes master travel, and it does not act as 130.
bool isMotion(const Row& row);

}  // namespace servodesk::camming
