#include <algorithm>
#include <bit>

#include "protocols/simulation/ethercat/tgz_axis.h"
#include "protocols/simulation/tgz/can_bitrates.h"
#include "protocols/simulation/tgz/tgz_surroundings.h"

namespace servodesk::sim::ecat {
namespace tgz {
namespace {

DeviceModel driveModel() {
    using Use = SyncManagerLayout::Use;
    return {.name = "TGZ Drive V5.0",
            .vendor = 0x666,
            .product = kSimulatedTgzProduct,
            .syncManagers = {{Use::MailboxOut, 0x1800, 0x26},
                             {Use::MailboxIn, 0x1C00, 0x22},
                             {Use::Outputs, 0x1000, 0x64},
                             {Use::Inputs, 0x1400, 0x20}},
            .mailboxBytes = 32,
            .smallestMailboxBytes = 16,
            .clockBytes = 8,
            .eepromReadBytes = 8,
            .shortestCycle = 50 * kMicrosecond};
}

/// Odd pins belong to axis 1 and even ones to axis 2.
unsigned pinsOfAxis(std::int64_t pins, unsigned axis) {
    unsigned bits = 0;
    for (unsigned bit = 0; bit < 4; ++bit) {
        bits |= (lowByte(pins) >> (2 * bit + axis) & 1U) << bit;
    }
    return bits;
}

/// The drive without its axes, which need its objects to be there first.
class Housing : public Device {
protected:
    Housing(const EthercatSlaveOptions& options, std::uint32_t serial, int canBitrate)
        : Device(driveModel(), options),
          variant_{.hasTwoAxes = options.kind == EthercatSlaveOptions::Kind::Tgz,
                   .isStrict = isStrict(),
                   .hasOlderFirmware = options.hasOlderFirmware,
                   .id = options.alias,
                   .canBitrate = canBitrate} {
        addCommunicationObjects(serial, 64);
        addObjects(objects(), variant_);
    }

    Variant variant_;
};

class Drive final : public Housing {
public:
    Drive(const EthercatSlaveOptions& options, std::uint32_t serial, int canBitrate)
        : Housing(options, serial, canBitrate),
          axes_{Axis(*this, 0, axes_[1], variant_, options.hasSpringyLoad && !variant_.hasTwoAxes),
                Axis(*this, 1, axes_[0], variant_, options.hasSpringyLoad)} {}

    void useOutputs(Cadence cadence) override {
        cadence_ = cadence;
        const bool isNative = outputPdo_ == kNativeOutputPdo;
        const double timeS = interpolationS(cadence, cycleTimeUs_ * kMicrosecond);
        for (Axis& axis : axes_) {
            axis.useOutputs(isNative, timeS);
        }
        if (!isNative) {
            setOutputs(profileOutputs_ >> 16, outputMask_ >> 16);
        }
    }

    void expectMoreOf(const Entry& entry) override {
        for (Axis& axis : axes_) {
            axis.expectMoreOf(entry.index);
        }
    }

    void loseOutputs() override {
        for (Axis& axis : axes_) {
            axis.loseOutputs();
        }
        setOutputs(0, kOutputPins);
    }

    void showInputs() override {
        for (Axis& axis : axes_) {
            axis.showInputs();
        }
        profileInputs_ = inputs_ << 16U;
    }

    void showEverything() override {
        showInputs();
        for (Axis& axis : axes_) {
            axis.showRegisters();
        }
        ObjectDictionary& all = objects();
        all.at(kSyncTime) = cadence_.isSynchronous ? cadence_.period / kMicrosecond : 0;
        all.at(kFrameTime) = cadence_.period / kMicrosecond;
        all.at(0x3300) = upTime_ / (50 * kMicrosecond);
        all.at(0x4000) = inputs_;
        all.at(0x4001) = outputs();
        all.at(0x60FD + kProfileStride) = profileInputs_;
        all.at(0x60FE + kProfileStride, 1) = profileOutputs_;
        all.at(0x60FE + kProfileStride, 2) = outputMask_;
        if (!isStrict()) {
            showSurroundings();
        }
    }

    void run(Time time) override {
        upTime_ += time;
        for (Axis& axis : axes_) {
            axis.run(time);
        }
    }

    bool isIdle() const override { return axes_[0].isIdle() && axes_[1].isIdle(); }
    std::uint16_t configuredAlias() override { return lowWord(objects().at(kId)); }
    ServoAxis* servo(std::size_t axis) override {
        return axis < axes_.size() ? &axes_[axis].servo() : nullptr;
    }
    void injectFault(std::size_t axis, unsigned bit) override { axes_.at(axis).raise(bit); }
    void setHardwareEnable(std::size_t axis, bool isOn) override { axes_.at(axis).setHardwareEnable(isOn); }

    void setInputs(std::uint32_t bits) override {
        inputs_ = lowByte(bits);
        for (const unsigned axis : {0U, 1U}) {
            axes_[axis].setInputs(pinsOfAxis(bits, axis));
        }
    }

    std::uint32_t outputs() override {
        std::uint32_t pins = 0;
        for (const unsigned axis : {0U, 1U}) {
            const unsigned offset = axis * kRegisterStride;
            const unsigned bits = lowByte((*axisOutputs_[axis] | objects().at(0x3109 + offset)) &
                                          ~objects().at(0x310A + offset));
            for (unsigned bit = 0; bit < 3; ++bit) {
                pins |= (bits >> bit & 1U) << (2 * bit + axis);
            }
        }
        return pins;
    }

private:
    static constexpr std::int64_t kOutputPins = 0x3F;

