#include "protocols/simulation/ethercat/drive_profile.h"

#include <utility>

namespace servodesk::sim::ecat {
namespace {

constexpr ObjectSpec kDriveProfileObjects[] = {
    {0x6040, 0, "Controlword", DataType::U16, Access::Output},
    {0x6041, 0, "Statusword", DataType::U16, Access::Input},
    {0x6060, 0, "Modes of operation", DataType::I8, Access::Output},
    {0x6061, 0, "Modes of operation display", DataType::I8, Access::Input},
    {0x6064, 0, "Position actual value", DataType::I32, Access::Input},
    {0x606B, 0, "Velocity demand value", DataType::I32, Access::Input},
    {0x606C, 0, "Velocity actual value", DataType::I32, Access::Input},
    {0x6071, 0, "Target torque", DataType::I16, Access::Output},
    {0x6077, 0, "Torque actual value", DataType::I16, Access::Input},
    {0x607A, 0, "Target position", DataType::I32, Access::Output},
    {0x608F, 0, "Position encoder resolution", DataType::U8, Access::Read, 2},
    {0x60B2, 0, "Torque offset", DataType::I16, Access::Output},
    {0x60C2, 0, "Interpolation time period", DataType::U8, Access::Read, 2},
    {0x60C2, 1, "Interpolation time value", DataType::U8, Access::Setting, 1},
    {0x60C2, 2, "Interpolation time index", DataType::I8, Access::Setting, -3, -9, 0},
    {0x60F4, 0, "Following error actual value", DataType::I32, Access::Input},
    {0x60FD, 0, "Digital inputs", DataType::U32, Access::Input},
    {0x60FE, 0, "Digital outputs", DataType::U8, Access::Read, 2},
    {0x60FE, 1, "Physical outputs", DataType::U32, Access::Output},
    {0x60FE, 2, "Output mask", DataType::U32, Access::Setting, 0xFFFF0000},
    {0x60FF, 0, "Target velocity", DataType::I32, Access::Output},
};

/// `value` times `times` over `over`, to the nearest, with no overflow on the way. The result wraps.
std::int64_t scaledBy(std::int64_t value, std::int64_t times, std::int64_t over) {
    const std::int64_t rest = value % over * times;
    const std::int64_t fraction = (rest + (rest < 0 ? -over : over) / 2) / over;
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(value / over) *
                                         static_cast<std::uint64_t>(times) +
                                     static_cast<std::uint64_t>(fraction));
}

}  // namespace

std::span<const ObjectSpec> driveProfileObjects() {
    return kDriveProfileObjects;
}

bool PowerStates::takeReset(unsigned controlword) {
    const bool isAsked = (controlword & 0x80U) != 0;
    return !std::exchange(wasResetAsked_, isAsked) && isAsked;
}

void PowerStates::obey(unsigned controlword) {
    if (hasFault() || (controlword & 0x80U) != 0) {
        return;
    }
    if ((controlword & 0x02U) == 0) {
        state_ = State::SwitchOnDisabled;
    } else if ((controlword & 0x04U) == 0 || isQuickStopping()) {
        state_ = isEnabled() || isQuickStopping() ? State::QuickStop : State::SwitchOnDisabled;
    } else if ((controlword & 0x01U) == 0) {
        state_ = State::ReadyToSwitchOn;
    } else if (state_ != State::SwitchOnDisabled) {
        state_ = (controlword & 0x08U) != 0 ? State::OperationEnabled : State::SwitchedOn;
    }
}

void PowerStates::follow(bool isFaulty, bool isPowered) {
    if (isFaulty) {
        state_ = isPowered ? State::FaultReaction : State::Fault;
    } else if (hasFault() || (isQuickStopping() && !isPowered)) {
        state_ = State::SwitchOnDisabled;
    }
}

void PowerStates::disable() {
    state_ = hasFault() ? state_ : State::SwitchOnDisabled;
}

std::uint16_t PowerStates::statusword(bool followsSetpoints) const {
    constexpr unsigned kVoltageAndRemote = 0x0210;
    constexpr unsigned kFollowing = 0x1000;
    return lowWord(lowWord(state_) | kVoltageAndRemote | (isEnabled() && followsSetpoints ? kFollowing : 0));
}

std::int64_t PositionScale::toUnits(Counts position) const {
    return scaledBy(position, units, counts);
}

Counts PositionScale::nearest(std::int64_t target, Counts position) const {
    const std::int64_t here = toUnits(position);
    const auto back = static_cast<std::int32_t>(countsBetween(target, here));
    return scaledBy(countsBetween(back, here), counts, units);
}

double PositionScale::radPerUnit() const {
    return kRadPerTurn / kCountsPerTurn * static_cast<double>(counts) / static_cast<double>(units);
}

}  // namespace servodesk::sim::ecat
