#pragma once

#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "motion_core/clock/clock.h"
#include "motion_core/trigger/detector.h"

namespace servodesk::trigger {

struct Plan {
    /// With none, it fires whenever it is armed.
    std::vector<Condition> conditions;
    /// All: at a time when every state holds, and every event has come while they held.
    Combination combination = Combination::Any;
    Nanoseconds before{0};  ///< of a record, around its trigger
    Nanoseconds after{0};
    Nanoseconds holdOff{0};
    /// It fires by itself once it has been armed for this long.
    std::optional<Nanoseconds> patience;
};

struct Firing {
    enum class Reason { Met, Forced, Unprompted };

    Nanoseconds time{0};
    Reason reason = Reason::Met;
    std::size_t input = 0;  ///< whose sample met the conditions

    bool operator==(const Firing&) const = default;
};

/// Finds triggers in signals that arrive with different delays, by judging their samples in time order.
class Trigger {
public:
    explicit Trigger(Plan plan) : plan_(std::move(plan)), hasCome_(plan_.conditions.size()) {}

    /// A signal for that condition. Of several, any one satisfies it. Gives its number, from 0.
    std::size_t addInput(std::size_t condition);
    std::size_t conditionOf(std::size_t input) const { return inputs_[input].condition; }
    /// An input's times never decrease. They wait here until next() has judged them.
    void feed(std::size_t input, std::span<const Nanoseconds> times, std::span<const double> values);

    /// The signals are there from `time` on, so it is armed a pre-trigger later. Until then nothing fires.
    void begin(Nanoseconds time) { armedFrom_ = time + plan_.before; }
    std::optional<Nanoseconds> armedFrom() const { return armedFrom_; }
    /// It fires at `time`, armed or not, unless it does before.
    void force(Nanoseconds time) { forcedAt_ = forcedAt_.value_or(time); }

    /// Every input has been fed up to and including `time`. Gives the next firing until then, and arms again
    /// after the record and the hold-off.
    std::optional<Firing> next(Nanoseconds time);

    std::size_t waitingCount() const;

private:
    struct Verdict {
        Nanoseconds time{0};
        bool holds = false;
    };
    struct Input {
        std::size_t condition = 0;
        Detector detector;
        std::deque<Verdict> waiting;
        bool holds = false;
    };

    std::optional<Nanoseconds> earliestWaiting() const;
    std::optional<Firing> dueWithoutSignal() const;
    /// Takes the samples of `time`, and gives the input that fires.
    std::optional<std::size_t> judge(Nanoseconds time);
    bool holds(std::size_t condition) const;
    bool completesAll();
    Firing fire(Firing firing);

    Plan plan_;
    std::vector<Input> inputs_;
    std::vector<bool> hasCome_;  ///< of each event, since arming
    std::optional<Nanoseconds> armedFrom_;
    std::optional<Nanoseconds> forcedAt_;
};

}  // namespace servodesk::trigger
