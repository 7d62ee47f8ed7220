#pragma once

#include <complex>
#include <numbers>
#include <vector>

namespace servodesk::tuning {

using Complex = std::complex<double>;
constexpr double kRadPerCycle = 2 * std::numbers::pi;
/// Lines below it are shown grey.
constexpr double kGoodCoherence = 0.9;

struct ResponsePoint {
    double hertz = 0;
    Complex value;
    double coherence = 1;
};

/// A spring, as the motor feels it.
struct Mode {
    double antiResonanceHz = 0;
    double antiResonanceDamping = 0;
    double resonanceHz = 0;
    double resonanceDamping = 0;
};

/// What the speed regulator acts on: from its current command in A to the speed that it sees, in rad/s.
struct PlantModel {
    double torqueNmPerA = 0;
    double inertiaKgM2 = 0;  ///< motor plus load
    /// Includes what dry friction amounts to at the test's amplitude, if the shaft reversed.
    double viscousNmPerRadS = 0;
    std::vector<Mode> modes;  ///< the lowest first; none if the load is rigid within the band

    /// The closed current loop is 1 / (1 + currentLagS s + currentLagS2 s²).
    double currentLagS = 0;
    double currentLagS2 = 0;
    /// All dead time inside the drive's loop, with its sampling and holding. Never the bus's.
    double delayS = 0;
    /// The current that the induced voltage takes away above the corner, where the integral cannot follow.
    double backEmfAPerRadS = 0;
    double backEmfCornerHz = 80;
    /// The loop gain measured, over that which the registers' units promise.
    double gainScale = 1;

    /// Measurement over model at each line: 1 unless they differ by more than the noise.
    std::vector<ResponsePoint> corrections;
    /// Nothing is known above it. Zero for a model that was not measured.
    double highestHz = 0;

    /// From the true current to the true speed.
    Complex mechanicsAt(double hertz) const;
    Complex currentLoopAt(double hertz) const;
    Complex backEmfAt(double hertz) const;
    /// The whole of it, with the corrections.
    Complex at(double hertz) const;

    double summedLagS() const { return currentLagS + delayS; }
    /// What is left when every spring is cut.
    double motorInertiaKgM2() const;
    /// With each mode's frequencies multiplied, and no corrections.
    PlantModel shifted(double factor) const;
};

/// A motor and a load on a spring, with an ideal drive.
PlantModel twoMassPlant(double torqueNmPerA, double motorKgM2, double loadKgM2, double antiResonanceHz,
                        double antiResonanceDamping);

}  // namespace servodesk::tuning
