#pragma once

#include <variant>

#include "app/tuning/history/history.h"
#include "motion_core/tuning/loop/gain_search.h"

/// What a Tuner can be asked to do. All but the checks need the axis enabled, and leave it so.
namespace servodesk::tuner {

/// Adds a StepRun for each step. A step whose direction would leave the travel window goes the other way.
struct StepTest {
    Loop loop = Loop::Speed;
    double size = 0;  ///< in the current's unit, rpm or turns
    double durationS = 0.25;
    /// Back and forth until Tuner::end(), while Tuner::setGains() changes the gains.
    bool repeats = false;
};

/// Adds a ResponseRun, also for a refusal that has lines to show.
struct ResponseTest {
    std::string label;
    /// The earlier runs stay in use, as for another load or place.
    bool addsToEarlier = false;
};

/// Puts gains on trial, measures, and keeps them or rolls back. Adds a Trial. On the cycle, it needs a
/// measured response that predicts them to be stable; on a link, a speed step and a move judge them.
struct GainTrial {
    Gains gains;
};

/// Measures whether these filter or notch registers act, and puts them back. Sets History::filterActs.
struct FilterTest {
    Gains filter;
};

/// By Method::Model: a ResponseTest, the proposals and a GainTrial. Otherwise small guarded steps.
struct Autotune {
    tuning::Stiffness stiffness = tuning::Stiffness::Normal;
    bool addsToEarlier = false;
};

/// With the power off, the user turns the motor by `turns` the positive way, and then calls Tuner::end().
struct DirectionCheck {
    double turns = 1;
};

/// With the power off, the user presses a limit switch and lets it go. It ends by itself.
struct SwitchCheck {
    Check which = Check::NegativeSwitch;
};

/// From power off: lowers the current limit, enables, moves slowly out and back, and disables.
struct CommutationCheck {};

using Procedure = std::variant<StepTest, ResponseTest, GainTrial, FilterTest, Autotune, DirectionCheck,
                               SwitchCheck, CommutationCheck>;

/// The user moves the machine, with the power off.
inline bool isByHand(const Procedure& procedure) {
    return std::holds_alternative<DirectionCheck>(procedure) ||
           std::holds_alternative<SwitchCheck>(procedure);
}

struct Progress {
    std::string stage;  ///< what it does or waits for, in words
    /// From 0 to 1, and never falling. Absent if it lasts until end().
    std::optional<double> share;
};

}  // namespace servodesk::tuner
