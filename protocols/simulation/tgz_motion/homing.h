#pragma once

#include "protocols/simulation/tgz_motion/generator.h"

namespace servodesk::sim::ecat::tgz {

struct HomingSettings {
    std::int64_t method = 0;
    double switchSpeed = 0;
    double zeroSpeed = 0;
    double acceleration = 0;
    /// What the position reads at the home.
    Counts offset = 0;
};

/// In the order of 0x60E3.
std::span<const std::int8_t> homingMethods(bool hasOlderFirmware);
/// As the surroundings' register shows them.
unsigned switchesAt(double shaftTurns);

/// A search for the home, against the marks of tgz_surroundings.h. It ends at rest on the home.
class Homing {
public:
    void start(const HomingSettings& settings, const ServoAxis& servo);
    void interrupt();
    /// For the next tick. At the home it gives the encoder and the generator their new zero.
    GeneratorOrder next(ServoAxis& servo, Generator& generator);

    bool isRunning() const { return phase_ > Phase::Failed; }
    bool isAttained() const { return phase_ == Phase::Attained; }
    bool hasFailed() const { return phase_ == Phase::Failed; }

private:
    enum class Phase { Idle, Attained, Failed, ToSwitch, OffSwitch, ToIndex, ToHome };

    void advance(const ServoAxis& servo);
    void latch(double shaftTurns, const ServoAxis& servo);

    HomingSettings settings_;
    Phase phase_ = Phase::Idle;
    /// The direction in which the switch is active: 1 or -1.
    double side_ = 1;
    double edgeTurns_ = 0;
    Counts home_ = 0;
};

}  // namespace servodesk::sim::ecat::tgz
