#pragma once

#include "protocols/ethercat/bus/slave_plan.h"

/// Distributed clocks. The reference is the first slave with a system clock.
namespace servodesk::ethercat {

/// When one frame came in at each port, by a slave's own clock.
using PortTimes = std::array<std::uint32_t, 4>;

/// From the first slave to each, on any tree. One that has no times adds no delay of its own.
std::vector<Nanoseconds> delaysOf(std::span<const FoundSlave> slaves,
                                  std::span<const std::optional<PortTimes>> times);

/// Finds the clocks and their delays, sets them, and spreads the reference's time until they have its rate.
Task<Result<>> setUpClocks(DatagramPort& port, std::span<SlavePlan> slaves);

/// Sets one clock: the reference to the time of day, any other to the reference.
Task<Result<>> alignClock(DatagramPort& port, const SlavePlan& slave, const SlavePlan& reference);

/// How far its clock is from the reference.
Task<Result<Nanoseconds>> readClockDeviation(SlaveLink slave);

/// On whole periods of the reference's time, of which `referenceNs` is a reading of the last second.
Task<Result<>> startSync0(DatagramPort& port, const SlavePlan& slave, Nanoseconds period,
                          std::uint64_t referenceNs);

/// The time nearest to `nearNs` that has these low bits.
inline std::uint64_t extendTime(std::uint32_t lowNs, std::uint64_t nearNs) {
    return nearNs +
           static_cast<std::uint64_t>(static_cast<std::int32_t>(lowNs - static_cast<std::uint32_t>(nearNs)));
}

}  // namespace servodesk::ethercat
