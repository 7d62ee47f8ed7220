#include "motion_core/tuning/loop/predicted_step.h"

#include <array>
#include <cmath>

#include "motion_core/control/pi_regulator.h"

namespace servodesk::tuning {
namespace {

/// 1 + first s + second s²
struct Polynomial {
    double first = 0;
    double second = 0;
};

Polynomial polynomialOf(double hertz, double damping) {
    const double radS = kRadPerCycle * hertz;
    return {2 * damping / radS, 1 / (radS * radS)};
}

/// One polynomial over another, by the bilinear transform.
class Section {
public:
    Section(Polynomial above, Polynomial below, double stepS)
        : above_(termsOf(above, stepS)), below_(termsOf(below, stepS)) {}

    double step(double input) {
        const double output = (above_[0] * input + memory_[0]) / below_[0];
        memory_ = {above_[1] * input - below_[1] * output + memory_[1],
                   above_[2] * input - below_[2] * output};
        return output;
    }

private:
    static std::array<double, 3> termsOf(Polynomial polynomial, double stepS) {
        const double first = polynomial.first * 2 / stepS;
        const double second = polynomial.second * 4 / (stepS * stepS);
        return {1 + first + second, 2 - 2 * second, 1 - first + second};
    }

    std::array<double, 3> above_;
    std::array<double, 3> below_;
    std::array<double, 2> memory_{};
};

/// The plant in time. Holding a step delays by half of it, which is taken off the dead time.
class SteppedPlant {
public:
    SteppedPlant(const PlantModel& plant, double stepS)
        : plant_(plant),
          stepS_(stepS),
          delaySteps_(std::max(0.0, plant.delayS / stepS - 0.5)),
          commands_(static_cast<std::size_t>(delaySteps_) + 2),
          currentLoop_({}, {plant.currentLagS, plant.currentLagS2}, stepS) {
        modes_.reserve(plant.modes.size());
        for (const Mode& mode : plant.modes) {
            modes_.emplace_back(polynomialOf(mode.antiResonanceHz, mode.antiResonanceDamping),
                                polynomialOf(mode.resonanceHz, mode.resonanceDamping), stepS);
        }
    }

    void step(double commandA) {
        const std::size_t size = commands_.size();
        newest_ = (newest_ + 1) % size;
        commands_[newest_] = commandA;
        const double delayedA = std::lerp(commands_[(newest_ + 2) % size], commands_[(newest_ + 1) % size],
                                          delaySteps_ - static_cast<double>(size - 2));
        slowRadS_ += (speedRadS - slowRadS_) * std::min(1.0, kRadPerCycle * plant_.backEmfCornerHz * stepS_);
        currentA = currentLoop_.step(delayedA - plant_.backEmfAPerRadS * (speedRadS - slowRadS_));
        double torqueNm = plant_.torqueNmPerA * currentA - plant_.viscousNmPerRadS * speedRadS;
        for (Section& mode : modes_) {
            torqueNm = mode.step(torqueNm);
        }
        const double gainedRadS = torqueNm / plant_.inertiaKgM2 * stepS_;
        angleRad += (speedRadS + gainedRadS / 2) * stepS_;
        speedRadS += gainedRadS;
    }

    double currentA = 0;
    double speedRadS = 0;
    double angleRad = 0;

private:
    const PlantModel& plant_;
    double stepS_;
    double delaySteps_;
    std::vector<double> commands_;
    std::size_t newest_ = 0;
    Section currentLoop_;
    std::vector<Section> modes_;
    double slowRadS_ = 0;
};

double fittingDurationS(const PlantModel& plant, const LoopGains& gains, const StepRequest& request) {
    const double accelerationPerA = plant.torqueNmPerA / plant.inertiaKgM2;
    double slowestS =
        std::max(gains.integralTimeS, 1 / (gains.speedAPerRadS * plant.gainScale * accelerationPerA));
    if (request.loop == Loop::Position) {
        slowestS = std::max(slowestS, 1 / gains.positionGainPerS);
    }
    if (!plant.modes.empty()) {
        slowestS = std::max(slowestS, 2 / plant.modes.front().antiResonanceHz);
    }
    double limitedS = 0;
    if (request.currentLimitA > 0) {
        limitedS = std::abs(request.height) / (accelerationPerA * request.currentLimitA);
        limitedS = request.loop == Loop::Position ? 4 * std::sqrt(limitedS) : limitedS;
    }
    return std::clamp(8 * slowestS + limitedS, 0.02, 4.0) + request.rampS;
}

StepMetrics metricsOf(const PredictedStep& step, double height) {
    Trace trace;
    for (std::size_t at = 0; at < step.timesS.size(); ++at) {
        trace.append(fromSeconds(step.timesS[at]), step.response[at]);
    }
    return measureStep(trace, {.times = *trace.timeSpan(), .to = height}).value_or(StepMetrics{});
}

}  // namespace

PredictedStep predictStep(const PlantModel& plant, const LoopGains& gains, const StepRequest& request) {
    constexpr double kFinestStepS = 12.5e-6;
    constexpr double kMostSteps = 80000;
    constexpr std::size_t kPoints = 2000;
    constexpr double kRunawayHeights = 10;
    const double durationS =
        request.durationS > 0 ? request.durationS : fittingDurationS(plant, gains, request);
    if (!(durationS > 0 && std::isfinite(durationS) && plant.inertiaKgM2 > 0)) {
        return {};
    }
    const double stepS = std::max(kFinestStepS, durationS / kMostSteps);
    const auto steps = static_cast<std::size_t>(durationS / stepS);
    const std::size_t stride = steps / kPoints + 1;
    const double limitA =
        request.currentLimitA > 0 ? request.currentLimitA : std::numeric_limits<double>::max();
    const bool isPosition = request.loop == Loop::Position;

    SteppedPlant machine(plant, stepS);
    PiRegulator regulator(stepS);
    const double gain = gains.speedAPerRadS * plant.gainScale;
    const PiGains pi{gain, gains.integralTimeS > 0 ? gain / gains.integralTimeS : 0};
    Section notch({}, {}, stepS);
    if (gains.notch) {
        notch = Section(polynomialOf(gains.notch->hertz, gains.notch->zeroDamping),
                        polynomialOf(gains.notch->hertz, gains.notch->poleDamping), stepS);
    }
    double lagged = 0;
    PredictedStep result;
    for (std::size_t step = 0; step <= steps; ++step) {
        const double timeS = static_cast<double>(step) * stepS;
        const double response = isPosition ? machine.angleRad : machine.speedRadS;
        if (step % stride == 0) {
            result.timesS.push_back(timeS);
            result.response.push_back(response);
            result.currentA.push_back(machine.currentA);
            if (!(std::abs(response) < kRunawayHeights * std::abs(request.height))) {
                break;
            }
        }
        const double ramp = timeS < request.rampS ? request.height / request.rampS : 0;
        double error = (timeS < request.rampS ? ramp * timeS : request.height) - response;
        if (isPosition) {
            error = gains.positionGainPerS * error + gains.speedFeedForward * ramp - machine.speedRadS;
        }
        lagged += (error - lagged) * stepS / (gains.filterS + stepS);
        const double commandA =
            regulator.step(notch.step(std::lerp(error, lagged, gains.filterShare)), pi, limitA);
        machine.step(commandA);
        result.isSaturated = result.isSaturated || std::abs(commandA) >= limitA;
        result.peakCurrentA = std::max(result.peakCurrentA, std::abs(machine.currentA));
    }
    result.metrics = metricsOf(result, request.height);
    return result;
}

}  // namespace servodesk::tuning
