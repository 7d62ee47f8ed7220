#include "protocols/simulation/tga_supervisor.h"

#include <algorithm>
#include <cmath>

namespace servodesk::sim {
namespace {

constexpr double kLowestSupplyV = 15;
/// At a limit of 1100, twice the nominal current may flow for 5 s.
constexpr double kHeatSPerI2tCount = (2 * 2 - 1) * 5.0 / 1100;

// The wait and the two windows keep the signals from chattering while the shaft settles.
constexpr double kStandstillIncS = 3 * counts::kPerRev / 60;
constexpr int kStandstillTicks = 10;
constexpr double kEnterWindowInc = 50;
constexpr double kLeaveWindowInc = 500;

constexpr double kHomeSensorReachInc = 0.05 * counts::kPerRev;

}  // namespace

TgaSupervisor::TgaSupervisor(const TgaMemory& ram, const TgaAxis& axis, const TgaMotion& motion)
    : ram_(&ram), axis_(&axis), motion_(&motion) {}

void TgaSupervisor::step() {
    const Dq currentA = axis_->currentA();
    const double nominalA = std::max<int>(1, ram_->i16(address::kMotorNominalCurrent)) / counts::kPerAmp;
    const double heating = (currentA.d * currentA.d + currentA.q * currentA.q) / (nominalA * nominalA) - 1;
    heatS_ = std::max(0.0, heatS_ + heating * kTickS);
    latched_ |= faultCauses();

    const bool stands = std::abs(axis_->speedIncS()) < kStandstillIncS;
    ticksToSpeedZero_ = stands ? std::max(0, ticksToSpeedZero_ - 1) : kStandstillTicks;
    const double errorInc = std::abs(axis_->positionErrorInc());
    inWindow_ = motion_->hasArrived() &&
                (inWindow_ ? errorInc <= kLeaveWindowInc : errorInc <= kEnterWindowInc && isSpeedZero());
}

unsigned TgaSupervisor::faults() const {
    const bool isBarred = ram_->isOn(address::kExternalEnable) && !isHigh(TgaInput::ExternalEnable);
    return latched_ | maskOf(TgaFault::DisabledByInput, isBarred);
}

unsigned TgaSupervisor::status() const {
    const MotionSwitches stops = switches();
    return maskOf(TgaStatus::Enabled, axis_->isPowered()) |
           maskOf(TgaStatus::InPosition, inWindow_ && motion_->hasArrived()) |
           maskOf(TgaStatus::CanTrajectory, motion_->followsCanTrajectory()) |
           maskOf(TgaStatus::SpeedZero, isSpeedZero()) | maskOf(TgaStatus::NegativeStop, stops.negativeStop) |
           maskOf(TgaStatus::PositiveStop, stops.positiveStop) | maskOf(TgaStatus::Fault, faults() != 0);
}

unsigned TgaSupervisor::inputs() const {
    const unsigned wired = ram_->word(address::kSimInputs) & 0xFFU;
    if (!ram_->isOn(address::kSimSwitches)) {
        return wired;
    }
    const double shaftInc = axis_->shaftInc();
    const double fromHomeInc = std::abs(shaftInc - ram_->i32(address::kSimHomeSensor));
    return wired | maskOf(TgaInput::NegativeStop, shaftInc <= ram_->i32(address::kSimNegativeLimit)) |
           maskOf(TgaInput::PositiveStop, shaftInc >= ram_->i32(address::kSimPositiveLimit)) |
           maskOf(TgaInput::HomeSensor, fromHomeInc <= kHomeSensorReachInc);
}

unsigned TgaSupervisor::outputs() const {
    struct Output {
        Address function;
        TgaStatus shows;
    };
    constexpr std::array<Output, 4> kOutputs{{{address::kOutputError, TgaStatus::Fault},
                                              {address::kOutputReady, TgaStatus::Enabled},
                                              {address::kOutputInPosition, TgaStatus::InPosition},
                                              {address::kOutputSpeedZero, TgaStatus::SpeedZero}}};
    const unsigned state = status();
    unsigned levels = 0;
    int bit = 0;
    for (const auto& [function, shows] : kOutputs) {
        levels |= ram_->isOn(function) ? maskOf(bit, (state & maskOf(shows)) != 0)
                                       : ram_->word(address::kManualOutputs) & maskOf(bit);
        ++bit;
    }
    return levels;
}

MotionSwitches TgaSupervisor::switches() const {
    return {.negativeStop = ram_->isOn(address::kNegativeStop) && isHigh(TgaInput::NegativeStop),
            .positiveStop = ram_->isOn(address::kPositiveStop) && isHigh(TgaInput::PositiveStop),
            .homeSensor = isHigh(TgaInput::HomeSensor)};
}

double TgaSupervisor::i2tLoad() const {
    return heatS_ / (std::max<int>(1, ram_->word(address::kI2tLimit)) * kHeatSPerI2tCount);
}

bool TgaSupervisor::isSettled() const {
    return heatS_ == 0 && isSpeedZero();
}

unsigned TgaSupervisor::faultCauses() const {
    const double errorInc = std::round(std::abs(axis_->positionErrorInc()));
    const double supplyV = ram_->i16(address::kSimSupply) / counts::kPerSupplyVolt;
    return (ram_->word(address::kSimFaults) & 0xFFU) |
           maskOf(TgaFault::Overload, axis_->isPowered() && i2tLoad() >= 1) |
           maskOf(TgaFault::PositionError, errorInc > ram_->i32(address::kMaxPositionError)) |
           maskOf(TgaFault::UnderVoltage, supplyV < kLowestSupplyV);
}

}  // namespace servodesk::sim
