#include "tests/support/tuning_judge.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <optional>
#include <vector>

namespace servodesk::test {
namespace {

using Phasor = std::complex<double>;
constexpr double kTwoPi = 2 * std::numbers::pi;

/// From the current command to the angle, on the simulated TGZ's winding and current gains.
Phasor anglePerCurrent(const sim::Mechanics& machine, Phasor s) {
    Phasor loadKgM2 = machine.loadKgM2;
    if (machine.antiResonanceHz > 0) {
        const Phasor x = s / (kTwoPi * machine.antiResonanceHz);
        loadKgM2 *= (1.0 + 2 * machine.damping * x) / (1.0 + 2 * machine.damping * x + x * x);
    }
    const Phasor speedPerCurrent = machine.torqueNmPerA / (s * (machine.motorKgM2 + loadKgM2));
    const Phasor regulatorOhm = 5.0 + 2500.0 / s;
    const Phasor windingOhm = 0.5 + 1e-3 * s + machine.torqueNmPerA / 1.5 * speedPerCurrent;
    return regulatorOhm / (regulatorOhm + windingOhm) * speedPerCurrent / s;
}

struct TrueLine {
    Phasor delay;  ///< 1/z
    Phasor angle;  ///< sampled, for a command that is held and comes one period late
};

std::vector<TrueLine> trueLinesOf(const sim::Mechanics& machine) {
    const double periodS = machine.speedLoopS;
    std::vector<TrueLine> lines;
    for (double radS = 0.02; radS < std::numbers::pi / periodS;) {
        const Phasor delay = std::polar(1.0, -radS * periodS);
        Phasor sum;
        for (int alias = -1; alias <= 1; ++alias) {
            const Phasor s(0, radS + alias * kTwoPi / periodS);
            sum += anglePerCurrent(machine, s) / s;
        }
        lines.push_back({delay, sum * (1.0 - delay) / periodS * delay});
        radS *= radS < kTwoPi * 4 ? 1.03 : 1.004;
    }
    return lines;
}

TrueMargins marginsOn(const std::vector<TrueLine>& lines, double periodS, const TrueGains& gains) {
    TrueMargins margins;
    std::optional<Phasor> last;
    Phasor lastWhole;
    // Two integrators, and three with the position loop. A stable loop turns these angles to zero.
    double turned = 0;
    double turnedWhole = 0;
    bool hasCrossed = false;
    for (const TrueLine& line : lines) {
        const Phasor difference = (1.0 - line.delay) / periodS;
        const Phasor regulated =
            gains.speedAPerRadS * (1.0 + 1.0 / (gains.integralTimeS * difference)) * line.angle;
        const Phasor open = regulated * difference;
        const Phasor whole = 1.0 + open + regulated * gains.positionGainPerS;
        if (!last) {
            turned = std::arg(-(1.0 + open)) - std::numbers::pi;
            turnedWhole = std::arg(whole * Phasor(0, -1)) - 1.5 * std::numbers::pi;
            last = open;
            lastWhole = whole;
        }
        turned += std::arg((1.0 + open) / (1.0 + *last));
        turnedWhole += std::arg(whole / lastWhole);
        margins.peakSensitivity = std::max(margins.peakSensitivity, 1 / std::abs(1.0 + open));
        if ((std::norm(open) > 1) != (std::norm(*last) > 1)) {
            const double share = (1 - std::abs(*last)) / (std::abs(open) - std::abs(*last));
            const double marginDeg = std::abs(std::arg(-(*last + share * (open - *last)))) * 360 / kTwoPi;
            double& least = hasCrossed ? margins.otherPhaseMarginDeg : margins.firstPhaseMarginDeg;
            least = std::min(least, marginDeg);
            hasCrossed = true;
        }
        if ((open.imag() > 0) != (last->imag() > 0) && open.real() < 0 && last->real() < 0) {
            margins.gainMarginDb = std::min(margins.gainMarginDb, std::abs(20 * std::log10(std::abs(open))));
        }
        last = open;
        lastWhole = whole;
    }
    margins.isStable = std::abs(turned) < std::numbers::pi &&
                       (gains.positionGainPerS == 0 || std::abs(turnedWhole) < std::numbers::pi);
    return margins;
}

}  // namespace

double trueResonanceHz(const sim::Mechanics& machine) {
    return machine.antiResonanceHz * std::sqrt(1 + machine.loadKgM2 / machine.motorKgM2);
}

TrueMargins trueMargins(const sim::Mechanics& machine, const TrueGains& gains) {
    return marginsOn(trueLinesOf(machine), machine.speedLoopS, gains);
}

TrueGains ruledGains(const sim::Mechanics& machine, double speedAPerRadS) {
    double radS = speedAPerRadS * machine.torqueNmPerA / (machine.motorKgM2 + machine.loadKgM2);
    radS = machine.antiResonanceHz > 0 ? std::min(radS, kTwoPi * machine.antiResonanceHz) : radS;
    return {speedAPerRadS, 4 / radS, radS / 4};
}

double bestSpeedGain(const sim::Mechanics& machine) {
    std::vector<std::vector<TrueLine>> shifted;
    for (const double factor : {1.1, 1.0, 0.9}) {
        sim::Mechanics other = machine;
        other.antiResonanceHz *= factor;
        shifted.push_back(trueLinesOf(other));
    }
    const auto isAcceptable = [&](double gain) {
        const TrueGains gains{gain, ruledGains(machine, gain).integralTimeS, 0};
        return std::ranges::all_of(shifted, [&](const std::vector<TrueLine>& lines) {
            const TrueMargins margins = marginsOn(lines, machine.speedLoopS, gains);
            return margins.isStable && margins.peakSensitivity <= 2 && margins.firstPhaseMarginDeg >= 45 &&
                   margins.otherPhaseMarginDeg >= 30 && margins.gainMarginDb >= 6;
        });
    };
    // From above, since a low gain may fail where a higher one passes.
    constexpr double kStride = 1.25;
    double good = (machine.motorKgM2 + machine.loadKgM2) / machine.torqueNmPerA / machine.speedLoopS;
    while (good > 1e-5 && !isAcceptable(good)) {
        good /= kStride;
    }
    double bad = good * kStride;
    for (int halving = 0; halving < 6; ++halving) {
        const double middle = std::sqrt(good * bad);
        (isAcceptable(middle) ? good : bad) = middle;
    }
    return good;
}

}  // namespace servodesk::test
