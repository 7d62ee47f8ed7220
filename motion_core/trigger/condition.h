#pragma once

#include <cstdint>

namespace servodesk::trigger {

/// What is asked of one signal. An event holds at one sample; a state holds for as long as it is true.
enum class Test : std::uint8_t {
    // Edge: events at `level`, once the signal has been more than `hysteresis` away on the other side.
    Rises,
    Falls,
    Crosses,
    // Level: states.
    Above,
    Below,
    // Window from `low` to `high`, both included: two events with `hysteresis`, and two states.
    Enters,
    Leaves,
    Inside,
    Outside,
    // Bit, which is set unless it is zero: three events and two states.
    Sets,
    Clears,
    Toggles,
    IsSet,
    IsClear,
    // Drive fault: an event, of a signal that is not zero during a fault.
    Faults,
};

enum class Kind : std::uint8_t { Edge, Level, Window, Bit, Fault };

constexpr Kind kindOf(Test test) {
    if (test <= Test::Below) {
        return test <= Test::Crosses ? Kind::Edge : Kind::Level;
    }
    if (test <= Test::IsClear) {
        return test <= Test::Outside ? Kind::Window : Kind::Bit;
    }
    return Kind::Fault;
}

constexpr bool isState(Test test) {
    return kindOf(test) == Kind::Level || test == Test::Inside || test == Test::Outside ||
           test == Test::IsSet || test == Test::IsClear;
}

/// The numbers are in the signal's unit.
struct Condition {
    Test test = Test::Rises;
    double level = 0;
    double hysteresis = 0;
    double low = 0;
    double high = 0;

    bool operator==(const Condition&) const = default;
};

enum class Combination : std::uint8_t { Any, All };

}  // namespace servodesk::trigger
