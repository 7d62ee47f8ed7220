#pragma once

#include <bit>
#include <cmath>
#include <map>

#include "tests/long/soak_witness.h"

/// What the soak does, and what it notes for the verdict.
namespace servodesk::test {

/// What a regulator may overshoot, or give when its power goes.
constexpr double kSlackTurns = 0.05;

enum class Cable { Tga, Tgz, FirstSlave, SecondSlave };

struct SoakedAxis {
    const char* source;
    std::size_t number;
    Cable cable;
    const char* position;
};

/// The bus's three come first, in the order of WitnessedWire.
constexpr std::array<SoakedAxis, 6> kSoakedAxes{{{"TGZ rigid", 0, Cable::FirstSlave, "Position"},
                                                 {"TGZ springy", 0, Cable::FirstSlave, "Position"},
                                                 {"CiA 402 drive", 0, Cable::SecondSlave, "Position"},
                                                 {"Axis 1", 0, Cable::Tga, "actual_position"},
                                                 {"TGZ", 0, Cable::Tgz, "aPosition"},
                                                 {"TGZ", 1, Cable::Tgz, "Axis2.aPosition"}}};

struct Fingerprint {
    std::size_t count = 0;
    std::uint64_t hash = 0;

    /// Takes the samples that it has not seen yet.
    void follow(const Trace& trace) {
        for (; count < trace.size(); ++count) {
            const double value = trace.value(count);
            hash = hash * 1099511628211U + static_cast<std::uint64_t>(trace.time(count).count());
            hash = hash * 1099511628211U + (std::isnan(value) ? 1 : std::bit_cast<std::uint64_t>(value));
        }
    }
    bool operator==(const Fingerprint&) const = default;
};

inline bool isOnBus(Cable cable) {
    return cable == Cable::FirstSlave || cable == Cable::SecondSlave;
}

inline std::string channelOf(std::size_t index) {
    return std::string(kSoakedAxes[index].source) + "/" + kSoakedAxes[index].position;
}

struct SoakCut {
    Cable cable;
    TimeRange time;
};
struct SoakRest {
    Nanoseconds time;
    double turns;
};
struct Tally {
    ShaftWitness::Sweep allowed;
    double worstStrayTurns = 0;
    int moves = 0;
    int cutMoves = 0;
    int haltedMoves = 0;
    std::vector<SoakRest> rests;
    double recordedPerTurn = 1;
};

struct SoakLog {
    Nanoseconds start{0};
    Nanoseconds end{0};
    std::map<std::string, Fingerprint> seen;  ///< by channel
    std::array<Tally, kSoakedAxes.size()> tallies;
    std::vector<SoakCut> cuts;
    std::vector<MemoryUse> memory;  ///< one a second
    StallWitness windowStalls;
    StallWitness portStalls;
};

}  // namespace servodesk::test
