#pragma once

#include <cmath>
#include <utility>

namespace servodesk::camming {

/// The DAC's value at 10 V.
inline constexpr double kFullScaleBits = 32767;

/// PID+FF. Errors are in counts, speeds in counts/s, and its terms in bits of the DAC.
struct Regulator {
    struct Gains {
        double bitsPerSpeed = 0;
        double bitsPerCount = 0;
        double integralShare = 0;  ///< of P, each sample; 0 switches it off
        double derivativeSamples = 0;
    };

    /// The sum, which may be beyond full scale.
    double step(const Gains& gains, double error, double speed, double offsetBits) {
        feedForward = gains.bitsPerSpeed * speed;
        const double before = std::exchange(proportional, gains.bitsPerCount * error);
        derivative = (proportional - before) * gains.derivativeSamples;
        const double others = feedForward + proportional + derivative + offsetBits;
        const double grown = integral + proportional * gains.integralShare;
        if (gains.integralShare == 0) {
            integral = 0;
        } else if (std::abs(others + grown) <= kFullScaleBits) {
            integral = grown;
        } else {
            return others + grown;
        }
        return others + integral;
    }

    double feedForward = 0;
    double proportional = 0;
    double integral = 0;
    double derivative = 0;
};

}  // namespace servodesk::camming
