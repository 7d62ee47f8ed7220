#include "ui/tuning/response/figures.h"

#include <cmath>

#include <QCoreApplication>

#include "app/wall_clock.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

class TuningFigureText {
    Q_DECLARE_TR_FUNCTIONS(TuningFigureText)
};

QString uncertaintyText(double relative) {
    return QString("±%1 %").arg(std::max(1.0, std::ceil(100 * relative)));
}

bool isAboveBand(double hertz, double highestHz) {
    return highestHz > 0 && hertz > highestHz;
}

QString atFrequency(double hertz, double highestHz) {
    return isAboveBand(hertz, highestHz) ? TuningFigureText::tr("above the band")
                                         : TuningFigureText::tr("at %1").arg(threeDigits(hertz, "Hz"));
}

void addModes(std::vector<TuningFigure>& figures, const tuning::Identification& found) {
    const auto dampingText = [](double damping) {
        return TuningFigureText::tr("damping %1").arg(qt(formatRounded(damping, 3)));
    };
    for (const tuning::Mode& mode : found.plant.modes) {
        figures.push_back({TuningFigureText::tr("Anti-resonance"), threeDigits(mode.antiResonanceHz, "Hz"),
                           dampingText(mode.antiResonanceDamping)});
        figures.push_back({TuningFigureText::tr("Resonance"), threeDigits(mode.resonanceHz, "Hz"),
                           dampingText(mode.resonanceDamping)});
    }
    if (found.plant.modes.empty()) {
        figures.push_back({TuningFigureText::tr("Resonance"), TuningFigureText::tr("none"),
                           TuningFigureText::tr("in the band")});
    }
}

}  // namespace

QString threeDigits(double value, const QString& unit) {
    if (!std::isfinite(value)) {
        return "–";
    }
    const int decimals = value == 0 ? 0 : 2 - static_cast<int>(std::floor(std::log10(std::abs(value))));
    return (qt(formatRounded(value, std::clamp(decimals, 0, 9))) + u' ' + unit).trimmed();
}

QString peakText(double peakSensitivity) {
    return QString::number(peakSensitivity, 'f', 2);
}

QString degreeText(double degrees) {
    return qt(formatRounded(degrees, 0)) + "°";
}

QString decibelText(double decibels) {
    return QString::number(decibels, 'f', 1) + " dB";
}

QString shortTime(const std::string& isoTime) {
    return qt(minuteTextOf(isoTime));
}

QString nameOfRun(const tuner::ResponseRun& run) {
    const QString name = TuningFigureText::tr("Run %1").arg(run.id);
    return run.label.empty() ? name : name + ", " + qt(run.label);
}

QString gainText(const tuner::GainRegister& held, const tuner::Gains& gains) {
    const auto found = gains.find(held.parameter->name);
    return found == gains.end()
               ? "–"
               : qt(held.parameter->displayWithUnit(tuner::valueFor(*held.parameter, found->second)));
}

QString gainCaption(const tuner::GainRegister& held) {
    return qt(tuner::labelOf(held.role) + " (" + held.parameter->label + ")");
}

std::vector<TuningFigure> machineFigures(const tuner::ResponseRun& run, std::optional<double> torqueNmPerA,
                                         const QString& currentUnit) {
    const tuning::Identification& found = run.found;
    const tuning::PlantModel& plant = found.plant;
    std::vector<TuningFigure> figures;
    if (run.problem.empty()) {
        // What was measured is in currents, so a torque constant may be given or corrected afterwards.
        const bool hasTorques = torqueNmPerA || run.knowsTorqueConstant;
        const double factor = torqueNmPerA.value_or(plant.torqueNmPerA) / plant.torqueNmPerA;
        const QString torqueUnit = hasTorques ? "N·m" : currentUnit;
        const auto torqueText = [&](double torque) {
            return qt(formatRounded(factor * torque, 3)) + u' ' + torqueUnit;
        };
        figures.push_back({TuningFigureText::tr("Inertia"),
                           hasTorques ? threeDigits(1e4 * factor * plant.inertiaKgM2, "kg·cm²") : QString(),
                           hasTorques ? uncertaintyText(found.inertiaUncertainty)
                                      : TuningFigureText::tr("needs the torque constant")});
        addModes(figures, found);
        figures.push_back({TuningFigureText::tr("Friction"),
                           found.frictionNm ? torqueText(*found.frictionNm) : QString(),
                           found.frictionNm ? TuningFigureText::tr("at the test's speed")
                                            : TuningFigureText::tr("the shaft kept reversing")});
        if (found.loadTorqueNm) {
            figures.push_back({TuningFigureText::tr("Steady load"), torqueText(*found.loadTorqueNm)});
        }
        // Without the gains' scales, only the mechanics are right.
        if (run.loopGains.speedAPerRadS > 0) {
            figures.insert(figures.end(),
                           {{TuningFigureText::tr("Loop delay"), threeDigits(1e3 * plant.summedLagS(), "ms"),
                             TuningFigureText::tr("with current lag")},
                            {TuningFigureText::tr("Bus delay"), threeDigits(1e3 * found.busDelayS, "ms"),
                             TuningFigureText::tr("not in the loop")},
                            {TuningFigureText::tr("Gain scale"), threeDigits(100 * plant.gainScale, "%"),
                             TuningFigureText::tr("of the stated one")}});
        }
        figures.push_back({TuningFigureText::tr("Band"), threeDigits(plant.highestHz, "Hz"),
                           TuningFigureText::tr("from %1").arg(threeDigits(found.lowestHz, "Hz"))});
    }
    figures.push_back({TuningFigureText::tr("Coherent lines"),
                       qt(formatRounded(100 * run.coherentShare, 0)) + " %",
                       TuningFigureText::tr("at %1 peak").arg(threeDigits(run.amplitude, currentUnit))});
    return figures;
}

