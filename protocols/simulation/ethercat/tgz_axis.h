#pragma once

#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/drive_profile.h"
#include "protocols/simulation/ethercat/tgz_objects.h"
#include "protocols/simulation/tgz_motion/power_stage.h"
#include "protocols/simulation/tgz_motion/profile_modes.h"

namespace servodesk::sim::ecat::tgz {

/// The values of D-Mode.
enum DriveMode : std::int64_t {
    Off = 0,
    Current = 1,
    Speed = 2,
    Position = 3,
    PgSpeed = 6,
    PgPosition = 7,
    BusCurrent = 9,
    BusSpeed = 10
};

/// Bits of aDriveError.
enum ErrorBit : unsigned {
    Overvoltage = 3,
    Undervoltage = 4,
    Feedback = 12,
    Overspeed = 14,
    Following = 15,
    Trajectory = 16,
    BusLoss = 17,
    EmergencyStop = 20,
};

/// One axis of a TGZ: whom it obeys, its errors, and its registers.
class Axis {
public:
    /// The drive's objects must exist. `peer` is its other axis, and may be built later.
    Axis(Device& drive, unsigned number, const Axis& peer, const Variant& variant, bool isSpringy);

    void restart();
    /// After any of the drive's objects was written.
    void onWritten(unsigned index);
    void useOutputs(bool isNative, double interpolationS);
    void expectMoreOf(unsigned index);
    void loseOutputs();
    void run(Time time);
    bool isIdle() const { return servo_.isAsleep() && !servo_.isPowered() && !stage_.isWaiting(); }
    void showInputs();
    void showRegisters();

    ServoAxis& servo() { return servo_; }
    void raise(unsigned bit);
    void setHardwareEnable(bool isOn);
    bool hasHardwareEnable() const { return hasHardwareEnable_; }
    /// Its own four, from bit 0.
    void setInputs(unsigned bits);

private:
    enum class Commander {
        Registers,
        /// The objects of CiA 402, as SDOs and CAN PDOs write them one by one.
        Objects,
        /// EtherCAT's process data.
        Frames,
    };
    /// What makes a new set-point at each of the generator's ticks.
    enum class Source { None, PositionRegisters, PgRegisters, ProfileModes, Hold };

    /// What the registers say, in the units of the model.
    struct Settings {
        std::int64_t mode = 0;
        double ratedA = 0;
        double peakA = 0;
        double amperesPerTorqueUnit = 0;
        double highestRadS = 0;
        Counts followingLimit = 0;
        Counts followingWindow = 0;
        Time followingTime = 0;
        Time guardTime = 0;
        bool isStopInputLow = false;
        PositionScale scale;
        double radSPerVelocityUnit = 0;
        double quickStopRadS2 = 0;
        double interpolationS = 0;
        double turnsPerPgUnit = 0;
        ProfileSettings profile;
    };

    std::int64_t& reg(unsigned index) const;
    std::int64_t& profile(unsigned index, unsigned subIndex = 0) const;
    void readSettings();
    void readProfileSettings();
    void readSetpoints();
    void tune();
    unsigned modeStatusBits() const;

    // tgz_axis_commands.cpp
    /// The D-Mode that 0x6060 needs, or Off.
    std::int64_t neededMode() const;
    bool isModeMatched() const { return settings_.mode != Off && settings_.mode == neededMode(); }
    bool hasProfileMode() const { return settings_.mode == PgSpeed || settings_.mode == PgPosition; }
    void chooseCommander(unsigned writtenIndex);
    /// Unless it obeys frames, which bring their own commands.
    void obey();
    void obeyNative(double interpolationS);
    void obeyProfile(double interpolationS);
    void followProfileTarget(double interpolationS);
    void ignoreProfile();
    void obeyRegisters();
    void followPosition(Counts target, double interpolationS);
    double busCurrentLimitA() const;
    /// True if it is then free to follow set-points.
    bool switchPower(bool isEnabled);
    void setSource(Source source);
    void tick();

    void runInTicks(Time time);
    bool hasEmergencyRamp() const;
    void supervise();
    bool isEmergencyStopAsked() const;
    void clearErrors();
    std::uint8_t errorRegister() const;
    std::uint32_t status() const;

    Device& drive_;
    unsigned number_;
    const Axis& peer_;
    Variant variant_;
    bool exists_;
    ServoAxis servo_;
    PowerStage stage_{servo_};
    PowerStates states_;
    Settings settings_;
    Commander commander_ = Commander::Registers;
    Source source_ = Source::None;
    std::uint32_t errors_ = 0;
    unsigned inputs_ = 0;
    bool hasHardwareEnable_ = true;
    bool hasSoftwareEnable_ = false;
    bool expectsOutputs_ = false;
    bool hasRamped_ = false;
    bool isAtTravelLimit_ = false;
    Time sinceOutputs_ = 0;
    Time sinceFed_ = 0;
    Time sinceTarget_ = 0;
    Time outsideWindow_ = 0;
    Time untilTick_ = 0;
    /// Of IP and CSP, while they are followed.
    std::optional<Counts> followedTarget_;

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

    std::int64_t& pgMode_ = reg(kPgMode);
    std::int64_t& pgReady_ = reg(kPgReady);
    /// What the registers ask of the generator, and K-P.
    GeneratorOrder pgOrder_;
    Counts registerPosition_ = 0;
    Generator generator_;
    ProfileModes modes_{settings_.profile, servo_, generator_};
};

}  // namespace servodesk::sim::ecat::tgz
