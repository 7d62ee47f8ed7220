#pragma once

#include <QString>

#include "app/tuning/tuner.h"

/// The numbers of a measurement or a prediction, with their units, for the window and the report alike.
namespace servodesk::ui {

struct TuningFigure {
    QString caption;
    QString value;  ///< if it is empty, the remark says why
    QString remark;
    bool isBeyondLimit = false;
};

/// Three significant digits, or all of the whole part, and the unit.
QString threeDigits(double value, const QString& unit = {});
QString peakText(double peakSensitivity);
QString degreeText(double degrees);
QString decibelText(double decibels);
/// "2027-01-02 09:30", as the clock read where it was taken.
QString shortTime(const std::string& isoTime);
/// "Run 3, loaded"
QString nameOfRun(const tuner::ResponseRun& run);
/// With its unit, or a dash if `gains` lacks it.
QString gainText(const tuner::GainRegister& held, const tuner::Gains& gains);
/// "Speed gain (V-K)"
QString gainCaption(const tuner::GainRegister& held);

/// What a run has shown of the machine. `torqueNmPerA` is the set-up's, which replaces the run's.
std::vector<TuningFigure> machineFigures(const tuner::ResponseRun& run, std::optional<double> torqueNmPerA,
                                         const QString& currentUnit);
/// Ms, the bandwidth and every crossover; above `highestHz`, only a gain margin that is the least. An
/// unstable loop has none of them.
std::vector<TuningFigure> marginFigures(const tuning::Margins& margins, double highestHz);
std::vector<TuningFigure> stepMetricFigures(const tuning::StepMetrics& metrics);
/// The same four of any loop, to put side by side: Ms, the least margins and the bandwidth. One
/// from above `highestHz` rests on the model alone, and begins with "≈".
std::vector<TuningFigure> marginSummary(const tuning::Margins& margins, double highestHz = 0);

}  // namespace servodesk::ui
