#pragma once

#include <algorithm>

#include "protocols/ethercat/bus/slave_plan.h"

namespace servodesk::ethercat {

/// The frames of one cycle. Each slave has datagrams of its own, so that a working counter that falls short
/// names the slave, and the inputs of all others can still be used.
struct ProcessImage {
    struct Counter {
        std::uint16_t at = 0;  ///< in the frame
        std::uint16_t expected = 0;
    };

    struct Place {
        std::uint16_t frame = 0;
        std::uint16_t outputsAt = 0;
        std::uint16_t outputBytes = 0;
        std::uint16_t inputsAt = 0;
        std::uint16_t inputBytes = 0;
        std::array<Counter, 2> counters{};
        std::uint16_t counterCount = 0;  ///< 0 for a slave without process data

        bool isCountedIn(std::span<const std::uint8_t> reply) const {
            return std::ranges::all_of(std::span(counters).first(counterCount),
                                       [reply](const Counter& counter) {
                                           return load<std::uint16_t>(reply, counter.at) == counter.expected;
                                       });
        }
    };

    static constexpr std::size_t kMostFrames = 16;

    /// Gives the slaves their logical addresses.
    static Result<ProcessImage> layOut(std::span<SlavePlan> slaves, const MacAddress& source);

    /// From the first bit that is sent until the last has passed every slave.
    Nanoseconds busyTime() const;
    /// Refuses, with the arithmetic, a cycle that cannot hold these frames and one of a procedure.
    Result<> checkFits(int cycleUs) const;

    std::vector<Frame> frames;
    std::vector<Place> places;  ///< by slave
    /// The data of the first frame's datagrams for the reference clock, if any, and for all AL states.
    std::size_t clockAt = 0;
    std::size_t clockBytes = 0;
    std::size_t statesAt = 0;
    std::size_t longestMailFrame = 0;
};

}  // namespace servodesk::ethercat
