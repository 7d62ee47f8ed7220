#pragma once

#include "protocols/simulation/ethercat/object_dictionary.h"
#include "protocols/simulation/ethercat/servo_axis.h"

/// What the simulated drives share of CiA 402.
namespace servodesk::sim::ecat {

constexpr std::int64_t kCyclicPosition = 8;
constexpr std::int64_t kCyclicVelocity = 9;
constexpr std::int64_t kCyclicTorque = 10;

/// The objects that both drives have, for the first axis.
std::span<const ObjectSpec> driveProfileObjects();

/// The power state machine.
class PowerStates {
public:
    /// True on the edge that asks for a fault reset.
    bool takeReset(unsigned controlword);
    void obey(unsigned controlword);
    /// A fault overrides every state, and its end, like the end of a quick stop, leads to "switch on
    /// disabled".
    void follow(bool isFaulty, bool isPowered);
    void disable();

    bool isEnabled() const { return state_ == State::OperationEnabled; }
    bool isQuickStopping() const { return state_ == State::QuickStop; }
    std::uint16_t statusword(bool followsSetpoints) const;

private:
    /// With their bits of the statusword.
    enum class State : std::uint16_t {
        SwitchOnDisabled = 0x40,
        ReadyToSwitchOn = 0x21,
        SwitchedOn = 0x23,
        OperationEnabled = 0x27,
        QuickStop = 0x07,
        FaultReaction = 0x0F,
        Fault = 0x08,
    };

    bool hasFault() const { return state_ == State::Fault || state_ == State::FaultReaction; }

    State state_ = State::SwitchOnDisabled;
    bool wasResetAsked_ = false;
};

/// Between counts and the 32-bit positions of the bus. Both numbers are positive and below 2^31.
struct PositionScale {
    std::int64_t counts = 1;
    std::int64_t units = 1;

    std::int64_t toUnits(Counts position) const;
    /// Of all the places that wrap to `target`, the one nearest to `position`.
    Counts nearest(std::int64_t target, Counts position) const;
    double radPerUnit() const;
};

}  // namespace servodesk::sim::ecat
