#pragma once

#include "app/tuning/tuner.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/tuning_judge.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {

/// Soft, and stable on the reference rig: V-K 30000, V-Ti 60000, P-K 15000.
constexpr TrueGains kSoftGains{0.28648, 0.06, 15};

/// What the first TGZ of the chain holds for that axis, from 0.
TrueGains trueGainsOf(sim::EthercatChain& chain, std::uint16_t axis = 0);

struct TuningRigOptions {
    sim::Mechanics machine = sim::Mechanics::referenceRig();
    TrueGains gains = kSoftGains;
    sim::EthercatSlaveOptions slave{.kind = sim::EthercatSlaveOptions::Kind::SingleAxisTgz};
    std::string ini = "[System]\nCycle_Time=250\n";
    tuner::Setup setup{.canFall = false, .torqueNmPerA = 0.1};
    /// Before the bus starts.
    std::function<void(sim::EthercatChain&)> prepare;
    bool isEnabled = true;
};

/// One drive on the simulated EtherCAT bus, under control, with its tuner.
class TuningRig : public VirtualBench {
public:
    explicit TuningRig(const TuningRigOptions& options = {});

    sim::EthercatChain& chain() const { return *chain_; }
    TrueGains trueGains() const { return trueGainsOf(*chain_); }
    /// Also follows the true shaft.
    Result<std::string> run(const tuner::Procedure& procedure);
    /// Until the tuner's stage holds these words. False if the task ends first.
    bool runUntilStage(const Task<Result<std::string>>& task, const std::string& words);

    std::unique_ptr<Device> servo;
    std::unique_ptr<Device> drive;
    std::unique_ptr<tuner::Tuner> tuner;
    /// Of the last run(), from where it began.
    double farthestTurns = 0;
    double machineTimeS = 0;

private:
    sim::EthercatChain* chain_ = nullptr;
};

/// Seeded, and the same on every platform: inertia ratio 1 to 30, resonance 40 to 600 Hz, friction and noise.
/// One in ten has backlash, and one in five a hanging load. It starts between these shares of its best speed
/// gain.
TuningRigOptions randomMachine(std::uint64_t seed, double leastShare = 0.25, double mostShare = 0.6);

/// What the truth says of an autotune for stiff gains.
struct AutotuneVerdict {
    Result<std::string> result;
    /// By the true model, and as the simulated axis behaves after a knock.
    bool isStable = false;
    bool staysInWindow = false;
    /// After a refusal.
    bool hasOwnGains = false;
    double peakSensitivity = 0;
    double shareOfBestGain = 0;
    double machineTimeS = 0;
    /// Relative, of the measurement that kept gains rest on. A frequency that was not seen is off by 1.
    double inertiaError = 0;
    double antiResonanceError = 0;
    double resonanceError = 0;
};
AutotuneVerdict judgeAutotune(const TuningRigOptions& options);

}  // namespace servodesk::test
