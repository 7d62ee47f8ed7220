#pragma once

#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/drive_profile.h"
#include "protocols/simulation/ethercat/tgz_objects.h"

namespace servodesk::sim::ecat::tgz {

/// One axis of a TGZ: whom it obeys, its errors, and its registers.
class Axis {
public:
    /// The drive's objects must exist. `peer` is its other axis, and may be built later.
    Axis(Device& drive, unsigned number, const Axis& peer, bool exists, bool isSpringy);

    void restart();
    /// After any of the drive's objects was written.
    void onWritten(unsigned index);
    void useOutputs(bool isNative, double interpolationS);
    void loseOutputs();
    void run(Time time);
    bool isIdle() const { return servo_.isAsleep() && !servo_.isPowered() && settings_.guardTime == 0; }
    void showInputs();
    void showRegisters();

    ServoAxis& servo() { return servo_; }
    void raise(unsigned bit);
    void setHardwareEnable(bool isOn);
    bool hasHardwareEnable() const { return hasHardwareEnable_; }
    /// Its own four, from bit 0.
    void setInputs(unsigned bits);

private:
    /// What the registers say, in the units of the model.
    struct Settings {
        std::int64_t mode = 0;
        double ratedA = 0;
        double peakA = 0;
        double highestRadS = 0;
        Counts followingLimit = 0;
        Time guardTime = 0;
        bool isStopInputLow = false;
        PositionScale scale;
        double radSPerVelocityUnit = 0;
    };

    std::int64_t& reg(unsigned index) const;
    std::int64_t& profile(unsigned index, unsigned subIndex = 0) const;
    void readSettings();
    void tune();

    bool isBusObeyed(bool isNative) const;
    void obeyNative(double interpolationS);
    void obeyProfile(double interpolationS);
    void obeyRegisters();
    void followPosition(Counts target, double interpolationS);
    double busCurrentLimitA() const;
    /// True if it is then free to follow set-points.
    bool switchPower(bool isEnabled);

    void supervise();
    bool isEmergencyStopAsked() const;
    void clearErrors();
    std::uint8_t errorRegister() const;
    std::uint32_t status() const;

    Device& drive_;
    unsigned number_;
    const Axis& peer_;
    bool exists_;
    ServoAxis servo_;
    PowerStates states_;
    Settings settings_;
    std::uint32_t errors_ = 0;
    unsigned inputs_ = 0;
    bool hasHardwareEnable_ = true;
    bool hasSoftwareEnable_ = false;
    bool isOnBus_ = false;
    bool hasRamped_ = false;
    Time sinceOutputs_ = 0;
    Time sinceFed_ = 0;

    // The objects of every cycle, looked up once.
    std::int64_t& nativeSetpoint_ = reg(kNativeSetpoint);
    std::int64_t& nativeControl_ = reg(kNativeControl);
    std::int64_t& nativeCurrent_ = reg(kNativeCurrent);
    std::int64_t& currentLimit_ = reg(kCurrentLimit);
    std::int64_t& nativePosition_ = reg(kNativePosition);
    std::int64_t& nativeStatus_ = reg(kNativeStatus);
    std::int64_t& nativeActualCurrent_ = reg(kNativeActualCurrent);
    std::int64_t& nativeMapped_ = reg(kNativeMapped);
    std::int64_t& digitalOutputs_ = reg(kOutputs);
    std::int64_t& shortStatus_ = drive_.objects().at(0x4003, number_ + 1);
    std::int64_t& controlword_ = profile(0x6040);
    std::int64_t& statusword_ = profile(0x6041);
    std::int64_t& operationMode_ = profile(0x6060);
    std::int64_t& actualPosition_ = profile(0x6064);
    std::int64_t& actualVelocity_ = profile(0x606C);
    std::int64_t& targetTorque_ = profile(0x6071);
    std::int64_t& actualTorque_ = profile(0x6077);
    std::int64_t& targetPosition_ = profile(0x607A);
    std::int64_t& torqueOffset_ = profile(0x60B2);
    std::int64_t& targetVelocity_ = profile(0x60FF);
};

}  // namespace servodesk::sim::ecat::tgz