std::vector<TuningFigure> marginFigures(const tuning::Margins& margins, double highestHz) {
    if (!margins.isStable) {
        return {{TuningFigureText::tr("Stability"), TuningFigureText::tr("unstable"), {}, true}};
    }
    const tuning::MarginLimits limits;
    std::vector<TuningFigure> figures{{TuningFigureText::tr("Peak Ms"), peakText(margins.peakSensitivity),
                                       atFrequency(margins.peakSensitivityHz, highestHz),
                                       margins.peakSensitivity > limits.peakSensitivity}};
    double leastDeg = limits.firstPhaseMarginDeg;
    for (const tuning::GainCrossover& crossover : margins.gainCrossovers) {
        figures.push_back({TuningFigureText::tr("Phase margin"), degreeText(crossover.phaseMarginDeg),
                           atFrequency(crossover.hertz, highestHz), crossover.phaseMarginDeg < leastDeg});
        leastDeg = limits.otherPhaseMarginsDeg;
    }
    for (const tuning::PhaseCrossover& crossover : margins.phaseCrossovers) {
        const double decibels = std::abs(crossover.gainMarginDb);
        if (isAboveBand(crossover.hertz, highestHz) && decibels > margins.gainMarginDb()) {
            continue;
        }
        figures.push_back({crossover.gainMarginDb < 0 ? TuningFigureText::tr("Gain margin, down")
                                                      : TuningFigureText::tr("Gain margin"),
                           decibelText(decibels), atFrequency(crossover.hertz, highestHz),
                           decibels < limits.gainMarginDb});
    }
    figures.push_back(marginSummary(margins, highestHz).back());
    return figures;
}

std::vector<TuningFigure> stepMetricFigures(const tuning::StepMetrics& metrics) {
    const auto timeText = [](std::optional<double> timeS) {
        return timeS ? threeDigits(1e3 * *timeS, "ms") : "–";
    };
    return {
        {TuningFigureText::tr("Rise time"), timeText(metrics.riseTimeS), TuningFigureText::tr("10 to 90 %")},
        {TuningFigureText::tr("Overshoot"), qt(formatRounded(metrics.overshootPercent, 1)) + " %"},
        {TuningFigureText::tr("Settling time"), timeText(metrics.settlingTimeS),
         TuningFigureText::tr("within 2 %")}};
}

std::vector<TuningFigure> marginSummary(const tuning::Margins& margins, double highestHz) {
    std::vector<TuningFigure> figures{{TuningFigureText::tr("Peak Ms"), TuningFigureText::tr("unstable")},
                                      {TuningFigureText::tr("Least phase margin"), "–"},
                                      {TuningFigureText::tr("Least gain margin"), "–"},
                                      {TuningFigureText::tr("Bandwidth"), "–", "−3 dB"}};
    if (!margins.isStable) {
        return figures;
    }
    const auto mark = [highestHz](double hertz) {
        return QString(isAboveBand(hertz, highestHz) ? "≈ " : "");
    };
    figures[0].value = mark(margins.peakSensitivityHz) + peakText(margins.peakSensitivity);
    if (!margins.gainCrossovers.empty()) {
        const auto least =
            std::ranges::min(margins.gainCrossovers, {}, &tuning::GainCrossover::phaseMarginDeg);
        figures[1].value = mark(least.hertz) + degreeText(least.phaseMarginDeg);
    }
    if (!margins.phaseCrossovers.empty()) {
        const auto least =
            std::ranges::min(margins.phaseCrossovers, {},
                             [](const tuning::PhaseCrossover& each) { return std::abs(each.gainMarginDb); });
        figures[2].value = mark(least.hertz) + decibelText(std::abs(least.gainMarginDb));
    }
    if (margins.bandwidthHz > 0) {
        figures[3].value = mark(margins.bandwidthHz) + threeDigits(margins.bandwidthHz, "Hz");
    }
    return figures;
}

}  // namespace servodesk::ui
