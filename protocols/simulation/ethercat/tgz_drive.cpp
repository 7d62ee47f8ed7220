#include "protocols/simulation/ethercat/tgz_axis.h"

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
    Housing(const EthercatSlaveOptions& options, std::uint32_t serial)
        : Device(driveModel(), options), hasTwoAxes_(options.kind == EthercatSlaveOptions::Kind::Tgz) {
        addCommunicationObjects(serial, 64);
        addObjects(objects(), hasTwoAxes_, options.alias);
    }

    bool hasTwoAxes_;
};

class Drive final : public Housing {
public:
    Drive(const EthercatSlaveOptions& options, std::uint32_t serial)
        : Housing(options, serial),
          axes_{Axis(*this, 0, axes_[1], true, options.hasSpringyLoad && !hasTwoAxes_),
                Axis(*this, 1, axes_[0], hasTwoAxes_, options.hasSpringyLoad)} {}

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

    void onWritten(const Entry& entry) override {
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

std::unique_ptr<Device> makeTgzDrive(const EthercatSlaveOptions& options, std::uint32_t serial) {
    return std::make_unique<tgz::Drive>(options, serial);
}

}  // namespace servodesk::sim::ecat
