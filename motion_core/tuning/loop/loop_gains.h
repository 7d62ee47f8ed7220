#pragma once

#include <optional>

#include "motion_core/tuning/loop/plant_model.h"

namespace servodesk::tuning {

/// (s² + 2 zeroDamping w s + w²) / (s² + 2 poleDamping w s + w²). Its depth is the ratio of the two.
struct Notch {
    double hertz = 0;
    double poleDamping = 0.7;
    double zeroDamping = 0.07;

    bool operator==(const Notch&) const = default;
};

/// A drive's position P over speed PI, in physical units.
struct LoopGains {
    double speedAPerRadS = 0;
    double integralTimeS = 0;     ///< zero for no integral
    double positionGainPerS = 0;  ///< zero while the position loop is open
    double speedFeedForward = 1;
    /// This share of the speed error goes through a first-order lag.
    double filterS = 0;
    double filterShare = 0;
    std::optional<Notch> notch;
    double sampleS = 50e-6;  ///< of the drive's speed loop, not of the bus

    /// From speed error to current command, by the discrete equations.
    Complex regulatorAt(double hertz) const;
    /// The same without the PI.
    Complex filtersAt(double hertz) const;
    /// The sum that stands for 1 / s.
    Complex integralAt(double hertz) const;

    bool operator==(const LoopGains&) const = default;
};

}  // namespace servodesk::tuning
