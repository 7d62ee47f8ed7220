#pragma once

#include <span>

#include "motion_core/tuning/loop/plant_model.h"
#include "motion_core/tuning/refusal.h"

namespace servodesk::tuning {

/// Equally long and evenly sampled; NaN is a lost sample. The mean speed should be constant within one:
/// give each direction of travel as a record of its own, from the same phase. One period is enough.
struct ExcitedRecord {
    std::vector<double> excitationA;  ///< as sent
    std::vector<double> currentA;     ///< the total command, or the measured current
    std::vector<double> motion;       ///< in rad/s, or rad
};

/// A PositionDifference is the step from the sample before, per second: a speed that is half a sample late.
enum class Motion { Speed, Position, PositionDifference };

struct ResponseOptions {
    double sampleS = 0;
    std::size_t period = 0;  ///< in samples
    Motion motion = Motion::Speed;
    double currentLimitA = 0;  ///< zero if unknown: flat tops still show saturation
};

/// At one excited frequency, for an excitation of 1 A.
struct ResponseLine {
    double hertz = 0;
    Complex current;
    Complex speed;
    double currentCoherence = 0;
    double speedCoherence = 0;
    /// Of the two means, by noise and distortion.
    double currentVariance = 0;
    double speedVariance = 0;
    Complex covariance;  ///< of the speed with the conjugate current

    Complex plant() const { return speed / current; }
    double coherence() const { return std::min(currentCoherence, speedCoherence); }
    /// Of plant(), over its square.
    double relativeVariance() const;
    /// Averaging has made it good for a fit, even if it is grey.
    bool isUsable() const { return relativeVariance() < 0.1; }
};

/// The means of a period that was used.
struct OperatingPoint {
    double speedRadS = 0;
    double currentA = 0;
    double reversedShare = 0;  ///< of samples that moved against the mean, or not at all
};

/// Beyond it, figures may change with the amplitude by a few per cent.
constexpr double kNotableDistortion = 0.03;

struct FrequencyResponse {
    double sampleS = 0;
    std::vector<ResponseLine> lines;
    std::vector<OperatingPoint> operatingPoints;
    std::size_t periods = 0;  ///< averaged
    std::size_t saturatedPeriods = 0;
    /// What repeats between the lines, relative to the speed on them. Zero for a linear machine.
    double distortion = 0;

    double coherentShare() const;
};

/// Leaves out periods with a start-up transient, a changing amplitude, lost samples or saturation. Two must
/// remain. All records must have the same lines.
Outcome<FrequencyResponse> frequencyResponse(std::span<const ExcitedRecord> records,
                                             const ResponseOptions& options);

}  // namespace servodesk::tuning
