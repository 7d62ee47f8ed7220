#pragma once

#include <array>
#include <limits>

#include "motion_core/tuning/loop/prediction.h"
#include "motion_core/tuning/refusal.h"

namespace servodesk::tuning {

struct MarginLimits {
    double peakSensitivity = 2;
    double firstPhaseMarginDeg = 45;
    double otherPhaseMarginsDeg = 30;
    double gainMarginDb = 6;
    /// They must also hold with the modes this much higher and lower.
    double modeShift = 0.1;
};

enum class Limit { None, Stability, PeakSensitivity, PhaseMargin, GainMargin, MeasuredBand, Register };

/// The first that these margins break.
Limit brokenLimit(const Margins& margins, const MarginLimits& limits);
/// Over each plant, as it is and with its modes shifted, and over both loops if there is a position gain.
Limit brokenLimit(std::span<const PlantModel> plants, const LoopGains& gains, const MarginLimits& limits);

/// What a register can hold, in the gain's physical unit.
struct GainRange {
    double step = 0;
    double most = std::numeric_limits<double>::infinity();
};

struct SearchOptions {
    /// Its filters, feed-forward and sample time are kept.
    LoopGains base;
    GainRange speedGain;
    GainRange integralTime;
    GainRange positionGain;
    MarginLimits limits;
};

struct Proposal {
    LoopGains gains;
    /// On the first plant, as it is.
    Margins speed;
    Margins position;
    double worstPeakSensitivity = 0;
    /// What a higher speed gain would break.
    Limit limitedBy = Limit::None;
    double accelerationFeedForwardAPerRadS2 = 0;
};

/// The highest speed gain within the limits for all plants, with its integral time and position gain.
/// With w the lower of the rigid body's crossover and the anti-resonance, they are 4 / w and at most w / 4.
Outcome<Proposal> highestGains(std::span<const PlantModel> plants, const SearchOptions& options);

enum class Stiffness { Soft, Normal, Stiff };
inline constexpr std::array<double, 3> kPeakSensitivities{1.4, 1.7, 2.0};

/// By Stiffness, for measured plants: with a reserve for their errors, and no trust in friction. Refuses if
/// a crossover lies among grey lines.
Outcome<std::array<Proposal, 3>> proposeGains(std::span<const PlantModel> plants,
                                              const SearchOptions& options);

struct NotchAdvice {
    Proposal with;  ///< its gains hold the notch
    Proposal without;
};

/// None if no notch raises the gain by a tenth in the worst case. It takes some tenths of a second.
std::optional<NotchAdvice> adviseNotch(std::span<const PlantModel> plants, const SearchOptions& options);

}  // namespace servodesk::tuning