    void onRestart() override {
        upTime_ = 0;
        cadence_ = {};
        for (Axis& axis : axes_) {
            axis.restart();
        }
    }

    void showSurroundings() {
        ObjectDictionary& all = objects();
        all.at(tgz_surroundings::kHardwareEnable) =
            (axes_[0].hasHardwareEnable() ? 1 : 0) | (axes_[1].hasHardwareEnable() ? 2 : 0);
        all.at(tgz_surroundings::kSwitchesOfAxis1) = switchesAt(axes_[0].servo().turns());
        all.at(tgz_surroundings::kSwitchesOfAxis2) = switchesAt(axes_[1].servo().turns());
        all.at(tgz_surroundings::kInputs) = inputs_;
        all.at(tgz_surroundings::kEepromForgets) = eepromForgets() ? 1 : 0;
        for (const unsigned index : {tgz_surroundings::kFaultOfAxis1, tgz_surroundings::kFaultOfAxis2,
                                     tgz_surroundings::kCyclePower}) {
            all.at(index) = 0;
        }
    }

    void changeSurroundings(unsigned index, std::uint32_t value) {
        switch (index) {
            case tgz_surroundings::kHardwareEnable:
                setHardwareEnable(0, (value & 1U) != 0);
                setHardwareEnable(1, (value & 2U) != 0);
                break;
            case tgz_surroundings::kInputs: setInputs(value); break;
            case tgz_surroundings::kFaultOfAxis1:
            case tgz_surroundings::kFaultOfAxis2:
                for (; value != 0; value &= value - 1) {
                    injectFault(index - tgz_surroundings::kFaultOfAxis1,
                                static_cast<unsigned>(std::countr_zero(value)));
                }
                break;
            case tgz_surroundings::kEepromForgets: setEepromForgets(value != 0); break;
            case tgz_surroundings::kCyclePower:
                if (value != 0) {
                    askForPowerCycle();
                }
                break;
            default: break;
        }
    }

    Abort vet(const Entry& entry, std::int64_t value) override {
        constexpr unsigned kResolution = 0x2B01;
        if (entry.index == kResolution || entry.index == kResolution + kRegisterStride) {
            // Hiperface DSL and EnDat encoders tell their own.
            const std::int64_t encoder = objects().at(entry.index - 1U);
            return encoder == 1 || encoder == 2 ? Abort::WrongState : Abort::None;
        }
        constexpr std::array kModes{0, 1, 3, 4, 6, 7, 8, 9, 10};
        const auto among = [value](const auto& values) {
            return std::ranges::count(values, value) != 0 ? Abort::None : Abort::Range;
        };
        switch (entry.index) {
            case tgz_surroundings::kCanKbitPerS:
                return isTgzCanBitrate(1000 * value) ? Abort::None : Abort::Range;
            case 0x6060:
            case 0x6060 + kProfileStride: return among(kModes);
            case 0x6098:
            case 0x6098 + kProfileStride:
                return value == 0 ? Abort::None : among(homingMethods(variant_.hasOlderFirmware));
            default: return Abort::None;
        }
    }

    void onWritten(const Entry& entry) override {
        changeSurroundings(entry.index, static_cast<std::uint32_t>(entry.value));
        if (entry.index == 0x4001) {
            setOutputs(entry.value, kOutputPins);
        } else if (entry.index == 0x60FE || entry.index == 0x60FE + kProfileStride) {
            objects().at(0x60FE, entry.subIndex) = entry.value;
            setOutputs(profileOutputs_ >> 16, outputMask_ >> 16);
        }
        for (Axis& axis : axes_) {
            axis.onWritten(entry.index);
        }
    }

    void setOutputs(std::int64_t pins, std::int64_t mask) {
        for (const unsigned axis : {0U, 1U}) {
            const std::int64_t own = pinsOfAxis(mask & kOutputPins, axis);
            *axisOutputs_[axis] = (*axisOutputs_[axis] & ~own) | (pinsOfAxis(pins, axis) & own);
        }
    }

    std::array<Axis, 2> axes_;
    std::uint32_t inputs_ = 0;
    Time upTime_ = 0;
    Cadence cadence_;

    std::int64_t& outputPdo_ = objects().at(0x1C12, 1);
    std::int64_t& cycleTimeUs_ = objects().at(kCycleTime);
    std::int64_t& profileInputs_ = objects().at(0x60FD);
    std::int64_t& profileOutputs_ = objects().at(0x60FE, 1);
    std::int64_t& outputMask_ = objects().at(0x60FE, 2);
    std::array<std::int64_t*, 2> axisOutputs_{&objects().at(kOutputs),
                                              &objects().at(kOutputs + kRegisterStride)};
};

}  // namespace
}  // namespace tgz

std::unique_ptr<Device> makeTgzDrive(const EthercatSlaveOptions& options, std::uint32_t serial,
                                     int canBitrate) {
    return std::make_unique<tgz::Drive>(options, serial, canBitrate);
}

}  // namespace servodesk::sim::ecat
