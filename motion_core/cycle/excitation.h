#pragma once

#include <limits>
#include <span>
#include <vector>

#include "motion_core/clock/clock.h"
#include "motion_core/cycle/job.h"
#include "motion_core/memory/memories.h"

namespace servodesk::core {

/// A test signal for one servo at rest, played and recorded on the cycle's clock. Its set-points pass the
/// guard like any others.
class Excitation final : public Job {
public:
    /// What is sent in one cycle.
    struct Sample {
        double setPoint = 0;      ///< in increments from the set-point at the start
        std::int32_t torque = 0;  ///< added to TorqueFeedForward
    };
    /// What the bus brought in that cycle.
    struct Row {
        double position = 0;  ///< counted like Sample::setPoint
        double current = 0;   ///< the register Current
    };
    /// Of the shaft, either way. The guard sees only set-points, which a torque does not follow.
    struct Bounds {
        static constexpr double kNone = std::numeric_limits<double>::infinity();

        double lowestPosition = -kNone;
        double highestPosition = kNone;
        double followingError = kNone;
        double step = kNone;  ///< increments in a cycle
        double current = kNone;
    };
    enum class Outcome {
        Done,
        Cancelled,
        Busy,    ///< it never began: the servo moves, or another excitation runs
        Halted,  ///< by Stop, the guard or the bus; or the servo lost its torque or got another commander
        Travel,
        FollowingError,
        Speed,
        Current,
    };

    /// The script ends at rest, and with no torque.
    Excitation(std::size_t servo, std::vector<Sample> script, Bounds bounds);

    std::size_t servo() const { return servo_; }
    const std::vector<Sample>& script() const { return script_; }
    /// One for each sample that has been sent so far.
    std::span<const Row> rows() const { return {rows_.data(), count_.load(std::memory_order_acquire)}; }

    // Once it has ended.

    Outcome outcome() const { return outcome_; }
    /// The cycles that came over half a period late, and so bent its time axis.
    std::size_t lateCycles() const { return lateCycles_; }

    // For the cycle.

    /// Before the exchange with the bus. Absent while it goes on.
    std::optional<Outcome> advance(Memories& memories, Nanoseconds time, Nanoseconds period);
    /// Takes its torque away.
    void finish(Memories& memories, Outcome outcome);

private:
    std::optional<Outcome> record(const ServoBlock& block);

    std::size_t servo_;
    std::vector<Sample> script_;
    std::vector<Row> rows_;
    Bounds bounds_;
    std::atomic<std::size_t> count_ = 0;
    std::size_t sent_ = 0;
    double origin_ = 0;
    std::int32_t ownTorque_ = 0;
    Nanoseconds lastTime_{0};
    bool wasTooFast_ = false;
    std::size_t lateCycles_ = 0;
    Outcome outcome_ = Outcome::Cancelled;
};

}  // namespace servodesk::core
