#include "motion_core/tuning/identify/drive_fit.h"

#include <cmath>

#include "motion_core/tuning/quantile.h"

namespace servodesk::tuning {
namespace {

/// The unknowns that follow the plant's.
enum DriveUnknown : std::size_t {
    GainScale,
    BackEmf,
    BackEmfCorner,
    BusDelay,
    Skew,
    Ripple,
    RippleShare,
    DriveUnknowns
};

constexpr double kUsualCornerHz = 80;
/// The rate at which the induced voltage would stop the bare motor.
constexpr double kUsualBackEmfPerS = 20;

class DriveFitter {
public:
    DriveFitter(const FrequencyResponse& response, const LoopGains& gains) : response_(response) {
        for (const ResponseLine& line : response.lines) {
            regulators_.push_back(bothRegulatorsAt(gains, line.hertz));
            const auto weight = [](Complex value, double variance) {
                return 1 / std::sqrt(variance + kModelError * kModelError * std::norm(value) + 1e-30);
            };
            currentWeights_.push_back(weight(line.current, line.currentVariance));
            speedWeights_.push_back(weight(line.speed, line.speedVariance));
        }
    }

    /// Where the loop has gain, the regulator's output nearly cancels the excitation.
    double roughGainScale() const {
        std::vector<double> scales;
        for (std::size_t at = 0; at < regulators_.size() && scales.size() < 8; ++at) {
            if (const ResponseLine& line = response_.lines[at]; line.speedCoherence >= kGoodCoherence) {
                scales.push_back(std::abs((1.0 - line.current) / (line.speed * regulators_[at])));
            }
        }
        return std::clamp(medianOf(scales), 0.01, 100.0);
    }

    void addResiduals(const PlantModel& plant, const BusPath& path, std::vector<double>& out) const {
        for (std::size_t at = 0; at < regulators_.size(); ++at) {
            const ResponseLine& line = response_.lines[at];
            const BusResponse model = responseOverBus(plant, path, regulators_[at], line.hertz);
            addRobustly(currentWeights_[at] * (line.current - model.current), out);
            addRobustly(speedWeights_[at] * (line.speed - model.speed), out);
        }
    }

    DelayMatch busDelayFor(const PlantModel& plant) const {
        std::vector<PhaseSample> ratios;
        for (std::size_t at = 0; at < regulators_.size(); ++at) {
            if (const ResponseLine& line = response_.lines[at]; line.isUsable()) {
                const BusResponse model =
                    responseOverBus(plant, {response_.sampleS}, regulators_[at], line.hertz);
                ratios.push_back({line.hertz, line.speed / model.speed, 1});
            }
        }
        return bestDelay(ratios, response_.sampleS);
    }

private:
    const FrequencyResponse& response_;
    std::vector<Complex> regulators_;
    std::vector<double> currentWeights_;
    std::vector<double> speedWeights_;
};

DriveFit roughDrive(const DriveFitter& fitter, PlantModel plant, double sampleS) {
    DriveFit best;
    double leastCost = std::numeric_limits<double>::infinity();
    plant.gainScale = fitter.roughGainScale();
    plant.currentLagS2 = 0;
    for (const double lagS : {0.1e-3, 0.25e-3, 0.6e-3, 1.5e-3}) {
        for (const double delayS : {0.05e-3, 0.25e-3, 0.5e-3, 1e-3, 2e-3}) {
            plant.currentLagS = lagS;
            plant.delayS = delayS;
            const BusPath path{sampleS, fitter.busDelayFor(plant).delayS};
            std::vector<double> residuals;
            fitter.addResiduals(plant, path, residuals);
            double cost = 0;
            for (const double residual : residuals) {
                cost += residual * residual;
            }
            if (!(cost >= leastCost)) {
                leastCost = cost;
                best = {{plant}, path};
            }
        }
    }
    return best;
}

void setDriveValues(DriveFit& drive, std::span<const double> values) {
    PlantModel& plant = drive.fit.plant;
    BusPath& path = drive.path;
    setPlantValues(plant, values);
    const std::span<const double> own = values.last(DriveUnknowns);
    plant.gainScale = std::exp(own[GainScale]);
    plant.backEmfAPerRadS = own[BackEmf] * kUsualBackEmfPerS * plant.motorInertiaKgM2() / plant.torqueNmPerA;
    plant.backEmfCornerHz = kUsualCornerHz * std::exp(own[BackEmfCorner]);
    path.delayS = own[BusDelay] * path.sampleS;
    path.skewS = own[Skew] * path.sampleS;
    // That of a first-order lag, which is T² / (12 lag) for a long lag and T / 2 for none.
    const double ratio = path.sampleS / plant.currentLagS;
    path.rippleS = own[Ripple] * path.sampleS * (-1 / std::expm1(-ratio) - 1 / ratio - 0.5);
    path.rippleShare = own[RippleShare];
}

}  // namespace

Complex bothRegulatorsAt(const LoopGains& gains, double hertz) {
    return gains.regulatorAt(hertz) * Complex(1, -gains.positionGainPerS / (kRadPerCycle * hertz));
}

BusResponse responseOverBus(const PlantModel& plant, const BusPath& path, Complex regulator, double hertz) {
    const double radS = kRadPerCycle * hertz;
    const double half = radS * path.sampleS / 2;
    const Complex mechanics = plant.mechanicsAt(hertz);
    const Complex currentLoop = plant.currentLoopAt(hertz);
    const Complex induced = 1.0 + plant.backEmfAt(hertz) * mechanics;
    const Complex fedBack =
        std::polar(plant.gainScale, -radS * plant.delayS) * regulator * currentLoop * mechanics;
    const Complex arriving = std::polar(std::sin(half) / half, -radS * (plant.delayS + path.delayS));
    const Complex closing = 1.0 / (induced + fedBack);
    const Complex current = arriving * currentLoop * closing;
    const Complex ripple = arriving * Complex(0, -radS * path.rippleS) *
                           (path.rippleShare + (1 - path.rippleShare) * induced * closing);
    return {(current + ripple) * std::polar(1.0, -radS * path.skewS), current * mechanics};
}

DriveFit fitDrive(const FrequencyResponse& response, const LoopGains& gains, const PlantModel& mechanics) {
    const DriveFitter fitter(response, gains);
    DriveFit drive = roughDrive(fitter, mechanics, response.sampleS);
    const double fasterShare = std::clamp(1 - gains.sampleS / response.sampleS, 0.0, 1.0);
    std::vector<Unknown> unknowns = plantUnknowns(drive.fit.plant, 0);
    unknowns.insert(unknowns.end(), {{std::log(drive.fit.plant.gainScale), -5, 5},
                                     {0, 0, 20},
                                     {0, -3, 3},
                                     {drive.path.delayS / response.sampleS, -40, 100},
                                     {0, -8, 8},
                                     {0.5, -1, 2},
                                     {fasterShare, 0, 1}});
    drive.fit.solution = minimise(unknowns, [&](std::span<const double> values, std::vector<double>& out) {
        setDriveValues(drive, values);
        fitter.addResiduals(drive.fit.plant, drive.path, out);
        // What the data hardly show stays near what is usual.
        const std::span<const double> own = values.last(DriveUnknowns);
        out.insert(out.end(), {own[BackEmf], own[BackEmfCorner], own[Ripple] - 0.5,
                               3 * (own[RippleShare] - fasterShare)});
    });
    setDriveValues(drive, drive.fit.solution.values);
    return drive;
}

}  // namespace servodesk::tuning
