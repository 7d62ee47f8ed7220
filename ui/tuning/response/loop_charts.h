#pragma once

#include "app/tuning/history/history.h"
#include "motion_core/tuning/loop/prediction.h"
#include "ui/charts/chart.h"

/// Bode and Nyquist plots, for the window and the report alike.
namespace servodesk::ui {

enum class LoopView { Plant, OpenLoop, ClosedLoop, Sensitivity, Nyquist };

struct LoopTrace {
    enum class Kind {
        Model,
        Measured,    ///< dots, which are grey where the coherence is low
        Comparison,  ///< dashed
    };

    Kind kind = Kind::Model;
    QString title;
    std::vector<tuning::LoopPoint> points;
};

struct LoopPicture {
    /// The marks belong to the first.
    std::vector<LoopTrace> traces;
    std::optional<tuning::Margins> margins;
    std::vector<tuning::Mode> modes;
    /// Above it, the models are not backed by a measurement.
    std::optional<double> highestHz;
    QString currentUnit = "A";
    /// Why there is a plant but no loop, or empty.
    QString whyNoLoop;
};

/// Why the run shows no loop, or empty.
QString whyNoLoopIn(const tuner::ResponseRun& run, tuning::Loop loop);
/// Its lines and the model that was fitted to them, with the gains that it ran with.
LoopPicture measuredPicture(const tuner::ResponseRun& run, tuning::Loop loop, const QString& currentUnit);
LoopPicture predictedPicture(const tuner::ResponseRun& basis, const tuning::LoopGains& gains,
                             tuning::Loop loop, const QString& currentUnit);

QString titleOf(LoopView view);
/// These three have the same frequency axis. `view` is not Nyquist.
Chart magnitudeChart(const LoopPicture& picture, LoopView view);
Chart phaseChart(const LoopPicture& picture, LoopView view);
/// Without curves if nothing in the picture was measured.
Chart coherenceChart(const LoopPicture& picture);
Chart nyquistChart(const LoopPicture& picture);

}  // namespace servodesk::ui
