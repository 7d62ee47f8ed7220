#pragma once

#include <optional>

#include "motion_core/generators/profile.h"
#include "protocols/simulation/ethercat/controller_memory.h"
#include "protocols/simulation/ethercat/servo_axis.h"

/// What makes a simulated TGZ's set-points. Speeds are in turns a second, and ramps in turns a second
/// squared.
namespace servodesk::sim::ecat::tgz {

constexpr Time kGeneratorTick = 250 * kMicrosecond;
constexpr double kGeneratorTickS = kGeneratorTick * 1e-9;

/// With the values of the register Type.
enum class RampType : std::uint32_t { Asymmetric, Symmetric, Harmonic, Linear };

struct GeneratorOrder {
    /// Without one it runs at `speed`, and with one it cruises at it.
    std::optional<Counts> target;
    double speed = 0;
    double acceleration = 0;
    double deceleration = 0;
    RampType type = RampType::Linear;

    static GeneratorOrder runAt(double speed, double rate) { return {{}, speed, rate, rate}; }
    bool operator==(const GeneratorOrder&) const = default;
};

/// The profile generator.
class Generator {
public:
    void takeOver(Counts position, double speed);
    /// One tick. It plans anew whenever the order differs from the last.
    void step(const GeneratorOrder& order);
    /// The encoder has got another zero.
    void shift(Counts distance);

    Counts position() const;
    double speed() const { return profile_.speed(); }
    bool isMoving() const { return profile_.isMoving(); }
    bool isBrakingToTarget() const { return order_ && order_->target && profile_.isOnLastPiece(); }
    bool restsAt(Counts target) const { return !isMoving() && position() == target; }

private:
    void plan(const GeneratorOrder& order);

    core::Profile profile_{kGeneratorTickS};
    /// The profile counts turns from here.
    Counts origin_ = 0;
    std::optional<GeneratorOrder> order_;
};

/// Sums wrap.
constexpr Counts movedBy(Counts position, Counts distance) {
    return static_cast<Counts>(static_cast<std::uint64_t>(position) + static_cast<std::uint64_t>(distance));
}

}  // namespace servodesk::sim::ecat::tgz
