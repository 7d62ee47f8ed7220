#pragma once

#include "motion_core/memory/servo_block.h"

/// An interpolator's registers, laid out as TG Motion 5 does. resources/devices/core.json explains them.
namespace servodesk::core {

constexpr std::size_t kInterpolatorCount = 3;
/// In the order X Y Z C B U V W A O.
constexpr std::size_t kPathAxisCount = 10;
using PathAxes = std::array<double, kPathAxisCount>;

struct InterpolatorBlock {
    /// Resume is ServoDesk's own.
    enum Command : std::int32_t {
        NoCommand = 0,
        EmergencyStopOnPath = 4,
        EmergencyStopOffPath = 5,
        StopOnPath = 8,
        StopOffPath = 9,
        Resume = 100,
        SetRatio = 1024,
        SetPositionOnPath = 2048,
        SetPositionOffPath = 2049,
    };
    enum CommandStatus : std::int32_t { Failed = -1, Done = 0, Busy = 1 };
    enum Status : std::uint32_t {
        Empty = 0,
        Moving = 1,
        AtEnd = 3,
        Ready = 4,  ///< stopped on the path, and can resume
        EmergencyBraking = 6,
        EmergencyStopped = 7,
    };

    std::uint32_t number;
    std::uint32_t numberAxes;
    std::uint32_t bufferSize;
    std::int32_t command;
    std::array<std::int32_t, 12> commandPar;
    std::int32_t commandStatus;
    std::uint32_t status;
    std::uint32_t actPart;
    Reserved<76, 80> reserved1;
    std::uint32_t mFunc;
    std::uint32_t actGFunc;
    std::uint32_t actMFunc;
    std::uint32_t lastContinuousMFunc;
    std::uint32_t runFlag;
    std::uint32_t toolNumber;
    Reserved<104, 376> reserved2;
    PathAxes origPosition;  ///< mm
    PathAxes position;      ///< mm
    PathAxes positionInc;
    PathAxes backlash;            ///< inc
    PathAxes offset;              ///< inc
    PathAxes speed;               ///< mm/s
    PathAxes ratio;               ///< inc/mm
    std::array<double, 26> mPar;  ///< by letter, from A
    Reserved<1144, 1192> reserved3;
    double relSpeed;
    double setSpeed;      ///< mm/min
    double actSpeed;      ///< mm/min
    double moveDistance;  ///< mm
    Reserved<1224, 1792> reserved4;

    // ServoDesk's own, in space for which TG Motion publishes no use.
    PathAxes speedLimit;  ///< mm/s
    PathAxes accLimit;    ///< mm/s²
    double workUs;        ///< of the last cycle; 0 while it is unused
    double maxWorkUs;     ///< Timing.Reset clears it
    std::uint32_t line;   ///< of the program, from 1
    std::uint32_t cause;  ///< the Problem that last refused or ended a program, or refused a command
    Reserved<1976, 16384> reserved5;
};

static_assert(offsetof(InterpolatorBlock, commandStatus) == 64 && offsetof(InterpolatorBlock, mFunc) == 80);
static_assert(offsetof(InterpolatorBlock, origPosition) == 376 && offsetof(InterpolatorBlock, ratio) == 856);
static_assert(offsetof(InterpolatorBlock, mPar) == 936 && offsetof(InterpolatorBlock, relSpeed) == 1192);
static_assert(offsetof(InterpolatorBlock, speedLimit) == 1792 && sizeof(InterpolatorBlock) == 16384);

}  // namespace servodesk::core
