#pragma once

#include "tests/motion_core/tuning/bench_machine.h"

namespace servodesk::test {

/// An inertia ratio of 1 to 30, a resonance of 40 to 600 Hz, friction and noise; every fifth has backlash.
inline BenchMachine randomMachine(unsigned seed) {
    std::mt19937 random(seed);
    const auto between = [&random](double low, double high) {
        return low * std::pow(high / low, std::ldexp(static_cast<double>(random()), -32));
    };
    BenchMachine machine{.seed = seed};
    machine.loadKgM2 = machine.motorKgM2 * between(1, 30);
    machine.antiResonanceHz = between(40, 600) / std::sqrt(1 + machine.loadKgM2 / machine.motorKgM2);
    machine.damping = between(0.01, 0.05);
    machine.frictionNm = between(0.002, 0.03);
    machine.disturbanceA = between(0.005, 0.05);
    machine.backlashRad = seed % 5 == 0 ? between(1e-4, 5e-3) : 0;
    machine.loopsPerCycle = seed % 2 == 0 ? 5 : 1;
    machine.encoderBits = seed % 2 == 0 ? 22 : 16;
    machine.currentLagS = between(0.12e-3, 0.4e-3);
    machine.busCycles = 1 + seed % 3;
    return machine;
}

struct Verdict {
    tuning::Identification found;
    /// Of the stiff gains, on the true machine.
    tuning::Margins speed;
    tuning::Margins position;
    double shareOfBestGain = 0;
};

/// Measures over a bus at two amplitudes, and designs. Only the judging uses the truth.
inline tuning::Outcome<Verdict> tuneAndJudge(const BenchMachine& machine, double travelRadS = 3,
                                             double amplitudeA = 2) {
    using namespace tuning;
    BenchTest test{.gains = {.speedAPerRadS = 0.2, .integralTimeS = 0.2, .positionGainPerS = 3},
                   .amplitudeA = amplitudeA,
                   .travelRadS = travelRadS,
                   .isOverBus = true};
    const Outcome<Identification> full = identified(machine, test);
    test.amplitudeA /= 2;
    const Outcome<Identification> half = identified(machine, test);
    if (!full) {
        return tl::unexpected(full.error());
    }
    if (const Outcome<void> linear = half ? checkLinearity(*full, *half) : Outcome<void>(); !linear) {
        return tl::unexpected(linear.error());
    }
    return proposeGains({&full->plant, 1}, {}).map([&](const std::array<Proposal, 3>& proposals) {
        const PlantModel truth = machine.truth();
        LoopGains gains = proposals.back().gains;
        gains.sampleS = machine.loopS();
        return Verdict{*full, marginsOf(truth, gains), marginsOf(truth, gains, Loop::Position),
                       gains.speedAPerRadS / highestGains({&truth, 1}, {.base = gains})->gains.speedAPerRadS};
    });
}

}  // namespace servodesk::test
