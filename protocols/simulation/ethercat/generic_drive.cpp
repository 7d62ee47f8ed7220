#include <algorithm>
#include <cmath>

#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/drive_profile.h"
#include "protocols/simulation/ethercat/touch_probe.h"

namespace servodesk::sim::ecat {
namespace {

constexpr std::int64_t kGenericUnitsPerTurn = 1 << 17;
constexpr PositionScale kGenericScale{(std::int64_t{1} << 32) / kGenericUnitsPerTurn, 1};
/// Torques are in thousandths of the rated one, which takes 5 A.
constexpr double kAmpsPerTorqueUnit = 0.005;

constexpr std::uint16_t kBusLostCode = 0x8100;
constexpr std::uint16_t kOverspeedCode = 0x8400;
constexpr std::uint16_t kFollowingCode = 0x8611;
constexpr std::uint16_t kInjectedCodes = 0xFF00;

constexpr ObjectSpec kGenericObjects[] = {
    {0x2001, 0, "User value, 64 bits", DataType::I64, Access::Setting},
    {0x2002, 0, "User value, 32 bits", DataType::I32, Access::Setting},
    {0x2003, 0, "User value, 16 bits", DataType::I16, Access::Setting},
    {0x2004, 0, "User value, 8 bits", DataType::I8, Access::Setting},
    {0x603F, 0, "Error code", DataType::U16, Access::Input},
    {0x6062, 0, "Position demand value", DataType::I32, Access::Input},
    {0x6065, 0, "Following error window", DataType::U32, Access::Setting, 2 * kGenericUnitsPerTurn},
    {0x6072, 0, "Max torque", DataType::U16, Access::Output, 4000},
    {0x6073, 0, "Max current", DataType::U16, Access::Read, 4000},
    {0x6075, 0, "Motor rated current", DataType::U32, Access::Read, 5000},
    {0x6076, 0, "Motor rated torque", DataType::U32, Access::Read, 500},
    {0x6078, 0, "Current actual value", DataType::I16, Access::Input},
    {0x6079, 0, "DC link circuit voltage", DataType::U32, Access::Input, 320'000},
    {0x6080, 0, "Max motor speed", DataType::U32, Access::Setting, 8000},
    {0x6085, 0, "Quick stop deceleration", DataType::U32, Access::Setting, 200 * kGenericUnitsPerTurn, 1},
    {0x608F, 1, "Encoder increments", DataType::U32, Access::Read, kGenericUnitsPerTurn},
    {0x608F, 2, "Motor revolutions", DataType::U32, Access::Read, 1},
    {0x60B8, 0, "Touch probe function", DataType::U16, Access::Output},
    {0x60B9, 0, "Touch probe status", DataType::U16, Access::Input},
    {0x60BA, 0, "Touch probe 1 positive edge", DataType::I32, Access::Input},
    {0x60BB, 0, "Touch probe 1 negative edge", DataType::I32, Access::Input},
    {0x60BC, 0, "Touch probe 2 positive edge", DataType::I32, Access::Input},
    {0x60BD, 0, "Touch probe 2 negative edge", DataType::I32, Access::Input},
    {0x60D5, 0, "Touch probe 1 positive edges", DataType::U16, Access::Input},
    {0x60D6, 0, "Touch probe 1 negative edges", DataType::U16, Access::Input},
    {0x60D7, 0, "Touch probe 2 positive edges", DataType::U16, Access::Input},
    {0x60D8, 0, "Touch probe 2 negative edges", DataType::U16, Access::Input},
    {0x6502, 0, "Supported drive modes", DataType::U32, Access::Read, 0x0380},
};

DeviceModel genericModel() {
    using Use = SyncManagerLayout::Use;
    return {.name = "Simulated CiA 402 drive",
            .vendor = kSimulatedVendor,
            .product = kSimulatedDriveProduct,
            .syncManagers = {{Use::MailboxOut, 0x1000, 0x26},
                             {Use::MailboxIn, 0x1080, 0x22},
                             {Use::Outputs, 0x1100, 0x64},
                             {Use::Inputs, 0x1800, 0x20}},
            .mailboxBytes = 128,
            .smallestMailboxBytes = 128,
            .clockBytes = 4,
            .shortestCycle = 100 * kMicrosecond,
            .hasFullCoe = true};
}

/// One axis in the three cyclic modes.
class GenericDrive final : public Device {
public:
    GenericDrive(const EthercatSlaveOptions& options, std::uint32_t serial)
        : Device(genericModel(), options), servo_(options.hasSpringyLoad) {
        constexpr std::size_t kMostMapped = 16;
        addCommunicationObjects(serial, 8);
        ObjectDictionary& all = objects();
        all.add(driveProfileObjects());
        all.add(kGenericObjects);
        all.add({0x1008, 0, "Device name", DataType::Text})
            .bytes.assign(model().name.begin(), model().name.end());
        all.add({0x2000, 0, "User data", DataType::Octets, Access::Command}).bytes.resize(300);
        all.addList({0x1600, 0, "Outputs", DataType::U32, Access::Layout},
                    std::array{0x60400010U, 0x607A0020U}, kMostMapped);
        all.addList({0x1A00, 0, "Inputs", DataType::U32, Access::Layout},
                    std::array{0x60410010U, 0x60640020U}, kMostMapped);
        all.addList({0x1C12, 0, "Output assignment", DataType::U16, Access::Layout}, std::array{0x1600U});
        all.addList({0x1C13, 0, "Input assignment", DataType::U16, Access::Layout}, std::array{0x1A00U});
    }

    void useOutputs(Cadence cadence) override {
        const unsigned controlword = lowWord(at(0x6040));
        if (states_.takeReset(controlword) && at(0x603F) != 0) {
            at(0x603F) = 0;
            reportReset(0);
            states_.follow(false, false);
        }
        states_.obey(hasHardwareEnable_ ? controlword : 0);
        applyState();
        armProbes();
        if (states_.isEnabled()) {
            followSetpoints(cadence);
        }
    }

    void loseOutputs() override {
        if (states_.isEnabled()) {
            trip(kBusLostCode);
        }
        states_.disable();
        applyState();
        at(0x60FE, 1) = 0;
    }

    void showInputs() override {
        const std::int64_t position = kGenericScale.toUnits(servo_.position());
        const std::int64_t error = kGenericScale.toUnits(servo_.followingError());
        at(0x6041) = states_.statusword(at(0x6060) >= kCyclicPosition);
        at(0x6061) = at(0x6060);
        at(0x6062) = position + error;
        at(0x6064) = position;
        at(0x606B) = std::llrint(servo_.speedReferenceRadS() / kGenericScale.radPerUnit());
        at(0x606C) = std::llrint(servo_.speedRadS() / kGenericScale.radPerUnit());
        at(0x6077) = at(0x6078) = std::llrint(servo_.currentA() / kAmpsPerTorqueUnit);
        at(0x60B9) = probes_[0].status() | probes_[1].status() << 8U;
        at(0x60F4) = error;
        at(0x60FD) = inputs_ << 16U;
    }

    void run(Time time) override {
        if (servo_.isAsleep()) {
            return;
        }
        const std::int64_t turnBefore = servo_.position() >> 32;
        servo_.run(toSeconds(Nanoseconds(time)));
        const std::int64_t turn = servo_.position() >> 32;
        for (unsigned probe = 0; probe < probes_.size(); ++probe) {
            if (turn != turnBefore && probes_[probe].watchesZeroPulse()) {
                latch(probe, true, std::max(turn, turnBefore) * kGenericUnitsPerTurn);
            }
        }
        if (std::abs(kGenericScale.toUnits(servo_.followingError())) > at(0x6065)) {
            trip(kFollowingCode);
        } else if (std::abs(servo_.speedRadS()) > real(0x6080) * kRadSPerRpm) {
            trip(kOverspeedCode);
        }
        states_.follow(at(0x603F) != 0, servo_.isPowered());
    }

    bool isIdle() const override { return servo_.isAsleep(); }
    ServoAxis* servo(std::size_t axis) override { return axis == 0 ? &servo_ : nullptr; }
    void injectFault(std::size_t /*axis*/, unsigned bit) override { trip(lowWord(kInjectedCodes + bit)); }

    void setHardwareEnable(std::size_t /*axis*/, bool isOn) override {
        hasHardwareEnable_ = isOn;
        if (!isOn) {
            states_.disable();
            servo_.setPower(false);
        }
    }

    void setInputs(std::uint32_t bits) override {
        for (unsigned probe = 0; probe < probes_.size(); ++probe) {
            if (((bits ^ inputs_) >> probe & 1U) != 0 && !probes_[probe].watchesZeroPulse()) {
                latch(probe, (bits >> probe & 1U) != 0, kGenericScale.toUnits(servo_.position()));
            }
        }
        inputs_ = bits;
    }

    std::uint32_t outputs() override { return lowWord((at(0x60FE, 1) & at(0x60FE, 2)) >> 16); }

private:
    std::int64_t& at(unsigned index, unsigned subIndex = 0) { return objects().at(index, subIndex); }
    double real(unsigned index, unsigned subIndex = 0) { return static_cast<double>(at(index, subIndex)); }

    void onRestart() override {
        servo_.setPower(false);
        states_ = {};
        probes_ = {};
    }

    Abort vet(const Entry& entry, std::int64_t value) override {
        const bool isMode = value == 0 || (value >= kCyclicPosition && value <= kCyclicTorque);
        return entry.index == 0x6060 && !isMode ? Abort::Range : Abort::None;
    }

    void onWritten(const Entry& /*entry*/) override { armProbes(); }

    void armProbes() {
        probes_[0].setFunction(lowByte(at(0x60B8)));
        probes_[1].setFunction(lowByte(at(0x60B8) >> 8));
    }

    void latch(unsigned probe, bool isRising, std::int64_t position) {
        if (probes_[probe].catches(isRising)) {
            const unsigned slot = 2 * probe + (isRising ? 0 : 1);
            at(0x60BA + slot) = position;
            ++at(0x60D5 + slot);
        }
    }

    void applyState() {
        const bool hasFault = at(0x603F) != 0;
        if (hasFault || states_.isQuickStopping()) {
            servo_.stop(real(0x6085) * kGenericScale.radPerUnit());
        } else {
            servo_.setPower(states_.isEnabled());
        }
        states_.follow(hasFault, servo_.isPowered());
    }

    void followSetpoints(Cadence cadence) {
        const std::int64_t mode = at(0x6060);
        const double torque = real(0x60B2) + (mode == kCyclicTorque ? real(0x6071) : 0);
        servo_.setCurrent(torque * kAmpsPerTorqueUnit,
                          std::min(real(0x6072), real(0x6073)) * kAmpsPerTorqueUnit);
        if (mode == kCyclicPosition) {
            const Time period = fromSeconds(real(0x60C2, 1) * std::pow(10, real(0x60C2, 2))).count();
            servo_.followPosition(kGenericScale.nearest(at(0x607A), servo_.position()),
                                  interpolationS(cadence, period));
        } else if (mode == kCyclicTorque) {
            servo_.followCurrent();
        } else {
            servo_.followSpeed(mode == kCyclicVelocity ? real(0x60FF) * kGenericScale.radPerUnit() : 0);
        }
    }

    void trip(std::uint16_t code) {
        if (at(0x603F) == 0) {
            at(0x603F) = code;
            reportError(code, 0, code == kBusLostCode ? 0x11 : 0x01);
            applyState();
        }
    }

    ServoAxis servo_;
    PowerStates states_;
    std::array<TouchProbe, 2> probes_;
    std::uint32_t inputs_ = 0;
    bool hasHardwareEnable_ = true;
};

}  // namespace

std::unique_ptr<Device> makeGenericDrive(const EthercatSlaveOptions& options, std::uint32_t serial) {
    return std::make_unique<GenericDrive>(options, serial);
}

}  // namespace servodesk::sim::ecat
