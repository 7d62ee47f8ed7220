#include "motion_core/tuning/loop/plant_model.h"

#include <algorithm>
#include <cmath>

namespace servodesk::tuning {
namespace {

Complex secondOrderAt(double hertz, double naturalHz, double damping) {
    const double ratio = hertz / naturalHz;
    return {1 - ratio * ratio, 2 * damping * ratio};
}

Complex correctionAt(const std::vector<ResponsePoint>& points, double hertz) {
    if (points.empty() || hertz < points.front().hertz || hertz > points.back().hertz) {
        return 1;
    }
    const auto above = std::ranges::lower_bound(points, hertz, {}, &ResponsePoint::hertz);
    if (above == points.begin()) {
        return above->value;
    }
    const ResponsePoint& below = *(above - 1);
    return below.value +
           (above->value - below.value) * ((hertz - below.hertz) / (above->hertz - below.hertz));
}

}  // namespace

Complex PlantModel::mechanicsAt(double hertz) const {
    Complex zeros = 1;
    Complex poles(0, kRadPerCycle * hertz * inertiaKgM2);
    for (const Mode& mode : modes) {
        zeros *= secondOrderAt(hertz, mode.antiResonanceHz, mode.antiResonanceDamping);
        poles *= secondOrderAt(hertz, mode.resonanceHz, mode.resonanceDamping);
    }
    return torqueNmPerA * zeros / (poles + viscousNmPerRadS * zeros);
}

Complex PlantModel::currentLoopAt(double hertz) const {
    const double radS = kRadPerCycle * hertz;
    const Complex lag(1 - currentLagS2 * radS * radS, currentLagS * radS);
    return std::conj(lag) / std::norm(lag);
}

Complex PlantModel::backEmfAt(double hertz) const {
    const double ratio = hertz / backEmfCornerHz;
    return backEmfAPerRadS * Complex(ratio * ratio, ratio) / (1 + ratio * ratio) * currentLoopAt(hertz);
}

Complex PlantModel::at(double hertz) const {
    const Complex mechanics = mechanicsAt(hertz);
    return std::polar(gainScale, -kRadPerCycle * hertz * delayS) * currentLoopAt(hertz) * mechanics /
           (1.0 + backEmfAt(hertz) * mechanics) * correctionAt(corrections, hertz);
}

double PlantModel::motorInertiaKgM2() const {
    double inertia = inertiaKgM2;
    for (const Mode& mode : modes) {
        inertia *= std::pow(mode.antiResonanceHz / mode.resonanceHz, 2);
    }
    return inertia;
}

PlantModel PlantModel::shifted(double factor) const {
    PlantModel result = *this;
    result.corrections.clear();
    for (Mode& mode : result.modes) {
        mode.antiResonanceHz *= factor;
        mode.resonanceHz *= factor;
    }
    return result;
}

PlantModel twoMassPlant(double torqueNmPerA, double motorKgM2, double loadKgM2, double antiResonanceHz,
                        double antiResonanceDamping) {
    const double spread = std::sqrt(1 + loadKgM2 / motorKgM2);
    return {.torqueNmPerA = torqueNmPerA,
            .inertiaKgM2 = motorKgM2 + loadKgM2,
            .modes = {{antiResonanceHz, antiResonanceDamping, antiResonanceHz * spread,
                       antiResonanceDamping * spread}}};
}

}  // namespace servodesk::tuning
