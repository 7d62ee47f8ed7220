#include "tests/support/tuning_rig.h"

#include <cmath>
#include <random>

#include "app/ethercat/bus_service.h"
#include "app/motion/motion_service.h"
#include "tests/support/messages.h"

namespace servodesk::test {
namespace {

constexpr std::uint16_t kTgzSpeedGain = 0x2700;
constexpr std::uint16_t kTgzIntegralTime = 0x2701;
constexpr std::uint16_t kTgzPositionGain = 0x2900;
constexpr double kAPerRadSOfVK = 60e-6 / tuning::kRadPerCycle;
constexpr double kTgzRatedA = 5;

/// How far the shaft goes both ways in the second second after a knock. Creeping out of stiction goes one
/// way.
double swingAfterKnock(TuningRig& rig) {
    rig.chain().placeShaft(0, 0, rig.chain().shaftTurns(0, 0) + 0.002);
    rig.clock.advance(std::chrono::seconds(1));
    Extent turns;
    double rise = 0;
    double fall = 0;
    for (int look = 0; look < 1000; ++look) {
        rig.clock.advance(std::chrono::milliseconds(1));
        const double now = rig.chain().shaftTurns(0, 0);
        turns.add(Extent::of(now));
        rise = std::max(rise, now - turns.min);
        fall = std::max(fall, turns.max - now);
    }
    return std::min(rise, fall);
}

}  // namespace

TuningRig::TuningRig(const TuningRigOptions& options) {
    EXPECT_EQ(messageOf(workbench.motion().configure(options.ini)), "");
    workbench.motion().bus().simulate([this, options] {
        auto wire = std::make_unique<sim::EthercatWire>(std::vector{options.slave});
        chain_ = &wire->chain();
        chain_->setMechanics(0, 0, options.machine);
        if (options.slave.kind != sim::EthercatSlaveOptions::Kind::Cia402Drive) {
            chain_->setObject(0, kTgzSpeedGain, 0, std::llround(options.gains.speedAPerRadS / kAPerRadSOfVK));
            chain_->setObject(0, kTgzIntegralTime, 0, std::llround(1e6 * options.gains.integralTimeS));
            chain_->setObject(0, kTgzPositionGain, 0, std::llround(1e3 * options.gains.positionGainPerS));
        }
        if (options.prepare) {
            options.prepare(*chain_);
        }
        return wire;
    });
    servo = connected("core:sim?servo=0");
    drive = connected("ethercat:sim");
    EXPECT_EQ(messageOf(servo->takeControl()), "");
    tuner = std::make_unique<tuner::Tuner>(*servo, *drive, 1);
    EXPECT_EQ(messageOf(await(tuner->refresh())), "");
    EXPECT_EQ(messageOf(tuner->setSetup(options.setup)), "");
    if (options.isEnabled) {
        EXPECT_EQ(messageOf(await(servo->axis()->enable())), "");
        // A hanging load sags until the integral has taken it.
        clock.advance(std::chrono::milliseconds(options.machine.weightNm != 0 ? 2000 : 50));
    }
}

TrueGains trueGainsOf(sim::EthercatChain& chain, std::uint16_t axis) {
    const auto held = [&](std::uint16_t index) {
        return static_cast<double>(chain.object(0, index + 0x100 * axis));
    };
    return {held(kTgzSpeedGain) * kAPerRadSOfVK, held(kTgzIntegralTime) / 1e6, held(kTgzPositionGain) / 1e3};
}

Result<std::string> TuningRig::run(const tuner::Procedure& procedure) {
    const double fromTurns = chain_->shaftTurns(0, 0);
    const Nanoseconds began = clock.now();
    farthestTurns = 0;
    Task<Result<std::string>> running = tuner->run(procedure, true);
    while (!running.isDone() && clock.now() - began < std::chrono::minutes(3)) {
        clock.advance(std::chrono::milliseconds(2));
        farthestTurns = std::max(farthestTurns, std::abs(chain_->shaftTurns(0, 0) - fromTurns));
    }
    machineTimeS = toSeconds(clock.now() - began);
    return await(std::move(running));
}

bool TuningRig::runUntilStage(const Task<Result<std::string>>& task, const std::string& words) {
    while (!task.isDone() && tuner->progress().stage.find(words) == std::string::npos) {
        clock.advance(std::chrono::milliseconds(1));
    }
    return !task.isDone();
}

TuningRigOptions randomMachine(std::uint64_t seed, double leastShare, double mostShare) {
    std::mt19937_64 random(seed);
    const auto between = [&random](double low, double high) {
        return low + (high - low) * static_cast<double>(random() >> 11U) * 0x1p-53;
    };
    const auto onLogScale = [&](double low, double high) {
        return std::exp(between(std::log(low), std::log(high)));
    };
    TuningRigOptions options;
    sim::Mechanics& machine = options.machine;
    machine.motorKgM2 = onLogScale(0.5e-4, 3e-4);
    machine.torqueNmPerA = onLogScale(0.07, 0.3);
    const double ratio = onLogScale(1, 30);
    machine.loadKgM2 = ratio * machine.motorKgM2;
    machine.antiResonanceHz = onLogScale(40, 600) / std::sqrt(1 + ratio);
    machine.damping = onLogScale(0.01, 0.05);
    const double ratedNm = kTgzRatedA * machine.torqueNmPerA;
    machine.motorFrictionNm = between(0.005, 0.03) * ratedNm;
    machine.loadFrictionNm = between(0.005, 0.06) * ratedNm;
    machine.viscousNmPerRadS = between(0, 0.05) * ratedNm / 300;
    machine.speedLoopS = between(0, 1) < 0.5 ? 125e-6 : 250e-6;
    machine.encoderBits = static_cast<int>(between(16, 21));
    machine.disturbanceA = between(0.01, 0.05);
    machine.seed = seed;
    const double backlashRad = onLogScale(0.02, 0.5) * tuning::kRadPerCycle / 360;
    machine.backlashRad = seed % 10 == 0 ? backlashRad : 0;
    const double weightNm = between(0.05, 0.3) * ratedNm;
    machine.weightNm = seed % 5 == 3 ? weightNm : 0;
    options.gains = ruledGains(machine, between(leastShare, mostShare) * bestSpeedGain(machine));
    options.setup = {.travelTurns = between(1, 4),
                     .followingErrorTurns = 0.5,
                     .canFall = machine.weightNm != 0,
                     .torqueNmPerA = machine.torqueNmPerA};
    return options;
}

AutotuneVerdict judgeAutotune(const TuningRigOptions& options) {
    TuningRig rig(options);
    const TrueGains before = rig.trueGains();
    AutotuneVerdict verdict{rig.run(tuner::Autotune{tuning::Stiffness::Stiff})};
    const TrueGains after = rig.trueGains();
    const TrueMargins margins = trueMargins(options.machine, after);
    verdict.staysInWindow = rig.farthestTurns <= options.setup.travelTurns;
    verdict.machineTimeS = rig.machineTimeS;
    verdict.hasOwnGains = after.speedAPerRadS == before.speedAPerRadS &&
                          after.integralTimeS == before.integralTimeS &&
                          after.positionGainPerS == before.positionGainPerS;
    verdict.peakSensitivity = margins.peakSensitivity;
    verdict.shareOfBestGain = after.speedAPerRadS / bestSpeedGain(options.machine);
    if (const tuner::History& history = rig.tuner->history(); verdict.result) {
        const auto kept =
            std::ranges::find(history.trials.rbegin(), history.trials.rend(), true, &tuner::Trial::isKept);
        const tuning::Identification& found = history.response(*kept->basis)->found;
        const sim::Mechanics& machine = options.machine;
        verdict.inertiaError = std::abs(found.plant.inertiaKgM2 / (machine.motorKgM2 + machine.loadKgM2) - 1);
        verdict.antiResonanceError =
            std::abs(found.antiResonanceHz.value_or(0) / machine.antiResonanceHz - 1);
        verdict.resonanceError = std::abs(found.resonanceHz.value_or(0) / trueResonanceHz(machine) - 1);
    }
    // Within the play, an integral hunts at any gain.
    const double calmTurns = 0.001 + options.machine.backlashRad / tuning::kRadPerCycle;
    verdict.isStable = margins.isStable && (!verdict.result || swingAfterKnock(rig) < calmTurns);
    return verdict;
}

}  // namespace servodesk::test
