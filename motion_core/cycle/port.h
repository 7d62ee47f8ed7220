#pragma once

#include <deque>

#include "motion_core/cycle/recording.h"
#include "motion_core/memory/incident.h"
#include "motion_core/recipe/recipe_run.h"
#include "motion_core/servo/settings.h"

namespace servodesk::core {

class Excitation;
class PathRun;
class PlcRun;

struct Write {
    enum class Kind { Set, SetBits, ClearBits };

    /// It is inside its memory, and its type holds the value. Bits need an unsigned type.
    Register where;
    double value = 0;
    Kind kind = Kind::Set;
};

/// What a producer asks of one cycle. All but the reads happen together before it, and the reads after it.
struct Batch {
    std::vector<Write> writes;
    std::vector<std::pair<std::size_t, Limits>> limits;  ///< by servo
    /// These ramp down and are disconnected, without a latch.
    ServoMask halt = 0;
    CammingMask haltCammings = 0;
    std::shared_ptr<Recording> recording;
    std::shared_ptr<RecipeRun> recipe;
    std::shared_ptr<Excitation> excitation;
    std::shared_ptr<PathRun> path;  ///< a G-code program to start
    /// It takes the place of one that is running.
    std::shared_ptr<PlcRun> plc;
    std::vector<Register> reads;

    // The answer.

    std::vector<double> values;  ///< of the reads
    std::uint64_t cycle = 0;
    Nanoseconds time{0};
};

/// One producer's way into the core. Neither side ever waits for the other, and only the producer allocates.
class Port {
public:
    static constexpr std::size_t kMostBatches = 256;

    /// If `lifeLimit` of core time passes with no showLife(), the motion that this producer started ends.
    explicit Port(std::optional<Nanoseconds> lifeLimit) : lifeLimit_(lifeLimit) {}

    bool isFull() const { return underWay_.size() == kMostBatches; }
    /// Unless it is full.
    void send(Batch batch);
    /// In the order sent.
    std::optional<Batch> takeAnswer();
    /// Of every axis. Those that nobody takes in time are dropped.
    std::optional<Incident> takeIncident() { return incidents_.pop(); }

    /// Overtakes all batches, ends any recipe, and holds these axes against every producer until released.
    void stop(ServoMask servos);
    void release(ServoMask servos) { heldStops_.fetch_and(~servos); }
    /// The same for CAMMING4 devices.
    void stopCammings(CammingMask devices);
    void releaseCammings(CammingMask devices) { heldCammingStops_.fetch_and(~devices); }

    void showLife() { lifeSigns_.fetch_add(1, std::memory_order_relaxed); }
    /// How often its life limit has passed.
    std::uint64_t lapses() const { return lapses_.load(std::memory_order_relaxed); }

private:
    friend class Core;

    // The producer's.
    std::deque<Batch> underWay_;
    std::vector<std::shared_ptr<Job>> jobs_;

    Ring<Batch*> inbox_{kMostBatches};
    Ring<Incident> incidents_{512};
    std::atomic<ServoMask> heldStops_ = 0;
    /// Keeps a Stop that is released within a cycle from being missed.
    std::atomic<ServoMask> newStops_ = 0;
    std::atomic<std::uint64_t> lifeSigns_ = 0;
    std::atomic<std::uint64_t> lapses_ = 0;
    std::atomic<CammingMask> heldCammingStops_ = 0;
    std::atomic<CammingMask> newCammingStops_ = 0;

    // The cycle's.
    alignas(64) std::optional<Nanoseconds> lifeLimit_;
    std::uint64_t lifeSignsSeen_ = 0;
    Nanoseconds silence_{0};
    std::size_t batchesInCycle_ = 0;
    ServoMask commanded_ = 0;
    CammingMask commandedCammings_ = 0;
};

}  // namespace servodesk::core
