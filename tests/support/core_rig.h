#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "motion_core/cycle/core.h"
#include "motion_core/servo/virtual_bus.h"

namespace servodesk::test {

/// The virtual bus, on which a test can make axes real, jam them, or let their drives fail.
class FaultyBus : public core::VirtualBus {
public:
    core::ServoMask realServos() const override { return real; }
    core::BusReport exchange(core::Memories& memories, std::span<const double, core::kServoCount> setPoints,
                             Nanoseconds time) override;

    core::ServoMask real = 0;
    core::ServoMask jammed = 0;
    core::ServoMask lost = 0;
};

/// A motion core without its thread, whose registers a test writes directly, as a PLC would.
class CoreRig {
public:
    explicit CoreRig(const core::Settings& settings = {}, core::ServoMask realServos = 0);

    core::ServoBlock& servo(std::size_t number) { return core.memories().servo[number]; }
    core::GuardBlock& guard(std::size_t number) { return core.memories().guard[number]; }

    void step(int cycles = 1);
    /// The cycles that it took, or -1 after `most`.
    int stepUntil(const std::function<bool()>& isReached, int most = 100'000);
    /// Takes one cycle.
    void enable(std::initializer_list<std::size_t> servos);
    void setLimits(std::size_t number, const core::Limits& limits);
    /// These act in the next cycle.
    void command(std::size_t number, std::int32_t control, std::initializer_list<double> parameters);
    void runAt(std::size_t number, double speed, double acc);
    void gear(std::size_t slave, std::size_t master, int in, int out, double clutch = 1e9);
    void writeCam(std::size_t byteOffset, const std::vector<core::CamElement>& table);

    /// Those since the last call.
    std::vector<core::Incident> takeIncidents();
    std::vector<core::Problem> takeProblems();

    /// Of WritePosition, by its own differences, since the last call.
    struct Peaks {
        double speed = 0;
        double acceleration = 0;
    };
    Peaks takePeaks(std::size_t number) { return std::exchange(peaks_[number], {}); }

    FaultyBus bus;
    core::Core core;
    core::Port& port;

private:
    std::array<double, core::kServoCount> positions_{};
    std::array<double, core::kServoCount> speeds_{};
    std::array<Peaks, core::kServoCount> peaks_;
};

}  // namespace servodesk::test
