#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "motion_core/clock/clock.h"

namespace servodesk {

/// Times as a straight line plus a rest for each, in as few bytes as keep them exact: none for a steady
/// clock, one or two for a bus that jitters. The sums wrap around at 64 bits.
struct TimeCode {
    static constexpr unsigned kFractionBits = 32;

    std::uint64_t base = 0;
    std::uint64_t step = 0;
    std::uint32_t stepFraction = 0;                   ///< in units of 2^-32 ns
    std::uint32_t restBytes = sizeof(std::uint64_t);  ///< 0, 1, 2, 4 or 8

    /// For times that never decrease, of which there is at least one.
    static TimeCode fitting(std::span<const Nanoseconds> times);
    /// Writes restBytes for each time.
    void encode(std::span<const Nanoseconds> times, std::byte* rests) const;
    void decode(const std::byte* rests, std::size_t first, std::span<Nanoseconds> out) const;

    std::uint64_t lineAt(std::size_t index) const {
        return base + step * index + ((std::uint64_t{stepFraction} * index) >> kFractionBits);
    }
    Nanoseconds at(const std::byte* rests, std::size_t index) const {
        std::uint64_t rest = 0;
        switch (restBytes) {
            case 1: rest = reinterpret_cast<const std::uint8_t*>(rests)[index]; break;
            case 2: rest = reinterpret_cast<const std::uint16_t*>(rests)[index]; break;
            case 4: rest = reinterpret_cast<const std::uint32_t*>(rests)[index]; break;
            case 8: rest = reinterpret_cast<const std::uint64_t*>(rests)[index]; break;
            default: break;
        }
        return Nanoseconds(static_cast<std::int64_t>(lineAt(index) + rest));
    }
    bool operator==(const TimeCode&) const = default;
};

}  // namespace servodesk
