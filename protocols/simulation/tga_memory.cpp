#include "protocols/simulation/tga_memory.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace servodesk::sim {
namespace {

struct InitialValue {
    AddressRange place;
    double raw = 0;
};

constexpr double kFactoryRamp = 50 * counts::kPerRevS2;
constexpr double kFactoryTopSpeed = 50 * counts::kPerRevS;
constexpr AddressRange kInventedSettings{kInventedRange.first, 0x0100};

/// Every published setting is here, so this also lists what the EEPROM stores of them.
constexpr std::array kFactoryValues = std::to_array<InitialValue>({
    {{address::kMode, 2}, static_cast<double>(TgaMode::DigitalSpeed)},
    {{address::kEnableAfterReset}, static_cast<double>(AfterReset::Off)},
    {{address::kMaxPositionError, 2}, counts::kPerRev},
    {{address::kMaxSpeed, 2}, kFactoryTopSpeed},
    {{address::kAcceleration, 2}, kFactoryRamp},
    {{address::kDeceleration, 2}, kFactoryRamp},
    {{address::kEmergencyRamp, 2}, 500 * counts::kPerRevS2},
    {{address::kPositionKp}, 4 * counts::kPerPercentGain},
    {{address::kSpeedKp}, 10 * counts::kPerPercentGain},
    {{address::kSpeedKi}, 5 * counts::kPerPercentGain},
    {{address::kCurrentLimit}, 8 * counts::kPerAmp},
    {{address::kQCurrentKp}, 10 * counts::kPerPercentGain},
    {{address::kQCurrentKi}, 10 * counts::kPerPercentGain},
    {{address::kDCurrentKp}, 10 * counts::kPerPercentGain},
    {{address::kDCurrentKi}, 10 * counts::kPerPercentGain},
    {{address::kOutputError}, 1},
    {{address::kOutputReady}, 1},
    {{address::kOutputInPosition}, 1},
    {{address::kOutputSpeedZero}, 1},
    {{address::kTimerPeriod}, 1000},
    {{address::kHomingLeaveTime}, 500},
    {{address::kMotorNominalCurrent}, 4 * counts::kPerAmp},
    {{address::kMotorMaxCurrent}, 12 * counts::kPerAmp},
    {{address::kMotorMaxSpeed, 2}, kFactoryTopSpeed},
    {{address::kMotorPoles}, 6},
    {{address::kI2tLimit}, 1100},
});

/// An unknown rate gets the fastest one's code.
std::int64_t codeOfRate(const std::array<int, 4>& rates, int rate) {
    return std::find(rates.begin(), rates.end() - 1, rate) - rates.begin();
}

template <class Integer>
std::int64_t saturated(double value) {
    return std::llround(
        std::clamp<double>(value, std::numeric_limits<Integer>::min(), std::numeric_limits<Integer>::max()));
}

}  // namespace

void TgaMemory::setI16(Address at, double value) {
    setWord(at, saturated<std::int16_t>(value));
}

void TgaMemory::setI32(Address at, double value) {
    setDword(at, saturated<std::int32_t>(value));
}

void TgaMemory::copyFrom(const TgaMemory& source, AddressRange range) {
    std::copy_n(source.words_.begin() + range.first, range.words, words_.begin() + range.first);
}

void TgaMemory::copySettingsFrom(const TgaMemory& source) {
    copyFrom(source, kInventedSettings);
    for (const InitialValue& value : kFactoryValues) {
        copyFrom(source, value.place);
    }
}

TgaMemory factorySettings(const TgaOptions& options) {
    TgaMemory memory;
    for (const auto& [place, raw] : kFactoryValues) {
        if (place.words == 2) {
            memory.setI32(place.first, raw);
        } else {
            memory.setI16(place.first, raw);
        }
    }
    for (int task = 1; task <= kTaskCount; ++task) {
        memory.setI32(taskAddress(task, TaskField::Speed), std::floor(10 * counts::kPerRevS));
        memory.setI32(taskAddress(task, TaskField::Acceleration), kFactoryRamp);
        memory.setI32(taskAddress(task, TaskField::Deceleration), kFactoryRamp);
    }
    memory.setWord(address::kSerialBaud, codeOfRate(kSerialBauds, options.baud));
    memory.setWord(address::kCanBitrate, codeOfRate(kCanBitrates, options.bitrate));
    memory.setWord(address::kNodeId, options.node);
    return memory;
}

TgaMemory defaultSurroundings() {
    TgaMemory memory;
    memory.setI16(address::kSimAnalogueInput, 2.5 * counts::kPerAnalogueVolt);
    memory.setI16(address::kSimSupply, 24 * counts::kPerSupplyVolt);
    memory.setI32(address::kSimLoadInertia, 0.9e-4 * counts::kPerKgM2);
    memory.setI32(address::kSimNegativeLimit, -20 * counts::kPerRev);
    memory.setI32(address::kSimPositiveLimit, 20 * counts::kPerRev);
    memory.setI32(address::kSimHomeSensor, 5 * counts::kPerRev);
    return memory;
}

}  // namespace servodesk::sim
