#pragma once

#include "motion_core/memory/servo_block.h"

/// TG Motion 5's System and DIO memories, and the two that are ServoDesk's own.
namespace servodesk::core {

struct TaskTimes {
    std::uint32_t setUs;
    std::uint32_t actualUs;
    std::uint32_t maxUs;
};

struct SystemBlock {
    std::uint32_t lifeTick;
    std::uint32_t compatibilityId;
    std::uint32_t memoryId;
    std::uint32_t cncId;
    std::uint32_t productId;
    std::uint32_t memoryCount;
    std::array<std::uint32_t, 13> memoryBytes;
    Reserved<76, 1188> reserved1;
    std::uint32_t servoCount;
    std::uint32_t dioCount;
    std::uint32_t padding;
    std::uint32_t interpolatorCount;
    Reserved<1204, 1216> reserved2;
    std::uint32_t servoTick;
    TaskTimes servoTask;
    std::array<TaskTimes, 4> programTasks;  ///< Program_01 to _04
    std::uint32_t periodUs;
    std::uint32_t minPeriodUs;
    std::uint32_t maxPeriodUs;
    std::uint32_t latencyUs;
    Reserved<1296, 1352> reserved4;
    std::uint32_t packetErrors;
    Reserved<1356, 2416> reserved5;
    std::uint32_t foundEcatDevices;
    Reserved<2420, 4224> reserved6;
    std::array<std::uint32_t, 64> upTimersMs;
    std::array<std::uint32_t, 64> downTimersMs;
    Reserved<4736, 8192> reserved7;
};
static_assert(offsetof(SystemBlock, servoTask) == 1220 && offsetof(SystemBlock, latencyUs) == 1292);
static_assert(offsetof(SystemBlock, downTimersMs) == 4480 && sizeof(SystemBlock) == 8192);

struct DioBlock {
    std::uint32_t number;
    std::uint32_t node;
    std::uint32_t type;
    std::uint32_t control;
    std::uint32_t status;
    std::uint32_t error;
    std::uint32_t inBytes;
    std::array<std::uint32_t, 16> in;
    std::uint32_t outBytes;
    std::array<std::uint32_t, 16> out;
    std::uint32_t aiCount;
    std::array<std::int32_t, 16> ai;
    std::uint32_t aoCount;
    std::array<std::int32_t, 16> ao;
    Reserved<296, 332> reserved1;
    std::uint32_t etherCatState;
    SdoRegisters sdo;
    Reserved<360, 2048> reserved2;
};
static_assert(offsetof(DioBlock, ao) == 232 && offsetof(DioBlock, sdo) == 336 && sizeof(DioBlock) == 2048);

/// An axis's limits in increments and seconds, infinite where it has none, and what the guard is doing.
struct GuardBlock {
    enum State : std::uint32_t { Free = 0, RampingDown = 1, Tripped = 2, Stopped = 3 };

    double travelMin;
    double travelMax;
    double speedLimit;
    double accLimit;
    double errorLimit;
    double stopRamp;
    std::uint32_t state;
    std::uint32_t cause;  ///< the Problem that last halted the axis
    std::uint64_t padding;
};
static_assert(sizeof(GuardBlock) == 64);

/// A wake-up delay counts in the first bin whose edge it is below, or else in the one after the last edge.
inline constexpr std::array<std::uint32_t, 21> kDelayEdgesUs{
    1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 700, 1000, 2000, 5000, 10000};

/// How well the cycle keeps time.
struct TimingBlock {
    std::uint32_t reset;  ///< 1 clears the counts and the extremes, also in the System memory
    std::uint32_t overruns;
    std::uint32_t missedCycles;
    std::uint32_t padding;
    double delayUs;
    double maxDelayUs;
    double workUs;
    double maxWorkUs;
    std::array<double, kDelayEdgesUs.size() + 1> delayCounts;
};

}  // namespace servodesk::core
