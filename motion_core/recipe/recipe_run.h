#pragma once

#include "motion_core/cycle/job.h"
#include "motion_core/recipe/camming_failure.h"
#include "motion_core/recipe/program.h"

namespace servodesk::core {

class ServoGroup;

/// One run of a program. It acts between two cycles, so all writes between two waits land in one.
/// Unless it comes to its end, the axes that it writes ramp down. It lasts for as long as a G-code
/// program that it has started goes on by itself.
class RecipeRun final : public Job {
public:
    enum class Outcome {
        Done,
        TimedOut,   ///< in a wait
        BadValue,   ///< see badValue(): its register cannot hold it, or it is no number of cycles
        Cancelled,  ///< by cancel()
        Stopped,    ///< by Stop, or because its commander or the core went away
        Tripped,    ///< the guard has halted one of its axes
        Busy,       ///< another recipe is running
        Refused,    ///< see cammingFailure(), or the path of the statement that it ended on
    };

    explicit RecipeRun(Program program);

    const Program& program() const { return program_; }
    ServoMask servos() const { return servos_; }
    CammingMask cammings() const { return cammings_; }
    /// The statement that it is at, or ended on. After Done, the number of statements.
    std::size_t position() const { return position_.load(std::memory_order_relaxed); }
    /// All so far.
    std::span<const double> printed() const {
        return {printed_.data(), printedCount_.load(std::memory_order_acquire)};
    }

    // Once it has ended.

    Outcome outcome() const { return outcome_; }
    double badValue() const { return badValue_; }
    /// Only after Refused.
    const CammingFailure& cammingFailure() const { return cammingFailure_; }
    /// The first cycle that is no longer its own.
    std::uint64_t endCycle() const { return endCycle_; }

    // For the cycle.

    /// Runs on until a statement needs the coming cycle. Gives the outcome if it can go no further.
    std::optional<Outcome> advance(ServoGroup& servos, double cycleS);
    void finish(Outcome outcome, std::uint64_t cycle);

private:
    enum class Step { Next, Pause, TimedOut, BadValue, Refused };

    Step execute(const Statement& statement, ServoGroup& servos, double cycleS);
    std::optional<Outcome> awaitPaths(ServoGroup& servos, double cycleS);
    /// Makes `index` the statement that it ends on.
    Outcome failAt(std::size_t index);

    Program program_;
    ServoMask servos_;
    CammingMask cammings_;
    std::vector<double> printed_;
    std::atomic<std::size_t> printedCount_ = 0;
    std::atomic<std::size_t> position_ = 0;
    bool hasWritten_ = false;  ///< since the last cycle
    double cyclesPassed_ = 0;  ///< at this statement
    double cyclesWanted_ = 0;
    Outcome outcome_ = Outcome::Done;
    double badValue_ = 0;
    CammingFailure cammingFailure_;
    std::uint64_t endCycle_ = 0;
    /// The statement that last started a program on each interpolator, and where that runs.
    std::array<std::optional<std::size_t>, kInterpolatorCount> started_;
    ServoGroup* group_ = nullptr;
    /// After the last statement: whose program was left then, and whose has gone on since.
    std::array<bool, kInterpolatorCount> isAwaited_{};
    std::array<bool, kInterpolatorCount> hasGoneOn_{};
    std::array<double, kInterpolatorCount> waitedS_{};
};

}  // namespace servodesk::core
