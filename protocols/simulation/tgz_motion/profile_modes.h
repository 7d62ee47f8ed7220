#pragma once

#include "protocols/simulation/tgz_motion/homing.h"

namespace servodesk::sim::ecat::tgz {

constexpr std::int64_t kProfilePosition = 1;
constexpr std::int64_t kProfileVelocity = 3;
constexpr std::int64_t kProfileTorque = 4;
constexpr std::int64_t kHoming = 6;
constexpr std::int64_t kInterpolatedPosition = 7;

struct TravelLimits {
    Counts low = 0;
    Counts high = 0;

    bool areOn() const { return low < high; }
};

struct ProfileSettings {
    /// With 0x6081, 0x6083, 0x6084 and 0x6086.
    GeneratorOrder move;
    HomingSettings homing;
    TravelLimits limits;
};

/// The modes of CiA 402 that run the profile generator: profile position, profile velocity and homing.
class ProfileModes {
public:
    ProfileModes(const ProfileSettings& settings, ServoAxis& servo, Generator& generator)
        : settings_(settings), servo_(servo), generator_(generator) {}

    /// `target` and `speed` are 0x607A and 0x60FF.
    void command(std::int64_t mode, unsigned controlword, Counts target, double speed);
    /// The axis does not follow: what it was to do is dropped, and an edge of this word starts nothing.
    void abandon(unsigned controlword);
    /// For the next tick.
    GeneratorOrder next();
    /// Bits 10 to 13 of the statusword.
    unsigned statusBits(std::int64_t mode) const;
    void forgetHome() { homing_ = {}; }

private:
    void acceptSetpoint(Counts target);
    bool isHalted() const;
    bool hasArrived() const;

    const ProfileSettings& settings_;
    ServoAxis& servo_;
    Generator& generator_;
    std::int64_t mode_ = 0;
    unsigned controlword_ = 0;
    double speed_ = 0;
    std::optional<GeneratorOrder> move_;
    std::optional<GeneratorOrder> nextMove_;
    bool isAcknowledged_ = false;
    bool isLimited_ = false;
    Homing homing_;
};

}  // namespace servodesk::sim::ecat::tgz
