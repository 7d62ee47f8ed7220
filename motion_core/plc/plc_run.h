#pragma once

#include "motion_core/clock/clock.h"
#include "motion_core/cycle/job.h"
#include "motion_core/plc/mirror.h"
#include "motion_core/plc/process.h"

namespace servodesk::core {

struct PlcSetup {
    std::string hostPath;  ///< of servodesk-plc
    std::string libraryPath;
    /// Those that it commands.
    ServoMask servos = 0;
    /// See plc::Rights.
    bool hasOutputs = true;
    /// On simulated time: the cycle waits for all programs, which take turns, so a run repeats exactly.
    bool isStepped = false;
    std::uint32_t cycleUs = 1000;
    /// 0 is off.
    std::uint32_t program02Us = 1000;
    std::uint32_t program03Us = 1000;
    /// For Program_04 to return, in real time.
    Nanoseconds stallLimit = std::chrono::milliseconds(100);
    /// For loading, for Program_Ini, and for a stepped cycle.
    Nanoseconds patience = std::chrono::seconds(5);
};

/// One run of a PLC, in a process of its own. However it ends, its axes ramp down and its outputs are
/// cleared.
class PlcRun final : public Job {
public:
    enum class Outcome {
        Stopped,     ///< by cancel(), by the next PLC, or because the core closed
        NotLoaded,   ///< see loadError()
        IniRefused,  ///< `value` is what Program_Ini returned
        Crashed,     ///< `value` is the signal
        Exited,      ///< `value` is the status
        Hung,        ///< `value` is the limit, in ns
        Overrun,     ///< `value` is the call's time, in ns
        OftenLate,   ///< `value` is by how many cycles Program_04 has fallen behind
        NoMemory,
    };
    struct Ending {
        Outcome outcome = Outcome::Stopped;
        std::int64_t value = 0;
        /// The entry point that it happened in, or null.
        const char* program = nullptr;
    };
    /// Why it runs on without its axes and outputs.
    enum class Loss { None, Stop, Silence };

    /// Starts the process, which loads the library. Send it to the core only if error() is 0.
    explicit PlcRun(const PlcSetup& setup);

    int error() const { return process_.error(); }
    const PlcSetup& setup() const { return setup_; }
    /// Program_Ini has agreed.
    bool hasStarted() const { return hasStarted_; }
    /// Those that it commands now.
    ServoMask servos() const { return servos_; }
    Loss loss() const { return loss_; }
    std::vector<plc::LogLine> takeLines() { return process_.takeLines(); }
    std::uint32_t lostLines() const { return process_.control().lostLines; }
    /// All so far.
    plc::Refusals refusals() const;
    /// Cycles that went by without a call of Program_04, since the last had not returned.
    std::uint64_t missedCalls() const { return missedCalls_; }
    /// It is stepped, and in real time Program_04 would have overrun.
    bool isTooSlow() const { return isTooSlow_; }

    // Once it has ended.

    const Ending& ending() const { return ending_; }
    std::string loadError() const;

    // For the cycle.

    /// Before the generators: applies its stores.
    void collect(ServoGroup& servos);
    /// After them: goes on with the start sequence, or calls Program_04. Gives the ending if it must end.
    std::optional<Ending> advance(ServoGroup& servos);
    /// Its axes and the interpolators' ramp down, but for those that are `halted` already. It never gets them
    /// back.
    void withdraw(ServoGroup& servos, Loss loss, ServoMask halted = 0);
    /// The last that the cycle does with it.
    void finish(ServoGroup& servos, const Ending& ending);
    /// TGM_Data has been put into the shared file, so the core must call unshare() in the end.
    bool hasShared() const { return phase_ > Phase::Resting; }
    static void unshare(Memories& memories);

private:
    enum class Phase { Loading, Resting, Initialising, Running };

    std::optional<Ending> load(ServoGroup& servos);
    std::optional<Ending> beginIni(ServoGroup& servos);
    std::optional<Ending> awaitIni(Memories& memories);
    std::optional<Ending> callInCycle(Memories& memories);
    std::optional<Ending> judgeCall(Memories& memories);
    void ask(const Memories& memories);
    bool isAnswered() const { return process_.control().answered == asked_; }
    /// No ending unless the process is gone, or its answer is `limit` overdue.
    std::optional<Ending> await(Nanoseconds limit);
    std::optional<Ending> findDeath() const;
    void clearOutputs(Memories& memories) const;
    plc::Status& status() const;
    Nanoseconds period() const { return std::chrono::microseconds(setup_.cycleUs); }

    PlcSetup setup_;
    plc::Process process_;
    std::optional<plc::Mirror> mirror_;
    Phase phase_ = Phase::Loading;
    std::uint32_t asked_ = plc::Control::kLoading;
    Nanoseconds overdue_{0};
    bool isInCall_ = false;  ///< of Program_04, whose stores count only once it has returned in time
    int longCalls_ = 0;      ///< in a row
    /// Missed calls, less one for each that was in time since.
    std::int64_t arrears_ = 0;
    Nanoseconds suspectFor_{0};  ///< since a heavy call
    bool hasOutputs_;
    Ending ending_;

    std::atomic<ServoMask> servos_;
    std::atomic<bool> hasStarted_ = false;
    std::atomic<Loss> loss_ = Loss::None;
    std::atomic<ServoMask> refusedServos_ = 0;
    std::atomic<bool> refusedOutputs_ = false;
    std::atomic<bool> refusedInterpolators_ = false;
    std::atomic<bool> refusedReadOnly_ = false;
    std::atomic<std::uint64_t> missedCalls_ = 0;
    std::atomic<bool> isTooSlow_ = false;
};

}  // namespace servodesk::core
